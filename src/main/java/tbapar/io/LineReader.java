package tbapar.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import tbapar.model.Line;

/**
 * Reads lines from files and streams: CSV, TSV, xlsx, JSON, and the published and ALWABP formats, each recognised by
 * its content. The {@code with} methods settle what a table leaves in doubt. Immutable and thread-safe.
 */
public final class LineReader {
    private final Consumer<String> notes;
    private final Choices choices;

    /** A reader that keeps its notes to itself. */
    public LineReader() {
        this(note -> {}, Choices.NONE);
    }

    private LineReader(Consumer<String> notes, Choices choices) {
        this.notes = notes;
        this.choices = choices;
    }

    /** A reader that passes on what a user should know about a file that it accepts, such as a column set aside. */
    public LineReader withNotes(Consumer<String> notes) {
        return new LineReader(notes, choices);
    }

    /** A reader that takes a table to be this way round. */
    public LineReader withLayout(Layout layout) {
        return with(new Choices(layout, choices.decimalMark(), choices.sheet(), choices.ignored(), choices.kept()));
    }

    /** A reader that takes this mark in a table's time such as 1,234 for the decimal one. */
    public LineReader withDecimalMark(DecimalMark mark) {
        return with(new Choices(choices.layout(), mark, choices.sheet(), choices.ignored(), choices.kept()));
    }

    /** A reader for the workbook's sheet with this name, or this number from 1. */
    public LineReader withSheet(String sheet) {
        return with(new Choices(choices.layout(), choices.decimalMark(), sheet, choices.ignored(), choices.kept()));
    }

    /** A reader that sets aside a table's rows and columns with these names. */
    public LineReader withIgnored(List<String> names) {
        return with(new Choices(
                choices.layout(), choices.decimalMark(), choices.sheet(), List.copyOf(names), choices.kept()));
    }

    /** A reader that takes the rows and columns with these names for tasks or operators, whatever they look like. */
    public LineReader withKept(List<String> names) {
        return with(new Choices(
                choices.layout(), choices.decimalMark(), choices.sheet(), choices.ignored(), List.copyOf(names)));
    }

    private LineReader with(Choices changed) {
        return new LineReader(notes, changed);
    }

    /** Reads a file. The line is named after it, without the extension, unless it has a name of its own. */
    public Line read(Path file) throws InputException {
        String name = withoutExtension(String.valueOf(file.getFileName()));
        return InputFile.read(file, notes, (content, remarks) -> parse(content, name, remarks));
    }

    /** Reads a stream to its end, and leaves it open. The name is the line's, and the stream's in messages. */
    public Line read(InputStream in, String name) throws InputException {
        return InputFile.read(in, name, notes, (content, remarks) -> parse(content, name, remarks));
    }

    private Line parse(Content content, String name, Remarks remarks) throws IOException {
        noteUnusedChoices(content.format(), remarks);
        return switch (content.format()) {
            case PUBLISHED -> new PublishedReader(content, remarks).read(name);
            case ALWABP -> new AlwabpReader(content, remarks).read(name, choices);
            case JSON -> new JsonLine(content, name, remarks).read(choices);
            case SEPARATED -> fromTable(CsvGrid.read(content, remarks), name, choices, remarks);
            case WORKBOOK ->
                fromTable(
                        XlsxSheets.read(content, choices.sheet(), HeaderRow::promise, true, remarks),
                        name,
                        choices,
                        remarks);
        };
    }

    private void noteUnusedChoices(Content.Format format, Remarks remarks) {
        if (choices.sheet() != null && format != Content.Format.WORKBOOK) {
            remarks.note("this is no workbook, so --sheet has no effect.");
        }
        boolean isFixed = format == Content.Format.PUBLISHED || format == Content.Format.ALWABP;
        if (isFixed && (choices.layout() != null || !choices.ignored().isEmpty())) {
            remarks.note("this format has a fixed layout, so --layout and --ignore have no effect.");
        }
    }

    static Line fromTable(Grid grid, String name, Choices choices, Remarks remarks) throws InputException {
        if (grid.rows() == 0) {
            throw remarks.fault("the table is empty. Give a file with a line's times in it.");
        }
        Frame.checkWidth(grid, remarks);
        PairColumns pairs = PairColumns.find(grid, choices, remarks);
        TimeTable table =
                pairs == null ? new MatrixTable(grid, choices, remarks) : new PairTable(pairs, choices, remarks);
        return TimeCells.toLine(name, table, choices, remarks);
    }

    private static String withoutExtension(String fileName) {
        int dot = fileName.lastIndexOf('.');
        return dot > 0 ? fileName.substring(0, dot) : fileName;
    }
}
