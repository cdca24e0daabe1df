package tbapar.engine.parallel;

import java.util.Optional;

/** Divides the heap: the line's tables must fit, and the prover gets a share of what they leave. */
public final class MemoryBudget {
    private static final long MEGABYTE = 1 << 20;
    // The JVM's own objects, the libraries, and room for the collector to work in.
    private static final long FIXED_BYTES = 12 * MEGABYTE;
    // The times, their prefix sums, the "cannot do" counts and a reach table, and half as much again as headroom.
    private static final long BYTES_PER_CELL = 36;
    private static final long BYTES_PER_TASK = 64;

    private MemoryBudget() {}

    /** Why a line of this size cannot be solved in this JVM's heap, with the remedy, if that is so. */
    public static Optional<String> refusal(long tasks, long operators) {
        long needed = neededBytes(tasks, operators);
        if (needed <= heapBytes()) {
            return Optional.empty();
        }
        // Some collectors keep a part of -Xmx to themselves.
        long megabytes = (needed * 9 / 8 / MEGABYTE / 16 + 1) * 16;
        return Optional.of("A line of " + tasks + " tasks and " + operators + " operators does not fit in the heap of "
                + heapBytes() / MEGABYTE + " MB. Start Java with -Xmx" + megabytes + "m or more.");
    }

    static long proverBytes(int tasks, int operators) {
        return Math.max(0, heapBytes() - neededBytes(tasks, operators)) / 2 + MEGABYTE;
    }

    private static long neededBytes(long tasks, long operators) {
        return FIXED_BYTES + tasks * (operators * BYTES_PER_CELL + BYTES_PER_TASK);
    }

    private static long heapBytes() {
        return Runtime.getRuntime().maxMemory();
    }
}
