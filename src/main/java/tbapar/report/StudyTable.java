package tbapar.report;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * One of a study's tables, cut to a size that a page can carry.
 *
 * @param tall whether the table scrolls on a screen
 * @param cut the sentence that says which rows are left out, or nothing
 */
record StudyTable(
        String id, String title, String note, List<Cell> headings, List<List<Cell>> rows, boolean tall, String cut) {
    private static final int MOST_UNSCROLLED_ROWS = 30;
    private static final int MARKUP_BYTES_A_CELL = 12;
    private static final Clip NOTE = new Clip(4_000);
    private static final Pattern NO_WORD = Pattern.compile("[^\\p{L}]*|[-+−<>≤≥ ]*\\d.{0,30}");

    /** @param words whether the cell's column has words in it, and so is set flush left and may wrap */
    record Cell(String text, boolean words) {}

    static StudyTable of(StudyReport.Table table, int mostBytes) {
        List<List<String>> all = table.rows();
        int shown = 0;
        for (long bytes = 0; shown < all.size() && bytes < mostBytes; shown++) {
            for (String text : all.get(shown)) {
                bytes += MARKUP_BYTES_A_CELL + Clip.BRIEF.bytesOf(text);
            }
        }
        List<List<String>> rows = all.subList(0, shown);
        List<Boolean> words = IntStream.range(0, table.headings().size())
                .mapToObj(column -> column == 0 || hasMostlyWords(rows, column))
                .toList();
        return new StudyTable(
                table.id(),
                NOTE.of(table.title()),
                NOTE.of(table.note()),
                cells(table.headings(), words),
                rows.stream().map(row -> cells(row, words)).toList(),
                shown > MOST_UNSCROLLED_ROWS,
                shown == all.size()
                        ? ""
                        : "These are the first " + Wording.grouped(shown) + " of " + Wording.counted(all.size(), "row")
                                + ". The study's CSV files have them all.");
    }

    private static boolean hasMostlyWords(List<List<String>> rows, int column) {
        long words = rows.stream()
                .filter(row ->
                        column < row.size() && !NO_WORD.matcher(row.get(column)).matches())
                .count();
        return 2 * words > rows.size();
    }

    private static List<Cell> cells(List<String> texts, List<Boolean> words) {
        return IntStream.range(0, texts.size())
                .mapToObj(column ->
                        new Cell(Clip.BRIEF.of(texts.get(column)), column < words.size() && words.get(column)))
                .toList();
    }
}
