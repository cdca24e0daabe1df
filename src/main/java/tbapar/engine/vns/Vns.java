package tbapar.engine.vns;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import tbapar.engine.bound.BlockPlan;
import tbapar.engine.bound.PrefixSums;

/**
 * Variable neighbourhood search, after Algorithm 1 of Milanez and Campos, <i>Variable Neighborhood Search para o
 * problema do trabalho balanceado</i> (UFRGS, 2025):
 *
 * <pre>
 * plan = a random start
 * each iteration: k = 1
 *     while there is a neighbourhood k:
 *         candidate = local search from a shake of the plan in neighbourhood k
 *         if it is better, it becomes the plan and k = 1; otherwise k = k + 1
 * </pre>
 *
 * One worker owns an instance, and reuses it from one restart to the next.
 */
public final class Vns {
    // Every worker has its own reach table, which is refilled for each new target.
    private static final int MOST_CELLS_TO_REORDER = 1 << 17;

    private final WorkingPlan plan;
    private final LocalSearch localSearch;
    private final Neighbourhood[] neighbourhoods;
    private final BooleanSupplier stopped;
    private boolean checkpointIsOptimum;

    private Vns(PrefixSums sums, WorkingPlan plan, List<Neighbourhood> further, BooleanSupplier stopped) {
        this.plan = plan;
        this.stopped = stopped;
        localSearch = new LocalSearch(sums, stopped);
        List<Neighbourhood> all = new ArrayList<>(localSearch.neighbourhoods());
        all.addAll(further);
        neighbourhoods = all.toArray(new Neighbourhood[0]);
    }

    /** Algorithm 1 as published. */
    public static Vns classic(PrefixSums sums, boolean allowIdle, BooleanSupplier stopped) {
        return new Vns(sums, new WorkingPlan(sums, allowIdle, false), List.of(), stopped);
    }

    /** The same loop with ties counted, and the reorder neighbourhood aimed just under {@code toBeat}. */
    public static Vns extended(PrefixSums sums, boolean allowIdle, LongSupplier toBeat, BooleanSupplier stopped) {
        List<Neighbourhood> further = sums.tasks() * sums.operators() <= MOST_CELLS_TO_REORDER
                ? List.of(new Reorder(sums, allowIdle, toBeat, stopped))
                : List.of();
        return new Vns(sums, new WorkingPlan(sums, allowIdle, true), further, stopped);
    }

    /** Begins a restart from a random plan. */
    public void restart(SplittableRandom random) {
        plan.randomise(random);
        plan.checkpoint();
        checkpointIsOptimum = false;
        for (Neighbourhood neighbourhood : neighbourhoods) {
            neighbourhood.restart(plan);
        }
    }

    /** One turn of the outer loop, cut short if the run stops. Returns whether it improved the plan. */
    public boolean iterate(SplittableRandom random) {
        boolean improved = false;
        for (int k = 0; k < neighbourhoods.length; ) {
            neighbourhoods[k].shake(plan, random);
            localSearch.descend(plan, checkpointIsOptimum);
            if (plan.beatsCheckpoint()) {
                plan.checkpoint();
                checkpointIsOptimum = true;
                improved = true;
                k = stopped.getAsBoolean() ? neighbourhoods.length : 0;
            } else {
                plan.rollBack();
                k++;
            }
        }
        return improved;
    }

    /** The restart's best makespan; {@link PrefixSums#BLOCKED} or more while it has no valid plan. */
    public long makespan() {
        return plan.makespan();
    }

    public BlockPlan snapshot() {
        return plan.snapshot();
    }

    /** The evaluations since the last call. */
    public long takeEvaluations() {
        return plan.takeEvaluations();
    }
}
