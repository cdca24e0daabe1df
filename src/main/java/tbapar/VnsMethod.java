package tbapar;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.SplittableRandom;
import tbapar.engine.bound.BlockPlan;
import tbapar.engine.parallel.Job;
import tbapar.engine.parallel.MemoryBudget;
import tbapar.engine.parallel.Outcome;
import tbapar.engine.parallel.Search;
import tbapar.engine.parallel.Settings;
import tbapar.engine.start.Heuristics;
import tbapar.model.Line;
import tbapar.model.Plan;
import tbapar.model.Result;
import tbapar.model.Verdict;
import tbapar.model.Verifier;

/** Runs {@code vns} and {@code vns-classic}. */
final class VnsMethod {
    private VnsMethod() {}

    static Result solve(Attempt attempt, Search search) {
        Line line = attempt.line();
        Options options = attempt.options();
        Settings settings = attempt.settings();
        Optional<String> refusal = MemoryBudget.refusal(line.tasks(), line.operators());
        if (refusal.isPresent()) {
            throw new IllegalArgumentException(refusal.get());
        }
        EditedLine edited = new EditedLine(line, options.edits());
        Infeasibility infeasibility = new Infeasibility(edited, settings.allowIdle());
        Optional<String> plainCause = infeasibility.plainCause();
        if (plainCause.isPresent()) {
            return attempt.infeasible(plainCause.get());
        }
        Outcome outcome = search.run(new Job(
                edited.line(),
                settings,
                () -> edited.start(options.earlierPlan(), settings, attempt.cancellation()),
                options.meterRegistry(),
                options.listener(),
                attempt.cancellation()::isCancelled));
        Result.Builder result = attempt.result(outcome.stopReason(), outcome.metrics());
        if (outcome.infeasible()) {
            result.infeasible(infeasibility.provedCause());
        } else if (settings.proof()) {
            result.lowerBound(line.toTime(outcome.standing().lowerBound()));
        }
        BlockPlan found = outcome.standing().plan();
        if (found != null) {
            Plan plan = edited.toOriginal(found.toPlan());
            result.plan(plan, attempt.verify(plan, found.makespan()));
            if (settings.classic() && outcome.standing().isFromRestart()) {
                startMakespan(edited.line(), settings, outcome.standing().rank())
                        .ifPresent(result::startMakespan);
            }
        }
        return result.build();
    }

    // A restart's start is the first draw from its stream, so it can be drawn again here, wherever the restart ran.
    private static Optional<BigDecimal> startMakespan(Line line, Settings settings, long restart) {
        SplittableRandom root = new SplittableRandom(settings.seed());
        for (long earlier = 0; earlier < restart; earlier++) {
            root.split();
        }
        Plan start = settings.sequentialStart() ? Heuristics.sequential(line) : Heuristics.random(line, root.split());
        Verdict verdict = Verifier.verify(line, start, true);
        return verdict.isValid() ? Optional.of(verdict.makespan()) : Optional.empty();
    }
}
