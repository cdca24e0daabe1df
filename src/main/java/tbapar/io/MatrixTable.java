package tbapar.io;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tbapar.io.Heading.Kind;
import tbapar.text.UserText;

/** A table with a row a task and a column an operator, or the other way round. */
final class MatrixTable implements TimeTable {
    private final Grid grid;
    private final Remarks remarks;
    private final List<Band> tasks;
    private final List<Band> operators;
    private final List<String> taskNames;
    private final List<String> operatorNames;
    private final @Nullable Unit cornerUnit;
    private final boolean tasksInRows;
    private final int[] taskIndices;
    private final int[] operatorIndices;
    private final boolean hasUnits;
    private final int headerRow;
    private final int labelColumn;

    MatrixTable(Grid grid, Choices choices, Remarks remarks) throws InputException {
        this.grid = grid;
        this.remarks = remarks;
        Frame.checkSize(grid, remarks);
        HeaderRow.Found found = HeaderRow.find(grid, remarks);
        Frame frame = new Frame(grid, found.header(), found.firstBodyRow());
        Band labels = frame.labels(choices);
        cornerUnit = labels == null ? null : labels.unit;
        headerRow = Math.max(0, frame.header);
        labelColumn = labels == null ? 0 : labels.index;
        List<Band> allRows = frame.rows(labels);
        checkChoices(choices, frame.columns, allRows, remarks);
        Sieve sieve = new Sieve(choices, remarks);
        Margins margins = new Margins(frame, labels, sieve);
        List<Band> columns = margins.innerColumns(allRows);
        List<Band> rows = margins.innerRows(allRows, columns);
        checkWidths(frame, rows, columns);
        tasksInRows = choices.layout() == null
                ? Orientation.hasTasksInRows(rows, columns, frame, labels, remarks)
                : choices.layout() == Layout.TASKS_IN_ROWS;
        tasks = sieve.tasksByHeading(tasksInRows ? rows : columns);
        operators = sieve.operatorsByHeading(tasksInRows ? columns : rows);
        if (tasks.isEmpty() || operators.isEmpty()) {
            throw remarks.fault("found no " + (tasks.isEmpty() ? "task" : "operator") + " with times of its own. Give"
                    + " the table a row a task and a column an operator, or name one with --keep.");
        }
        TimeRows.checkSize(tasks.size(), operators.size(), remarks);
        sieve.siftOperators(operators, tasks);
        sieve.siftTasks(tasks, operators);
        taskNames = names(tasks, "task", tasksInRows ? margins.numbering() : null);
        operatorNames = names(operators, "operator", tasksInRows ? null : margins.numbering());
        taskIndices = Band.indices(tasks);
        operatorIndices = Band.indices(operators);
        hasUnits = cornerUnit != null || anyHasUnit(tasks) || anyHasUnit(operators);
        sieve.noteWhatIsAside();
        noteWhatWasAssumed(frame, tasksInRows ? margins.numbering() : null);
    }

    /** Refuses a name for --ignore or --keep that nothing has, since a typo there would change nothing. */
    static void checkChoices(Choices choices, List<Band> columns, List<Band> rows, Remarks remarks)
            throws InputException {
        List<String> chosen = new ArrayList<>(choices.ignored());
        chosen.addAll(choices.kept());
        for (String name : chosen) {
            List<String> names = new ArrayList<>();
            columns.forEach(band -> names.add(band.name));
            rows.forEach(band -> names.add(band.name));
            if (names.stream().noneMatch(known -> Names.looksLike(name, known))) {
                throw remarks.fault("no row or column is called " + UserText.quoted(name) + "."
                        + Names.suggestion(name, names) + " Give --ignore and --keep a heading as the file has it.");
            }
        }
    }

    private static boolean anyHasUnit(List<Band> bands) {
        for (Band band : bands) {
            if (band.unit != null) {
                return true;
            }
        }
        return false;
    }

    private void checkWidths(Frame frame, List<Band> rows, List<Band> columns) throws InputException {
        if (grid.separator() == Grid.NO_SEPARATOR) {
            return;
        }
        for (Band row : rows) {
            frame.checkNotLonger(row.index, remarks);
        }
        int needed = 0;
        for (Band column : columns) {
            needed = column.heading.is(Kind.NOTES) ? needed : column.index + 1;
        }
        for (Band row : rows) {
            if (row.heading.mayBeName() || row.heading.is(Kind.BLANK)) {
                frame.checkNotShorter(row.index, needed, remarks);
            }
        }
    }

    /** The bands' names, or their numbers if none has one. A number tells apart two of one name. */
    private List<String> names(List<Band> bands, String what, @Nullable Band numbering) throws InputException {
        if (bands.stream().allMatch(band -> band.name.isEmpty())) {
            return Names.numbers(bands.size());
        }
        List<String> names = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        Set<String> repeated = new HashSet<>();
        for (Band band : bands) {
            String name = Unit.stripFrom(band.name);
            names.add(isFit(name) ? name : checkedName(name, placeOfName(band), what, remarks));
            if (numbering != null && !seen.add(Names.key(name))) {
                repeated.add(Names.key(name));
            }
        }
        Map<String, Band> firstByKey = new HashMap<>();
        for (int index = 0; index < bands.size(); index++) {
            Band band = bands.get(index);
            if (numbering != null && repeated.contains(Names.key(names.get(index)))) {
                names.set(index, names.get(index) + " (" + UserText.shortened(grid.text(numbering.cell(band))) + ")");
            }
            Band first = firstByKey.putIfAbsent(Names.key(names.get(index)), band);
            if (first != null) {
                throw remarks.fault(
                        placeOfName(band),
                        UserText.quoted(band.name) + " is the same " + what + " as " + UserText.quoted(first.name)
                                + " in " + first.place() + ". Give each " + what + " a name of its own"
                                + (band.isRow ? ", or add a column \"No.\" that numbers the rows." : "."));
            }
        }
        return names;
    }

    private static boolean isFit(String name) {
        return !name.isEmpty() && name.length() <= Limits.NAME_CHARACTERS;
    }

    private String placeOfName(Band band) {
        return band.isRow ? grid.place(band.index, labelColumn, "") : grid.place(headerRow, band.index, "");
    }

    static String checkedName(String name, String place, String what, Remarks remarks) throws InputException {
        if (name.isEmpty()) {
            throw remarks.fault(
                    place, "this " + what + " has no name. Give it one, or delete it if it is no " + what + ".");
        }
        if (name.length() > Limits.NAME_CHARACTERS) {
            throw remarks.fault(
                    place,
                    "the name " + UserText.quoted(name) + " is past the limit of " + Limits.NAME_CHARACTERS
                            + " characters. Shorten it.");
        }
        return name;
    }

    private void noteWhatWasAssumed(Frame frame, @Nullable Band numbering) {
        if (frame.header < 0) {
            remarks.note("found no headings, so the times start in row " + grid.number(frame.firstBodyRow)
                    + " and the columns are numbered from 1.");
        }
        frame.noteFiguresAbove(remarks);
        if (numbering != null && numbering.times > 1 && numbering.texts <= 1) {
            for (int task = 1; task < tasks.size(); task++) {
                boolean whole = Cell.isWhole(numbering.cell(tasks.get(task)));
                if (whole && numbering.value(tasks.get(task)) < numbering.value(tasks.get(task - 1))) {
                    remarks.note(
                            tasks.get(task).place(),
                            "the task numbers do not go up. The tasks are taken in the order of their rows.");
                    return;
                }
            }
        }
    }

    @Override
    public Grid grid() {
        return grid;
    }

    @Override
    public List<String> taskNames() {
        return taskNames;
    }

    @Override
    public List<String> operatorNames() {
        return operatorNames;
    }

    @Override
    public long cell(int task, int operator) {
        return tasksInRows
                ? grid.cell(taskIndices[task], operatorIndices[operator])
                : grid.cell(operatorIndices[operator], taskIndices[task]);
    }

    @Override
    public @Nullable Unit unit(int task, int operator) {
        if (!hasUnits) {
            return null;
        }
        Unit unit = operators.get(operator).unit;
        unit = unit == null ? tasks.get(task).unit : unit;
        return unit == null ? cornerUnit : unit;
    }

    @Override
    public String place(int task, int operator) {
        Band row = tasksInRows ? tasks.get(task) : operators.get(operator);
        Band column = tasksInRows ? operators.get(operator) : tasks.get(task);
        return grid.place(row.index, column.index, column.name);
    }

    @Override
    public String wayOut(int task, int operator) {
        for (Band band : List.of(operators.get(operator), tasks.get(task))) {
            if (band.texts > 1 && band.texts >= band.times && !band.name.isEmpty()) {
                return " If " + band.place() + " holds no times, give " + Sieve.option("--ignore", band) + ".";
            }
        }
        return "";
    }
}
