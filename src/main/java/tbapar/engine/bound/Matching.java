package tbapar.engine.bound;

import java.util.Arrays;
import java.util.function.BooleanSupplier;

/** Gives every column of a reach table a task of its own that it can do. Where everyone works, a plan holds one. */
final class Matching {
    private static final int NONE = -1;

    private final ReachTable table;
    private final BooleanSupplier stopped;
    private final int[] positionOf;
    private final int[] columnAt;
    private final int[] displacedBy;
    private final int[] queue;

    Matching(PrefixSums sums, ReachTable table, BooleanSupplier stopped) {
        this.table = table;
        this.stopped = stopped;
        positionOf = new int[sums.operators()];
        columnAt = new int[sums.tasks()];
        displacedBy = new int[sums.operators()];
        queue = new int[sums.operators()];
    }

    /** Returns whether there is a matching. Columns look for their task from evenly spaced places after the offset. */
    boolean find(int offset) {
        Arrays.fill(columnAt, 0, table.length(), NONE);
        for (int column = 0; column < table.columns(); column++) {
            if (!place(column, offset + (int) ((long) column * table.length() / table.columns()))) {
                return false;
            }
        }
        return true;
    }

    int positionOf(int column) {
        return positionOf[column];
    }

    private boolean place(int newcomer, int offset) {
        Arrays.fill(displacedBy, 0, table.columns(), NONE);
        queue[0] = newcomer;
        for (int head = 0, tail = 1; head < tail; head++) {
            Stopped.throwIf(stopped);
            int seeker = queue[head];
            for (int step = 0; step < table.length(); step++) {
                int position = (offset + step) % table.length();
                int holder = columnAt[position];
                if (holder == NONE && table.canDo(position, seeker)) {
                    handOver(seeker, position);
                    return true;
                }
                if (holder != NONE && displacedBy[holder] == NONE && table.canDo(position, seeker)) {
                    displacedBy[holder] = seeker;
                    queue[tail++] = holder;
                }
            }
        }
        return false;
    }

    private void handOver(int lastSeeker, int freePosition) {
        for (int seeker = lastSeeker, position = freePosition; seeker != NONE; seeker = displacedBy[seeker]) {
            int given = positionOf[seeker];
            positionOf[seeker] = position;
            columnAt[position] = seeker;
            position = given;
        }
    }
}
