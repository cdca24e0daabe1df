package tbapar.io;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tbapar.model.Edits;
import tbapar.model.Line;
import tbapar.model.Plan;
import tbapar.model.Verdict;
import tbapar.model.Verifier;
import tbapar.text.UserText;

/**
 * A plan from a JSON, CSV or xlsx file, fitted to a line by the names of its tasks and operators. The file may have
 * been edited by hand, and the line may have changed since. Immutable and thread-safe.
 */
public final class SavedPlan {
    private final Line line;
    private final Plan plan;
    private final List<Integer> absent;
    private final boolean allowIdle;
    private final List<String> misfits;
    private final @Nullable BigDecimal falseMakespan;

    SavedPlan(
            Line line,
            Plan plan,
            List<Integer> absent,
            boolean allowIdle,
            List<String> misfits,
            @Nullable BigDecimal falseMakespan) {
        this.line = line;
        this.plan = plan;
        this.absent = List.copyOf(absent);
        this.allowIdle = allowIdle;
        this.misfits = List.copyOf(misfits);
        this.falseMakespan = falseMakespan;
    }

    /** Reads a plan, and passes on what a user should know, such as figures in it that are out of date. */
    public static SavedPlan read(Path file, Line line, Consumer<String> notes) throws InputException {
        return InputFile.read(file, notes, (content, remarks) -> parse(content, line, remarks));
    }

    /** As {@link #read(Path, Line, Consumer)}, from a stream that is left open. The name is for messages. */
    public static SavedPlan read(InputStream in, String name, Line line, Consumer<String> notes) throws InputException {
        return InputFile.read(in, name, notes, (content, remarks) -> parse(content, line, remarks));
    }

    private static SavedPlan parse(Content content, Line line, Remarks remarks) throws IOException {
        PlanDraft draft = new PlanDraft(line, remarks);
        switch (content.format()) {
            case JSON -> new JsonPlan(content, remarks).readInto(draft);
            case SEPARATED -> TablePlan.read(CsvGrid.read(content, remarks), draft, remarks);
            case WORKBOOK ->
                TablePlan.read(XlsxSheets.read(content, null, TablePlan::promise, false, remarks), draft, remarks);
            case ALWABP, PUBLISHED -> throw TablePlan.notAPlan(remarks);
        }
        return draft.finish();
    }

    /** An operator for each of the line's tasks: {@link Plan#NOBODY} where the file names none of the line's. */
    public Plan plan() {
        return plan;
    }

    /** The operators whom the file records as absent. */
    public List<Integer> absent() {
        return absent;
    }

    /** Whether the file records that operators could be idle. */
    public boolean allowIdle() {
        return allowIdle;
    }

    /** A sentence for each thing in the file that does not fit the line, such as an unknown name or a task given twice. */
    public List<String> misfits() {
        return misfits;
    }

    /**
     * Re-sums the plan under these rules. Operators may also be idle if the file says so, and those whom it records as
     * absent count as absent.
     */
    public Verdict verify(boolean allowIdle, Edits edits) {
        List<Integer> away = new ArrayList<>(edits.absent());
        away.addAll(absent);
        Verdict verdict =
                Verifier.verify(line, plan, allowIdle || this.allowIdle, new Edits(away, edits.pins(), edits.bans()));
        List<String> faults = new ArrayList<>(misfits);
        faults.addAll(verdict.faults());
        if (faults.isEmpty() && falseMakespan != null) {
            faults.add("The plan states makespan " + falseMakespan.toPlainString() + ", but its loads come to "
                    + verdict.makespan().toPlainString() + ".");
        }
        faults.replaceAll(UserText::printable);
        return new Verdict(verdict.makespan(), faults);
    }
}
