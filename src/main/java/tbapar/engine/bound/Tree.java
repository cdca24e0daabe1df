package tbapar.engine.bound;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The open branches of one target, depth first. Any number of workers may expand them at once; {@link TreeProver}'s
 * lock guards the bookkeeping.
 */
final class Tree {
    final long target;
    final double heat;
    final Splits splits;
    final int mostStates;

    private final ReachTable table;
    private final Deque<Branch> open = new ArrayDeque<>();
    private final long budget;
    private int inWork;
    private long expanded;

    Tree(
            PrefixSums sums,
            long target,
            Prices prices,
            Splits splits,
            int mostStates,
            long budget,
            BooleanSupplier stopped) {
        this.target = target;
        this.splits = splits;
        this.mostStates = mostStates;
        this.budget = budget;
        heat = prices.heat();
        table = new ReachTable(sums, stopped);
        open.push(Branch.allPlans(prices));
    }

    /** The root's worker fills the table, before there is a second branch; all later workers only read it. */
    ReachTable table() {
        table.setTarget(target);
        return table;
    }

    @Nullable
    Branch take() {
        Branch branch = open.poll();
        inWork += branch == null ? 0 : 1;
        return branch;
    }

    void putBack(Iterable<Branch> branches) {
        branches.forEach(open::push);
        inWork--;
        expanded++;
    }

    boolean isRefuted() {
        return open.isEmpty() && inWork == 0;
    }

    boolean isOverBudget() {
        return expanded >= budget;
    }

    long expanded() {
        return expanded;
    }
}
