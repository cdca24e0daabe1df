package tbapar.engine.parallel;

import java.util.concurrent.atomic.AtomicReferenceFieldUpdater;
import tbapar.engine.bound.BlockPlan;

/**
 * The best plan of a run, with its lower bound. Lock-free.
 *
 * <p>Memory ordering: the whole state is one immutable {@link Standing}, published by compare-and-set and read by a
 * volatile load. A reader therefore sees a plan whole, and a later read never sees a worse plan or a lower bound.
 */
final class Incumbent {
    private static final AtomicReferenceFieldUpdater<Incumbent, Standing> STANDING =
            AtomicReferenceFieldUpdater.newUpdater(Incumbent.class, Standing.class, "standing");

    private volatile Standing standing = new Standing(null, 0, 0, 0);

    Standing get() {
        return standing;
    }

    /** Returns whether the plan became the incumbent. */
    boolean offer(BlockPlan plan, long rank, long nanos) {
        while (true) {
            Standing old = standing;
            if (!old.losesTo(plan.makespan(), rank)) {
                return false;
            }
            long nanosToBest = plan.makespan() < old.makespan() ? nanos : old.nanosToBest();
            if (STANDING.compareAndSet(this, old, new Standing(plan, rank, nanosToBest, old.lowerBound()))) {
                return true;
            }
        }
    }

    /** Returns whether the bound rose. */
    boolean raiseBound(long lowerBound) {
        while (true) {
            Standing old = standing;
            if (lowerBound <= old.lowerBound()) {
                return false;
            }
            if (STANDING.compareAndSet(
                    this, old, new Standing(old.plan(), old.rank(), old.nanosToBest(), lowerBound))) {
                return true;
            }
        }
    }
}
