package tbapar.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Checks a plan by adding up its times one by one. It shares no code with the search. Thread-safe. */
public final class Verifier {
    private static final int NONE = -1;

    private Verifier() {}

    /** Re-sums the plan and lists each rule that it breaks. */
    public static Verdict verify(Line line, Plan plan, boolean allowIdle) {
        if (plan.tasks() != line.tasks()) {
            return new Verdict(
                    BigDecimal.ZERO,
                    List.of("The plan has " + plan.tasks() + " tasks, but the line has " + line.tasks() + "."));
        }
        List<String> faults = new ArrayList<>();
        long[] loads = new long[line.operators()];
        int[] lastTask = new int[line.operators()];
        Arrays.fill(lastTask, NONE);
        for (int task = 0; task < line.tasks(); task++) {
            int operator = plan.operatorOf(task);
            if (operator < 0 || operator >= line.operators()) {
                faults.add("Task " + line.taskName(task) + " goes to operator " + (operator + 1L)
                        + ", but the line has operators 1 to " + line.operators() + ".");
                continue;
            }
            if (line.canDo(task, operator)) {
                loads[operator] += line.units(task, operator);
            } else {
                faults.add("Operator " + line.operatorName(operator) + " cannot do task " + line.taskName(task) + ".");
            }
            if (lastTask[operator] != NONE && lastTask[operator] != task - 1) {
                faults.add("Operator " + line.operatorName(operator) + " has tasks " + line.taskName(lastTask[operator])
                        + " and " + line.taskName(task) + ", but not those between them.");
            }
            lastTask[operator] = task;
        }
        long makespan = 0;
        for (int operator = 0; operator < line.operators(); operator++) {
            makespan = Math.max(makespan, loads[operator]);
            if (lastTask[operator] == NONE && !allowIdle) {
                faults.add("Operator " + line.operatorName(operator) + " has no task.");
            }
        }
        return new Verdict(line.toTime(makespan), faults);
    }
}
