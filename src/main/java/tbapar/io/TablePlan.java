package tbapar.io;

import java.util.HashMap;
import java.util.Map;
import tbapar.io.Heading.Subject;

/** Reads a plan from a table: a row a task with its operator, or a row a station with its first and last task. */
final class TablePlan {
    private final Grid grid;
    private final int header;
    private final Map<String, Integer> columnByHeading = new HashMap<>();

    private TablePlan(Grid grid, int header) {
        this.grid = grid;
        this.header = header;
        for (int column = 0; column < grid.filled(header); column++) {
            String text = grid.text(header, column);
            Heading heading = Heading.of(text);
            String key = String.join("_", Heading.words(Names.plain(text)));
            if (heading.isCorner() && (heading.subject() == Subject.TASKS || heading.subject() == Subject.OPERATORS)) {
                key = (heading.subject() == Subject.TASKS ? "task" : "operator")
                        + (heading.is(Heading.Kind.NUMBER) ? "_number" : "");
            }
            columnByHeading.putIfAbsent(key, column);
        }
    }

    static int promise(Grid grid) {
        return headerRow(grid) < 0 ? 0 : 1;
    }

    private static int headerRow(Grid grid) {
        for (int row = 0; row < Math.min(HeaderRow.SEARCHED, grid.rows()); row++) {
            TablePlan table = new TablePlan(grid, row);
            boolean hasTasks = table.has("task") || table.has("task_number") || table.isByStation();
            if (hasTasks && (table.has("operator") || table.has("operator_number"))) {
                return row;
            }
        }
        return -1;
    }

    static InputException notAPlan(Remarks remarks) {
        return remarks.fault("this is no plan. Give a .json, .csv or .xlsx file that --output wrote, or a table with"
                + " the headings Task and Operator and a row a task.");
    }

    static void read(Grid grid, PlanDraft draft, Remarks remarks) throws InputException {
        int header = headerRow(grid);
        if (header < 0) {
            throw notAPlan(remarks);
        }
        TablePlan table = new TablePlan(grid, header);
        for (int row = header + 1; row < grid.rows(); row++) {
            table.readRow(row, draft, remarks);
        }
    }

    private void readRow(int row, PlanDraft draft, Remarks remarks) throws InputException {
        String place = "row " + grid.number(row);
        if (grid.separator() != Grid.NO_SEPARATOR && grid.filled(row) > grid.width(header)) {
            throw remarks.fault(
                    place,
                    "this row has " + grid.width(row) + " cells, but the heading row has " + grid.width(header)
                            + ". Put a name that has a separator in it in quotation marks.");
        }
        String version = cell(row, "format_version");
        if (!version.isEmpty() && !version.equals(Integer.toString(Versions.TABLE_PLAN))) {
            Versions.check(version, Versions.TABLE_PLAN, place, remarks);
        }
        String operator = nameOrNumber(row, "operator");
        String first = isByStation() ? cell(row, "first_task") : nameOrNumber(row, "task");
        String last = isByStation() ? cell(row, "last_task") : first;
        if (!first.isEmpty() && !(operator.isEmpty() && Heading.of(first).is(Heading.Kind.SUMMARY))) {
            draft.assign(first, last.isEmpty() ? first : last, operator);
            draft.stateLoad(operator, cell(row, "load"));
        } else if (cell(row, "station").equalsIgnoreCase(PlanRows.ABSENT)) {
            draft.markAbsent(operator);
        }
        draft.stateMakespan(cell(row, "makespan"));
        draft.allowIdle(cell(row, "allow_idle"));
    }

    private boolean isByStation() {
        return has("first_task") && has("last_task");
    }

    private String nameOrNumber(int row, String heading) {
        String name = cell(row, heading);
        String number = cell(row, heading + "_number");
        return name.isEmpty() && !number.isEmpty() ? "#" + number : name;
    }

    private boolean has(String heading) {
        return columnByHeading.containsKey(heading);
    }

    private String cell(int row, String heading) {
        return grid.text(row, columnByHeading.getOrDefault(heading, -1));
    }
}
