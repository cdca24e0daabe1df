package tbapar;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tbapar.engine.parallel.Settings;
import tbapar.engine.start.Repair;
import tbapar.model.Edits;
import tbapar.model.Line;
import tbapar.model.Plan;
import tbapar.model.Verifier;

/** The line that the engine solves, and the way between its operators and the caller's. */
final class EditedLine {
    private final Line original;
    private final Edits edits;
    private final List<Integer> present;
    private final Line line;

    /** The edits must be free of {@link EditConflicts}. */
    EditedLine(Line original, Edits edits) {
        this.original = original;
        this.edits = edits;
        present = edits.present(original);
        line = edits.applyTo(original);
    }

    Line line() {
        return line;
    }

    Line original() {
        return original;
    }

    Edits edits() {
        return edits;
    }

    /** The caller's index for one of the edited line's operators. */
    int originalOf(int operator) {
        return present.get(operator);
    }

    Plan toOriginal(Plan plan) {
        int[] operatorOfTask = new int[plan.tasks()];
        for (int task = 0; task < operatorOfTask.length; task++) {
            operatorOfTask[task] = originalOf(plan.operatorOf(task));
        }
        return Plan.of(operatorOfTask);
    }

    /** A valid plan of the edited line to start from, if there is a reason for one and it is quickly found. */
    @Nullable
    Plan start(@Nullable Plan earlier, Settings settings, Cancellation cancellation) {
        // A search that knows nothing of pins may use up a pinned operator early, and be slow to find any plan.
        if (earlier == null && (edits.pins().isEmpty() || settings.classic())) {
            return null;
        }
        int[] editedOf = new int[original.operators()];
        Arrays.fill(editedOf, Plan.NOBODY);
        for (int operator = 0; operator < present.size(); operator++) {
            editedOf[originalOf(operator)] = operator;
        }
        int[] operatorOfTask = new int[line.tasks()];
        for (int task = 0; task < operatorOfTask.length; task++) {
            int operator = earlier == null ? Plan.NOBODY : earlier.operatorOf(task);
            operatorOfTask[task] = operator == Plan.NOBODY ? Plan.NOBODY : editedOf[operator];
        }
        Plan plan = Plan.of(operatorOfTask);
        if (Verifier.verify(line, plan, settings.allowIdle()).isValid()) {
            return plan;
        }
        long begun = System.nanoTime();
        return Repair.plan(
                line,
                plan,
                settings.allowIdle(),
                () -> cancellation.isCancelled() || System.nanoTime() - begun > settings.timeLimitNanos() / 2);
    }
}
