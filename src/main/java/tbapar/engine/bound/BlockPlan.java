package tbapar.engine.bound;

import java.util.Arrays;
import tbapar.model.Plan;

/**
 * A contiguous plan as the engine passes it around: every operator in line order, and the cuts between their blocks.
 * An idle operator has an empty block. Immutable.
 */
public final class BlockPlan {
    private final int[] order;
    private final int[] cuts;
    private final long makespan;

    /** Copies the arrays: station s gives the tasks from {@code cuts[s]} up to {@code cuts[s + 1]} to {@code order[s]}. */
    public BlockPlan(PrefixSums sums, int[] order, int[] cuts) {
        this.order = order.clone();
        this.cuts = cuts.clone();
        long largest = 0;
        for (int station = 0; station < order.length; station++) {
            largest = Math.max(largest, sums.load(order[station], cuts[station], cuts[station + 1]));
        }
        makespan = largest;
    }

    public int stations() {
        return order.length;
    }

    public int operator(int station) {
        return order[station];
    }

    /** The first task of the station; for the station after the last, the number of tasks. */
    public int cut(int station) {
        return cuts[station];
    }

    public long makespan() {
        return makespan;
    }

    public Plan toPlan() {
        int[] operatorOfTask = new int[cuts[order.length]];
        for (int station = 0; station < order.length; station++) {
            Arrays.fill(operatorOfTask, cuts[station], cuts[station + 1], order[station]);
        }
        return Plan.of(operatorOfTask);
    }
}
