package tbapar.engine.bound;

import java.util.Arrays;

/** A plan being put together, as a block for each operator. An idle operator's block is empty. */
public final class Layout {
    private static final int UNSEEN = -1;

    private final PrefixSums sums;
    private final int[] from;
    private final int[] to;
    private final int[] operatorStartingAt;
    private final int[] queue;
    // For an operator whose only task another wants, that other.
    private final int[] displacedBy;

    Layout(PrefixSums sums) {
        this.sums = sums;
        from = new int[sums.operators()];
        to = new int[sums.operators()];
        operatorStartingAt = new int[sums.tasks()];
        queue = new int[sums.operators()];
        displacedBy = new int[sums.operators()];
    }

    public void set(int operator, int firstTask, int endTask) {
        from[operator] = firstTask;
        to[operator] = endTask;
    }

    boolean isIdle(int operator) {
        return from[operator] == to[operator];
    }

    /**
     * Finds the excerpt's idle operators a task each within the target: an end of a longer block, or the task of
     * someone who can be found another. Returns whether none is left idle.
     */
    boolean giveEveryoneWork(Excerpt excerpt, long target) {
        boolean everyone = true;
        for (int column = 0; column < excerpt.columns(); column++) {
            everyone &= !isIdle(excerpt.operatorOf(column)) || findWork(excerpt.operatorOf(column), excerpt, target);
        }
        return everyone;
    }

    private boolean findWork(int idle, Excerpt excerpt, long target) {
        Arrays.fill(displacedBy, UNSEEN);
        queue[0] = idle;
        for (int head = 0, tail = 1; head < tail; head++) {
            int seeker = queue[head];
            for (int column = 0; column < excerpt.columns(); column++) {
                int owner = excerpt.operatorOf(column);
                if (isIdle(owner) || displacedBy[owner] != UNSEEN) {
                    continue;
                }
                boolean doesFirst = sums.load(seeker, from[owner], from[owner] + 1) <= target;
                if (to[owner] - from[owner] == 1) {
                    if (doesFirst) {
                        displacedBy[owner] = seeker;
                        queue[tail++] = owner;
                    }
                } else if (doesFirst || sums.load(seeker, to[owner] - 1, to[owner]) <= target) {
                    handOver(seeker, doesFirst ? from[owner]++ : --to[owner]);
                    return true;
                }
            }
        }
        return false;
    }

    private void handOver(int lastSeeker, int freedTask) {
        for (int seeker = lastSeeker, task = freedTask; seeker != UNSEEN; seeker = displacedBy[seeker]) {
            int given = from[seeker];
            set(seeker, task, task + 1);
            task = given;
        }
    }

    /** Writes the stations in line order, with the idle ones last. The blocks must tile the line. */
    public void writeTo(int[] order, int[] cuts) {
        int station = order.length;
        for (int operator = 0; operator < order.length; operator++) {
            if (isIdle(operator)) {
                cuts[station] = sums.tasks();
                order[--station] = operator;
            } else {
                operatorStartingAt[from[operator]] = operator;
            }
        }
        cuts[0] = 0;
        for (int working = 0; working < station; working++) {
            order[working] = operatorStartingAt[cuts[working]];
            cuts[working + 1] = to[order[working]];
        }
    }

    BlockPlan toBlockPlan() {
        int[] order = new int[from.length];
        int[] cuts = new int[from.length + 1];
        writeTo(order, cuts);
        return new BlockPlan(sums, order, cuts);
    }
}
