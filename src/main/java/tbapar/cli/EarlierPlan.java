package tbapar.cli;

import java.util.List;
import tbapar.io.InputException;
import tbapar.io.SavedPlan;
import tbapar.model.Edits;
import tbapar.model.Line;
import tbapar.model.Plan;
import tbapar.model.Verifier;

/** Reads the plan that --from names, and tells the user what has broken it. */
final class EarlierPlan {
    private EarlierPlan() {}

    static Plan read(String name, Line line, Edits edits, boolean allowIdle, Terminal terminal) throws InputException {
        SavedPlan saved = VerifyCommand.readPlan(name, line, terminal);
        if (saved.plan().idleOperators(line).size() == line.operators()) {
            throw new UsageException(name + ": the plan gives no task of " + line.name()
                    + " to one of its operators. Give a plan for this line, or drop --from.");
        }
        if (!saved.misfits().isEmpty()) {
            terminal.note(name + ": " + firstOf(saved.misfits()));
        }
        for (int operator : saved.absent()) {
            if (!edits.absent().contains(operator)) {
                terminal.note(name + ": " + line.operatorName(operator)
                        + " was absent then, and counts as present now. If not, give --absent again.");
            }
        }
        List<String> faults =
                Verifier.verify(line, saved.plan(), allowIdle, edits).faults();
        if (!faults.isEmpty()) {
            terminal.note(name + " needs repair. " + firstOf(faults));
        }
        return saved.plan();
    }

    private static String firstOf(List<String> sentences) {
        return sentences.get(0) + (sentences.size() > 1 ? " (And " + (sentences.size() - 1) + " more.)" : "");
    }
}
