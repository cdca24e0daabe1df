package tbapar;

import java.util.Optional;
import tbapar.model.Line;

/** Says in a planner's words why a line has no plan. */
final class Infeasibility {
    private static final String ALLOW_IDLE = "Use --allow-idle to let operators go without a task.";

    private Infeasibility() {}

    /** A cause that needs no search to see. */
    static Optional<String> plainCause(Line line, boolean allowIdle) {
        for (int task = 0; task < line.tasks(); task++) {
            if (nobodyCanDo(line, task)) {
                return Optional.of(
                        "Nobody can do task " + line.taskName(task) + ". Give at least one operator a time for it.");
            }
        }
        if (allowIdle) {
            return Optional.empty();
        }
        if (line.tasks() < line.operators()) {
            return Optional.of("There are fewer tasks (" + line.tasks() + ") than operators (" + line.operators()
                    + "), so not everyone can work. " + ALLOW_IDLE);
        }
        for (int operator = 0; operator < line.operators(); operator++) {
            if (canDoNothing(line, operator)) {
                return Optional.of("Operator " + line.operatorName(operator) + " can do no task. " + ALLOW_IDLE);
            }
        }
        return Optional.empty();
    }

    /** The cause where only the prover saw it. */
    static String provedCause(boolean allowIdle) {
        return "The tasks that operators cannot do leave no way to cut the line into one block an operator."
                + " Give more operators a time for them." + (allowIdle ? "" : " --allow-idle may also help.");
    }

    private static boolean nobodyCanDo(Line line, int task) {
        for (int operator = 0; operator < line.operators(); operator++) {
            if (line.canDo(task, operator)) {
                return false;
            }
        }
        return true;
    }

    private static boolean canDoNothing(Line line, int operator) {
        for (int task = 0; task < line.tasks(); task++) {
            if (line.canDo(task, operator)) {
                return false;
            }
        }
        return true;
    }
}
