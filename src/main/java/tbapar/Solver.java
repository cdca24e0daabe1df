package tbapar;

import java.util.Optional;
import tbapar.engine.bound.BlockPlan;
import tbapar.engine.parallel.Engine;
import tbapar.engine.parallel.MemoryBudget;
import tbapar.engine.parallel.Outcome;
import tbapar.engine.parallel.Settings;
import tbapar.model.Edits;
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
     * @throws IllegalArgumentException if the line is too large for the heap, or the options' edits or earlier plan
     *     are not for this line
     */
    public Result solve(Line line) {
        return solve(line, new Cancellation());
    }

    /** As {@link #solve(Line)}, and also returns the best plan so far once cancelled. Thread-safe. */
    public Result solve(Line line, Cancellation cancellation) {
        Settings settings = options.settingsFor(line);
        checkEarlierPlan(line);
        Optional<String> conflict = EditConflicts.find(line, options.edits());
        if (conflict.isPresent()) {
            return infeasible(line, settings, conflict.get());
        }
        Optional<String> refusal = MemoryBudget.refusal(line.tasks(), line.operators());
        if (refusal.isPresent()) {
            throw new IllegalArgumentException(refusal.get());
        }
        EditedLine edited = new EditedLine(line, options.edits());
        Infeasibility infeasibility = new Infeasibility(edited, settings.allowIdle());
        Optional<String> plainCause = infeasibility.plainCause();
        if (plainCause.isPresent()) {
            return infeasible(line, settings, plainCause.get());
        }
        Engine engine = new Engine(
                edited.line(), settings, options.meterRegistry(), options.listener(), cancellation::isCancelled);
        Plan start = edited.start(options.earlierPlan(), settings, cancellation);
        if (start != null) {
            engine.startFrom(start);
        }
        Outcome outcome = engine.run();
        Result.Builder result = result(line, settings, outcome.stopReason(), outcome.metrics());
        if (outcome.infeasible()) {
            result.infeasible(infeasibility.provedCause());
        } else if (settings.proof()) {
            result.lowerBound(line.toTime(outcome.standing().lowerBound()));
        }
        BlockPlan found = outcome.standing().plan();
        if (found != null) {
            Plan plan = edited.toOriginal(found.toPlan());
            result.plan(
                    verified(line, plan, found.makespan(), settings.allowIdle(), options.edits()),
                    line.toTime(found.makespan()));
        }
        return result.build();
    }

    private void checkEarlierPlan(Line line) {
        Plan earlier = options.earlierPlan();
        if (earlier == null) {
            return;
        }
        boolean fits = earlier.tasks() == line.tasks();
        for (int task = 0; fits && task < earlier.tasks(); task++) {
            fits = earlier.operatorOf(task) >= Plan.NOBODY && earlier.operatorOf(task) < line.operators();
        }
        if (!fits) {
            throw new IllegalArgumentException(
                    "The earlier plan does not have one of the line's operators, or Plan.NOBODY, for each of its "
                            + line.tasks() + " tasks. SavedPlan.read fits a plan to a line.");
        }
    }

    private Result infeasible(Line line, Settings settings, String cause) {
        return result(line, settings, StopReason.PROVED, new Metrics(settings.threads(), 0, 0, 0, 0, 0, 0))
                .infeasible(cause)
                .build();
    }

    private Result.Builder result(Line line, Settings settings, StopReason stopReason, Metrics metrics) {
        Result.Builder result = Result.builder(line, options.method().label(), stopReason, metrics)
                .seed(settings.seed())
                .allowIdle(settings.allowIdle())
                .edits(options.edits());
        Plan earlier = options.earlierPlan();
        return earlier == null ? result : result.earlierPlan(earlier);
    }

    // The check is against the caller's own line and edits, so it also covers the editing and the way back.
    static Plan verified(Line line, Plan plan, long makespan, boolean allowIdle, Edits edits) {
        Verdict verdict = Verifier.verify(line, plan, allowIdle, edits);
        if (!verdict.isValid() || verdict.makespan().compareTo(line.toTime(makespan)) != 0) {
            throw new IllegalStateException("The search claims makespan " + line.toTime(makespan)
                    + ", but the verifier finds " + verdict + ". This is a bug in tba-par; please report it.");
        }
        return plan;
    }
}
