package tbapar;

import java.util.Optional;
import tbapar.engine.bound.BlockPlan;
import tbapar.engine.parallel.Engine;
import tbapar.engine.parallel.MemoryBudget;
import tbapar.engine.parallel.Outcome;
import tbapar.engine.parallel.Settings;
import tbapar.model.Line;
import tbapar.model.Metrics;
import tbapar.model.Plan;
import tbapar.model.Result;
import tbapar.model.StopReason;
import tbapar.model.Verdict;
import tbapar.model.Verifier;

/**
 * Solves lines. Immutable and thread-safe: each call has a pool of its own, whose threads have all ended when the call
 * returns.
 */
public final class Solver {
    private final Options options;

    /** A solver with the default options. */
    public Solver() {
        this(Options.builder().build());
    }

    public Solver(Options options) {
        this.options = options;
    }

    /**
     * Solves the line. If the calling thread is interrupted, it returns the best plan so far and leaves the thread's
     * interrupt flag set. Thread-safe.
     *
     * @throws IllegalArgumentException if the line is too large for the heap
     */
    public Result solve(Line line) {
        return solve(line, new Cancellation());
    }

    /** As {@link #solve(Line)}, and also returns the best plan so far once cancelled. Thread-safe. */
    public Result solve(Line line, Cancellation cancellation) {
        Settings settings = options.settingsFor(line);
        Optional<String> plainCause = Infeasibility.plainCause(line, settings.allowIdle());
        if (plainCause.isPresent()) {
            return result(line, settings, StopReason.PROVED, new Metrics(settings.threads(), 0, 0, 0, 0, 0, 0))
                    .infeasible(plainCause.get())
                    .build();
        }
        Optional<String> refusal = MemoryBudget.refusal(line.tasks(), line.operators());
        if (refusal.isPresent()) {
            throw new IllegalArgumentException(refusal.get());
        }
        Outcome outcome = new Engine(
                        line, settings, options.meterRegistry(), options.listener(), cancellation::isCancelled)
                .run();
        Result.Builder result = result(line, settings, outcome.stopReason(), outcome.metrics());
        if (outcome.infeasible()) {
            result.infeasible(Infeasibility.provedCause(settings.allowIdle()));
        } else if (settings.proof()) {
            result.lowerBound(line.toTime(outcome.standing().lowerBound()));
        }
        BlockPlan found = outcome.standing().plan();
        if (found != null) {
            result.plan(verified(line, found, settings.allowIdle()), line.toTime(found.makespan()));
        }
        return result.build();
    }

    private Result.Builder result(Line line, Settings settings, StopReason stopReason, Metrics metrics) {
        return Result.builder(line, options.method().label(), stopReason, metrics)
                .seed(settings.seed())
                .allowIdle(settings.allowIdle());
    }

    static Plan verified(Line line, BlockPlan found, boolean allowIdle) {
        Plan plan = found.toPlan();
        Verdict verdict = Verifier.verify(line, plan, allowIdle);
        if (!verdict.isValid() || verdict.makespan().compareTo(line.toTime(found.makespan())) != 0) {
            throw new IllegalStateException("The search claims makespan " + line.toTime(found.makespan())
                    + ", but the verifier finds " + verdict + ". This is a bug in tba-par; please report it.");
        }
        return plan;
    }
}
