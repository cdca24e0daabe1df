package tbapar.testing;

import java.util.OptionalLong;
import tbapar.model.Line;

/** The optimum by trying every plan, with nothing from the engine. */
public final class BruteForce {
    private static final long NONE = Long.MAX_VALUE;

    private BruteForce() {}

    /** The least makespan in units, or nothing if the line has no plan. */
    public static OptionalLong optimum(Line line, boolean allowIdle) {
        long best = best(line, allowIdle, 0, 0, new Long[line.tasks() + 1][1 << line.operators()]);
        return best == NONE ? OptionalLong.empty() : OptionalLong.of(best);
    }

    private static long best(Line line, boolean allowIdle, int from, int used, Long[][] known) {
        if (from == line.tasks()) {
            return allowIdle || Integer.bitCount(used) == line.operators() ? 0 : NONE;
        }
        if (known[from][used] == null) {
            long best = NONE;
            for (int operator = 0; operator < line.operators(); operator++) {
                long load = 0;
                for (int task = from;
                        (used >> operator & 1) == 0 && task < line.tasks() && line.canDo(task, operator);
                        task++) {
                    load += line.units(task, operator);
                    best = Math.min(best, Math.max(load, best(line, allowIdle, task + 1, used | 1 << operator, known)));
                }
            }
            known[from][used] = best;
        }
        return known[from][used];
    }
}
