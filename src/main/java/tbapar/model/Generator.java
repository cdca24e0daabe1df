package tbapar.model;

import java.util.Locale;
import java.util.Random;
import java.util.SplittableRandom;

/** Makes random lines. One seed gives one line, on any machine and any Java. Thread-safe. */
public final class Generator {
    private static final int DECIMALS = 6;
    private static final double UNITS_PER_TIME = 1e6;
    private static final double STANDARD_MEAN = 0.42;
    private static final double STANDARD_DEVIATION = 0.2;
    private static final double NOISE_DEVIATION = 0.42;
    private static final long UNITS_FOR_NON_POSITIVE = 100_000;
    private static final int SKILL_ZONES = 6;

    private Generator() {}

    /**
     * Makes a line with six decimals, named like {@code noisy-80x24}.
     *
     * @throws IllegalArgumentException if {@link Line#checkSize} refuses the size
     */
    public static Line generate(Family family, int tasks, int operators, long seed) {
        Line.checkSize(tasks, operators);
        Random random = stream(seed);
        long[] standard = standardUnits(tasks, random);
        long[][] units = new long[operators][];
        for (int operator = 0; operator < operators; operator++) {
            units[operator] = switch (family) {
                case NOISY -> noisyRow(standard, random);
                case SPEED -> pacedRow(standard, 1, 0.1, random);
                case SKILL -> pacedRow(standard, SKILL_ZONES, 0.2, random);
            };
        }
        return Line.adopt(family.name().toLowerCase(Locale.ROOT) + "-" + tasks + "x" + operators, DECIMALS, units);
    }

    /** The standard times, in units, behind every line that {@link #generate} makes from these arguments. */
    public static long[] standardUnits(int tasks, long seed) {
        return standardUnits(tasks, stream(seed));
    }

    // Random's algorithms are fixed by its specification, but its streams from neighbouring seeds start alike.
    private static Random stream(long seed) {
        return new Random(new SplittableRandom(seed).nextLong());
    }

    private static long[] standardUnits(int tasks, Random random) {
        long[] standard = new long[tasks];
        for (int task = 0; task < tasks; task++) {
            standard[task] = positive((STANDARD_MEAN + STANDARD_DEVIATION * random.nextGaussian()) * UNITS_PER_TIME);
        }
        return standard;
    }

    private static long[] noisyRow(long[] standard, Random random) {
        long[] row = new long[standard.length];
        for (int task = 0; task < row.length; task++) {
            row[task] = positive(standard[task] + NOISE_DEVIATION * UNITS_PER_TIME * random.nextGaussian());
        }
        return row;
    }

    private static long[] pacedRow(long[] standard, int zones, double jitter, Random random) {
        double[] pace = new double[zones];
        for (int zone = 0; zone < zones; zone++) {
            pace[zone] = uniform(0.6, 1.8, random);
        }
        long[] row = new long[standard.length];
        for (int task = 0; task < row.length; task++) {
            int zone = task * zones / row.length;
            row[task] = positive(standard[task] * pace[zone] * uniform(1 - jitter, 1 + jitter, random));
        }
        return row;
    }

    private static double uniform(double from, double to, Random random) {
        return from + (to - from) * random.nextDouble();
    }

    private static long positive(double units) {
        return units > 0 ? Math.max(1, Math.round(units)) : UNITS_FOR_NON_POSITIVE;
    }
}
