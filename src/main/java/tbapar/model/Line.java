package tbapar.model;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;

/**
 * Tasks in a fixed order, and the time that each operator takes for each of them. Times are exact: each is a whole
 * number of <em>units</em>, where a unit is 10<sup>-{@link #decimals()}</sup>. Immutable and thread-safe.
 */
public final class Line {
    /** The units of a task that the operator cannot do. */
    public static final long CANNOT_DO = -1;

    /** The most decimal places that a time keeps. */
    public static final int MAX_DECIMALS = 9;

    /** The most units that the slowest times of all tasks may add up to, so that no load can overflow. */
    public static final long MAX_TOTAL_UNITS = 4_000_000_000_000_000_000L;

    /** The most tasks that a line may have. */
    public static final int MAX_TASKS = 1_000_000;

    /** The most operators that a line may have. */
    public static final int MAX_OPERATORS = 10_000;

    private static final int MAX_CELLS = 100_000_000;

    private final String name;
    private final int decimals;
    private final long[][] unitsByOperator;
    // Empty where the numbers serve as names.
    private final List<String> taskNames;
    private final List<String> operatorNames;

    private Line(
            String name, int decimals, long[][] unitsByOperator, List<String> taskNames, List<String> operatorNames) {
        this.name = name;
        this.decimals = decimals;
        this.unitsByOperator = unitsByOperator;
        this.taskNames = taskNames;
        this.operatorNames = operatorNames;
    }

    /**
     * Makes a line from a row of times for each operator. Each time is taken as the decimal that it prints as, rounded
     * to {@value #MAX_DECIMALS} places; {@link Double#POSITIVE_INFINITY} means "cannot do".
     *
     * @throws IllegalArgumentException for rows that are empty or differ in length, and for a time that is negative,
     *     not a number or too large
     */
    public static Line of(String name, double[][] timesByOperator) {
        int decimals = 0;
        for (int operator = 0; operator < timesByOperator.length; operator++) {
            for (int task = 0; task < timesByOperator[operator].length; task++) {
                double time = timesByOperator[operator][task];
                if (Double.isNaN(time) || time < 0) {
                    throw notATime(task, operator, Double.toString(time), "Double.POSITIVE_INFINITY");
                }
                if (Double.isFinite(time)) {
                    decimals = Math.max(decimals, decimal(time).scale());
                }
            }
        }
        long[][] units = new long[timesByOperator.length][];
        for (int operator = 0; operator < units.length; operator++) {
            units[operator] = new long[timesByOperator[operator].length];
            for (int task = 0; task < units[operator].length; task++) {
                double time = timesByOperator[operator][task];
                units[operator][task] = Double.isInfinite(time)
                        ? CANNOT_DO
                        : decimal(time)
                                .movePointRight(decimals)
                                .min(BigDecimal.valueOf(Long.MAX_VALUE))
                                .longValueExact();
            }
        }
        return adopt(name, decimals, units);
    }

    /**
     * Makes a line from a row of whole units for each operator, with {@link #CANNOT_DO} where it applies.
     *
     * @throws IllegalArgumentException as {@link #of}
     */
    public static Line ofUnits(String name, int decimals, long[][] unitsByOperator) {
        long[][] copy = new long[unitsByOperator.length][];
        for (int operator = 0; operator < copy.length; operator++) {
            copy[operator] = unitsByOperator[operator].clone();
        }
        return adopt(name, decimals, copy);
    }

    /**
     * Refuses a size that no line may have, before anything is allocated for it.
     *
     * @throws IllegalArgumentException naming the limit
     */
    public static void checkSize(long tasks, long operators) {
        if (tasks < 1 || operators < 1) {
            throw new IllegalArgumentException("A line needs at least one task and one operator, not " + tasks + " and "
                    + operators + ". Give 1 or more of each.");
        }
        if (tasks > MAX_TASKS || operators > MAX_OPERATORS || tasks * operators > MAX_CELLS) {
            throw new IllegalArgumentException("A line of " + tasks + " tasks and " + operators
                    + " operators is past the limit of " + MAX_TASKS + " tasks, " + MAX_OPERATORS + " operators and "
                    + MAX_CELLS + " times. Check the sizes, or split the line.");
        }
    }

    static Line adopt(String name, int decimals, long[][] units) {
        if (decimals < 0 || decimals > MAX_DECIMALS) {
            throw new IllegalArgumentException("A line has 0 to " + MAX_DECIMALS + " decimals, not " + decimals + ".");
        }
        checkSize(units.length == 0 ? 0 : units[0].length, units.length);
        checkTotal(slowestTimes(units), decimals);
        return new Line(name, decimals, units, List.of(), List.of());
    }

    private static long[] slowestTimes(long[][] units) {
        long[] slowest = new long[units[0].length];
        for (int operator = 0; operator < units.length; operator++) {
            long[] row = units[operator];
            if (row.length != slowest.length) {
                throw new IllegalArgumentException("Operator " + (operator + 1) + " has " + row.length
                        + " times, but operator 1 has " + slowest.length + ". Give everyone a time for each task.");
            }
            for (int task = 0; task < row.length; task++) {
                if (row[task] < CANNOT_DO) {
                    throw notATime(task, operator, Long.toString(row[task]), "Line.CANNOT_DO");
                }
                slowest[task] = Math.max(slowest[task], row[task]);
            }
        }
        return slowest;
    }

    private static void checkTotal(long[] slowest, int decimals) {
        long total = 0;
        for (int task = 0; task < slowest.length; task++) {
            if (slowest[task] > MAX_TOTAL_UNITS - total) {
                throw new IllegalArgumentException("At task " + (task + 1) + " the times add up to more than "
                        + BigDecimal.valueOf(MAX_TOTAL_UNITS, decimals).toBigInteger() + ", so a sum with " + decimals
                        + " decimals would overflow. Use a larger unit of time or fewer decimals.");
            }
            total += slowest[task];
        }
    }

    private static BigDecimal decimal(double time) {
        return BigDecimal.valueOf(time)
                .setScale(MAX_DECIMALS, RoundingMode.HALF_UP)
                .stripTrailingZeros();
    }

    private static IllegalArgumentException notATime(int task, int operator, String value, String cannotDo) {
        return new IllegalArgumentException("Operator " + (operator + 1) + ", task " + (task + 1) + ": " + value
                + " is not a time. Give 0 or more, or " + cannotDo + " if the operator cannot do the task.");
    }

    /** Returns the same line with a name for each task and each operator. */
    public Line withNames(List<String> taskNames, List<String> operatorNames) {
        if (taskNames.size() != tasks() || operatorNames.size() != operators()) {
            throw new IllegalArgumentException("The line has " + tasks() + " tasks and " + operators()
                    + " operators, but got " + taskNames.size() + " and " + operatorNames.size() + " names.");
        }
        return new Line(name, decimals, unitsByOperator, List.copyOf(taskNames), List.copyOf(operatorNames));
    }

    public String name() {
        return name;
    }

    public int tasks() {
        return unitsByOperator[0].length;
    }

    public int operators() {
        return unitsByOperator.length;
    }

    /** The decimal places of this line's times. */
    public int decimals() {
        return decimals;
    }

    /** The task's name, or its number from 1 if it has none. */
    public String taskName(int task) {
        return taskNames.isEmpty() ? Integer.toString(task + 1) : taskNames.get(task);
    }

    /** The operator's name, or its number from 1 if it has none. */
    public String operatorName(int operator) {
        return operatorNames.isEmpty() ? Integer.toString(operator + 1) : operatorNames.get(operator);
    }

    public boolean canDo(int task, int operator) {
        return units(task, operator) != CANNOT_DO;
    }

    /** The operator's time for the task in units, or {@link #CANNOT_DO}. */
    public long units(int task, int operator) {
        return unitsByOperator[operator][task];
    }

    /** The operator's times themselves, which must never be changed. */
    long[] sharedRow(int operator) {
        return unitsByOperator[operator];
    }

    /** Turns a number of this line's units into a time. */
    public BigDecimal toTime(long units) {
        return BigDecimal.valueOf(units, decimals);
    }

    @Override
    public String toString() {
        return name + " (" + tasks() + " tasks, " + operators() + " operators)";
    }
}
