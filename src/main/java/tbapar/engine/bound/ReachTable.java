package tbapar.engine.bound;

/**
 * For one target, the end of the longest block from each task that each operator does within it. One thread sets the
 * target; after that any number may read.
 */
public final class ReachTable {
    private final PrefixSums sums;
    private final int operators;
    private final int[] ends;
    private long target = -1;
    private long nextLoad;

    public ReachTable(PrefixSums sums) {
        this.sums = sums;
        operators = sums.operators();
        ends = new int[(sums.tasks() + 1) * operators];
    }

    /** Refills the table, in time linear in its size. */
    public void setTarget(long newTarget) {
        if (newTarget != target) {
            target = newTarget;
            nextLoad = Long.MAX_VALUE;
            for (int from = 0; from <= sums.tasks(); from++) {
                fillRow(from);
            }
        }
    }

    private void fillRow(int from) {
        int tasks = sums.tasks();
        long next = nextLoad;
        for (int operator = 0, cell = from * operators; operator < operators; operator++, cell++) {
            // A block that fits still fits without its first task, so the end never moves back.
            int end = from == 0 ? 0 : Math.max(from, ends[cell - operators]);
            for (; end < tasks; end++) {
                long load = sums.load(operator, from, end + 1);
                if (load > target) {
                    next = Math.min(next, load);
                    break;
                }
            }
            ends[cell] = end;
        }
        nextLoad = next;
    }

    public int reach(int from, int operator) {
        return ends[from * operators + operator];
    }

    /** The least load above the target. A makespan is a load, so refuting the target proves this bound. */
    public long nextLoad() {
        return nextLoad;
    }
}
