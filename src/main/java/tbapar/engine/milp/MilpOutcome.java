package tbapar.engine.milp;

import org.jspecify.annotations.Nullable;
import tbapar.model.Plan;
import tbapar.model.Progress;
import tbapar.model.StopReason;

/**
 * What a MILP run found and proved.
 *
 * @param figures the plan's makespan, the bound and the times
 * @param status the solver's own word for how it ended on the paper's model
 */
public record MilpOutcome(
        @Nullable Plan plan, Progress figures, boolean infeasible, StopReason stopReason, String status) {}
