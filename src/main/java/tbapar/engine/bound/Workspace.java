package tbapar.engine.bound;

import java.util.function.BooleanSupplier;

/** One worker's scratch tables for priced search. Its dives and its proof steps take turns with them. */
public final class Workspace {
    final PrefixSums sums;
    final boolean allowIdle;
    final Twins twins;
    final BooleanSupplier stopped;
    final Excerpt excerpt;
    final ReachTable table;
    final Pricing pricing;
    final Beam beam;
    final Layout layout;
    final Matching matching;

    public Workspace(PrefixSums sums, boolean allowIdle, Twins twins, BooleanSupplier stopped) {
        this.sums = sums;
        this.allowIdle = allowIdle;
        this.twins = twins;
        this.stopped = stopped;
        excerpt = new Excerpt(sums.operators());
        table = new ReachTable(sums, excerpt, stopped);
        pricing = new Pricing(table, sums.operators(), stopped);
        beam = new Beam(pricing, excerpt, twins, sums.operators(), stopped);
        layout = new Layout(sums);
        matching = new Matching(sums, table, stopped);
    }

    /** An upper estimate of the size that one grows to. */
    public static long bytes(long tasks, long operators) {
        long table = Integer.BYTES * tasks * operators;
        long arcs = 25 * tasks * Math.min(operators, Arcs.MOST_PER_POSITION);
        return table + arcs + 100 * tasks + 1000 * operators + Dive.beamBytes(operators);
    }

    /** Begins a new plan of the excerpt, with all its operators idle. */
    void clearPlan() {
        pricing.rest.reset();
        for (int column = 0; column < excerpt.columns(); column++) {
            layout.set(excerpt.operatorOf(column), 0, 0);
        }
    }

    /** Gives the first {@code stations} columns of the path their longest blocks, one after another. */
    void extendPlan(int[] path, int stations) {
        Remainder rest = pricing.rest;
        for (int station = 0; station < stations; station++) {
            int position = rest.first;
            int task = excerpt.taskAt(position);
            rest.take(path[station]);
            layout.set(excerpt.operatorOf(path[station]), task, task + rest.first - position);
        }
    }

    /** Makes a plan that covers the excerpt keep the idle rule, and returns whether that worked. */
    boolean finishPlan() {
        return allowIdle || layout.giveEveryoneWork(excerpt, table.target());
    }
}
