package tbapar.engine.bound;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Closes in on the optimum, one target a step. One thread at a time, though not always the same one. */
public final class Prover {
    // A pass over more operator sets than this takes seconds, and a proof needs about a dozen passes.
    private static final int MOST_DP_OPERATORS = 24;

    private final PrefixSums sums;
    private final boolean allowIdle;
    private final long maxBytes;
    private final BooleanSupplier stopped;
    private @Nullable SubsetDp dp;
    // Targets from here up have been tried in vain.
    private long openFrom;
    private boolean triedBestPlan;

    public Prover(PrefixSums sums, boolean allowIdle, long maxBytes, BooleanSupplier stopped) {
        this.sums = sums;
        this.allowIdle = allowIdle;
        this.maxBytes = maxBytes;
        this.stopped = stopped;
        boolean fits = sums.operators() <= MOST_DP_OPERATORS && SubsetDp.tableBytes(sums.operators()) <= maxBytes;
        openFrom = fits ? sums.ceiling() + 1 : 0;
    }

    /** Whether a step could still raise this bound or beat this makespan. */
    public boolean hasWork(long lowerBound, long makespan) {
        return lowerBound < Math.min(makespan, openFrom);
    }

    /** Decides one target between the bound and the makespan. */
    public Decision step(long lowerBound, long makespan) {
        if (dp == null) {
            dp = new SubsetDp(sums, allowIdle, maxBytes, stopped);
        }
        long highest = Math.min(makespan, openFrom) - 1;
        // The search's plan is often optimal already, so every other step tries to end the proof at once.
        triedBestPlan = !triedBestPlan;
        long target = triedBestPlan ? highest : lowerBound + (highest - lowerBound) / 2;
        Decision decision = dp.decide(target);
        if (decision instanceof Decision.Open) {
            openFrom = target;
        }
        return decision;
    }
}
