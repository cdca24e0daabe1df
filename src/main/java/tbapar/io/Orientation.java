package tbapar.io;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tbapar.io.Heading.Kind;
import tbapar.io.Heading.Subject;

/** Decides whether a table's rows are its tasks: by its words if they tell, and else by its shape. */
final class Orientation {
    private static final String OPTIONS = "--layout tasks-in-rows or --layout operators-in-rows";

    private Orientation() {}

    static boolean hasTasksInRows(
            List<Band> rows, List<Band> columns, Frame frame, @Nullable Band labels, Remarks remarks)
            throws InputException {
        Subject corner = labels == null ? Subject.NONE : labels.heading.subject();
        Subject ofRows = corner;
        for (Band column : frame.columns) {
            ofRows = ofRows == Subject.NONE && column.heading.isCorner() ? column.heading.subject() : ofRows;
        }
        int rowCount = named(rows);
        int columnCount = named(columns);
        // Names such as "Operator 1" say more than a corner, which may be a caption for either edge.
        int vote = vote(rows) - vote(columns);
        if (vote != 0) {
            return vote > 0;
        }
        if (ofRows == Subject.TASKS || ofRows == Subject.OPERATORS) {
            boolean tasksInRows = ofRows == Subject.TASKS;
            if (tasksInRows ? rowCount < columnCount : rowCount > columnCount) {
                remarks.note("by the headings, the rows are " + (tasksInRows ? "tasks" : "operators")
                        + ", which makes more operators than tasks. If it is the other way round, give "
                        + option(!tasksInRows) + ".");
            }
            return tasksInRows;
        }
        if (rowCount == columnCount && rowCount > 1 && ofRows == Subject.NONE) {
            throw remarks.fault("nothing says whether the " + rowCount + " rows are tasks or operators. Give " + OPTIONS
                    + ", or write \"Task\" or \"Operator\" over the rows' names.");
        }
        boolean tasksInRows = rowCount == columnCount ? ofRows != Subject.OPERATORS_THEN_TASKS : rowCount > columnCount;
        remarks.note("the headings do not say which way round the table is. Its " + rowCount + " rows are read as "
                + (tasksInRows ? "tasks" : "operators") + "; if they are not, give " + option(!tasksInRows) + ".");
        return tasksInRows;
    }

    private static String option(boolean tasksInRows) {
        return tasksInRows ? "--layout tasks-in-rows" : "--layout operators-in-rows";
    }

    private static int named(List<Band> bands) {
        int count = 0;
        for (Band band : bands) {
            count += (band.heading.mayBeName() || band.heading.is(Kind.BLANK)) && band.times > 0 ? 1 : 0;
        }
        return count;
    }

    /** 1 if most of the names have a word for a task in them, -1 if for an operator, and else 0. */
    private static int vote(List<Band> bands) {
        int tasks = 0;
        int operators = 0;
        for (Band band : bands) {
            if (band.heading.is(Kind.NAME) && band.times > 0) {
                tasks += band.heading.subject() == Subject.TASKS ? 1 : 0;
                operators += band.heading.subject() == Subject.OPERATORS ? 1 : 0;
            }
        }
        int named = named(bands);
        return 2 * tasks > named ? 1 : 2 * operators > named ? -1 : 0;
    }
}
