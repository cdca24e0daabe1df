package tbapar.io;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import tbapar.io.TimeParser.NotATime;
import tbapar.model.Line;

/** The step from cells to a line, the same for every layout and every kind of file. */
final class TimeCells {
    private static final String REMEDY = " Write a number, or leave the cell empty if the operator cannot do the task.";

    private final TimeTable table;
    private final DecimalMark decimalMark;
    private final boolean toSeconds;
    private final TimeRows rows;
    private final TimeParser parser = new TimeParser();

    private TimeCells(TimeTable table, Choices choices, TimeRows rows, Remarks remarks) throws InputException {
        this.table = table;
        this.rows = rows;
        Notation notation = new Notation(table, remarks);
        decimalMark = notation.decimalMark(choices.decimalMark());
        toSeconds = notation.needsSeconds();
    }

    static Line toLine(String name, TimeTable table, Choices choices, Remarks remarks) throws InputException {
        List<String> taskNames = table.taskNames();
        List<String> operatorNames = table.operatorNames();
        int tasks = taskNames.size();
        TimeRows.checkSize(tasks, operatorNames.size(), remarks);
        TimeCells cells = new TimeCells(table, choices, new TimeRows(tasks, remarks), remarks);
        for (int operator = 0; operator < operatorNames.size(); operator++) {
            for (int task = 0; task < tasks; task++) {
                try {
                    cells.add(task, operator);
                } catch (NotATime e) {
                    String text = table.grid().text(table.cell(task, operator));
                    throw remarks.fault(
                            table.place(task, operator),
                            UserText.quoted(text) + " " + e.getMessage() + table.wayOut(task, operator));
                }
            }
        }
        return cells.rows.toLine(name).withNames(taskNames, operatorNames);
    }

    private void add(int task, int operator) throws NotATime {
        long cell = table.cell(task, operator);
        if (cell == Cell.EMPTY) {
            rows.add(Line.CANNOT_DO, 0);
        } else if (Cell.isNumber(cell)) {
            int decimals = Cell.mayBeGrouped(cell) && Cell.mark(cell) != decimalMark ? 0 : Cell.decimals(cell);
            if (toSeconds) {
                String number = BigDecimal.valueOf(Cell.digits(cell), decimals).toPlainString();
                addWritten(new WrittenTime(0, number, null), number, task, operator);
            } else {
                rows.add(Cell.digits(cell), decimals);
            }
        } else {
            String text = table.grid().text(cell);
            WrittenTime time = WrittenTime.of(text);
            if (time != null) {
                addWritten(time, time.plainNumber(decimalMark), task, operator);
            } else if (WrittenTime.isCannotDo(text) || text.equals("'-")) {
                rows.add(Line.CANNOT_DO, 0);
            } else {
                throw new NotATime(diagnosis(text));
            }
        }
    }

    private void addWritten(WrittenTime time, String plainNumber, int task, int operator) throws NotATime {
        parser.parse(plainNumber);
        if (toSeconds || time.leadingSeconds() > 0) {
            Unit unit = time.unit() == null ? table.unit(task, operator) : time.unit();
            // The first parse has shown that the number is of a size that is quick to work with.
            BigDecimal number = parser.digits() == 0 ? BigDecimal.ZERO : new BigDecimal(plainNumber);
            BigDecimal seconds = number.multiply(
                            Objects.requireNonNullElse(unit, Unit.SECONDS).seconds())
                    .add(BigDecimal.valueOf(time.leadingSeconds()));
            parser.parse((toSeconds ? seconds.stripTrailingZeros() : seconds).toPlainString());
        }
        rows.add(parser, time.number(), () -> table.place(task, operator));
    }

    private static String diagnosis(String text) {
        if (text.length() > Limits.NUMBER_CHARACTERS) {
            return "is longer than a time may be, " + Limits.NUMBER_CHARACTERS + " characters." + REMEDY;
        }
        if (text.startsWith("=") || text.equals(CellKind.NO_VALUE)) {
            return "is a formula with no saved value. Open the file in a spreadsheet program, and save it again.";
        }
        if (text.startsWith("#") || text.startsWith("Err:")) {
            return "is a spreadsheet's error, not a time. Repair the formula, or leave the cell empty if the operator"
                    + " cannot do the task.";
        }

        if (text.matches("\\d{1,4}([-./])\\d{1,2}\\1\\d{1,4}|\\d{1,2}[-./] ?\\p{L}{3}")) {
            return "is a date, not a time. Format the cell as a number, and type the time again.";
        }
        return "is not a time." + REMEDY;
    }
}
