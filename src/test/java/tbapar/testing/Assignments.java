package tbapar.testing;

import java.util.OptionalLong;
import tbapar.model.Line;

/** The optimum where tasks need not be consecutive, by trying every assignment. */
public final class Assignments {
    private static final long NONE = Long.MAX_VALUE;

    private Assignments() {}

    /** The least makespan in units, or nothing if there is a task that nobody can do. */
    public static OptionalLong optimum(Line line) {
        long best = best(line, 0, new long[line.operators()], 0, NONE);
        return best == NONE ? OptionalLong.empty() : OptionalLong.of(best);
    }

    private static long best(Line line, int task, long[] loads, long makespan, long toBeat) {
        if (task == line.tasks() || makespan >= toBeat) {
            return Math.min(makespan, toBeat);
        }
        long best = toBeat;
        for (int operator = 0; operator < loads.length; operator++) {
            if (line.canDo(task, operator)) {
                loads[operator] += line.units(task, operator);
                best = best(line, task + 1, loads, Math.max(makespan, loads[operator]), best);
                loads[operator] -= line.units(task, operator);
            }
        }
        return best;
    }
}
