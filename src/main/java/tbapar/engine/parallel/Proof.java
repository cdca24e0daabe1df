package tbapar.engine.parallel;

import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tbapar.engine.bound.Brancher;
import tbapar.engine.bound.Decision;
import tbapar.engine.bound.DpProver;
import tbapar.engine.bound.SubsetDp;
import tbapar.engine.bound.TreeProver;

/** Hands out the steps of a run's proof: the subset DP where it is quick, else branch and bound. Thread-safe. */
final class Proof {
    // Up to here a whole proof by the DP takes under a second.
    private static final int MOST_QUICK_DP_OPERATORS = 20;
    // Up to here it takes seconds, and is the last resort for a line on which prices are weak.
    private static final int MOST_DP_OPERATORS = 25;
    private static final int BRANCHES_BEFORE_SLOW_DP = 3_000;
    // What the trees may still do once the restarts are used up, in cells priced: about two seconds.
    private static final long FURTHER_CELLS = 30_000_000;
    private static final long CELLS_PER_BRANCH_AT_LEAST = 5_000;

    private final Run run;
    private final MemoryBudget memory;
    private @Nullable DpProver dp;
    private @Nullable TreeProver trees;
    private int inWork;
    private long branches;
    private long furtherBranches;
    // In a reproducible run the proof sees only its own plans, so that its path does not depend on the restarts' pace.
    private long ownMakespan;

    Proof(Run run, MemoryBudget memory) {
        this.run = run;
        this.memory = memory;
        int operators = run.sums.operators();
        if (operators <= MOST_DP_OPERATORS && SubsetDp.tableBytes(operators) <= memory.dpBytes()) {
            dp = new DpProver(run.sums, run.settings.allowIdle(), memory.dpBytes(), run.stop);
        }
        ownMakespan = run.standing().makespan();
        furtherBranches = FURTHER_CELLS / (CELLS_PER_BRANCH_AT_LEAST + (long) run.sums.tasks() * operators);
    }

    /** Whether the next step is the DP's, which is short and should not wait for its share of the time. */
    synchronized boolean isQuick() {
        return dp != null && run.sums.operators() <= MOST_QUICK_DP_OPERATORS;
    }

    /** Claims a step, or returns null if there is none just now. The survey must be done. */
    synchronized @Nullable Consumer<Worker> claim(boolean restartsAreUsedUp) {
        boolean reproducible = run.settings.reproducible();
        long lowerBound = run.standing().lowerBound();
        long makespan = reproducible ? ownMakespan : run.standing().makespan();
        if (lowerBound >= makespan || lowerBound > run.sums.ceiling() || (reproducible && inWork > 0)) {
            return null;
        }
        DpProver exact = dp;
        if (exact != null && (isQuick() || branches >= BRANCHES_BEFORE_SLOW_DP)) {
            return inWork > 0 ? null : claimed(worker -> stepDp(exact, lowerBound, makespan));
        }
        boolean onBudget = reproducible || restartsAreUsedUp;
        Function<Brancher, Decision> branch =
                onBudget && furtherBranches <= 0 ? null : trees().claim(lowerBound, makespan);
        if (branch == null) {
            return null;
        }
        branches++;
        furtherBranches -= onBudget ? 1 : 0;
        return claimed(worker -> branch.apply(worker.brancher()));
    }

    private Decision stepDp(DpProver exact, long lowerBound, long makespan) {
        Decision decision = exact.step(lowerBound, makespan);
        if (decision instanceof Decision.Open) {
            // It has run out of memory, and the trees need less.
            synchronized (this) {
                dp = null;
            }
        }
        return decision;
    }

    private TreeProver trees() {
        if (trees == null) {
            trees = new TreeProver(
                    run.sums, run.survey.prices(), memory.proofBeamBytes(), run.settings.seed(), run.stop);
        }
        return trees;
    }

    private Consumer<Worker> claimed(Function<Worker, Decision> step) {
        inWork++;
        return worker -> conclude(step.apply(worker));
    }

    private synchronized void conclude(Decision decision) {
        if (decision instanceof Decision.Fits fits) {
            ownMakespan = Math.min(ownMakespan, fits.plan().makespan());
            run.offer(fits.plan(), Run.AFTER_ALL_RESTARTS);
        } else if (decision instanceof Decision.Refuted refuted) {
            run.raiseBound(refuted.lowerBound());
        }
        inWork--;
    }
}
