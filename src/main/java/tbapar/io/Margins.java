package tbapar.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tbapar.io.Heading.Kind;
import tbapar.text.UserText;

/** Sets aside what surrounds a table's times, whichever way round it is: numbering, notes, captions and footers. */
final class Margins {
    private static final Set<String> FOOTER_WORDS = Set.of(
            "source",
            "page",
            "prepared",
            "printed",
            "generated",
            "exported",
            "updated",
            "approved",
            "legend",
            "note",
            "notes",
            "nota",
            "obs",
            "hinweis",
            "remarque",
            "fonte",
            "pagina",
            "elaborado",
            "legenda",
            "fuente",
            "quelle",
            "seite",
            "erstellt",
            "legende");
    // A shorter count than this could as well be someone's times.
    private static final int TELLING_COUNT = 6;
    private static final int LONGEST_FOOTER = 4;

    private final Frame frame;
    private final @Nullable Band labels;
    private final Sieve sieve;
    private @Nullable Band numbering;

    Margins(Frame frame, @Nullable Band labels, Sieve sieve) {
        this.frame = frame;
        this.labels = labels;
        this.sieve = sieve;
    }

    /** The column of task numbers beside their names. */
    @Nullable
    Band numbering() {
        return numbering;
    }

    /** The columns that may hold times. */
    List<Band> innerColumns(List<Band> rows) throws InputException {
        List<Band> inner = new ArrayList<>();
        for (Band column : frame.columns) {
            if ((labels != null && column.index == labels.index) || (column.isEmpty() && column.name.isEmpty())) {
                continue;
            }
            if (sieve.isKept(column)) {
                inner.add(column);
            } else if (isNumbering(column, rows)) {
                numbering = numbering == null ? column : numbering;
                sieve.setAside(column);
            } else if (column.isProse() || (column.name.isEmpty() && frame.header >= 0 && column.times == 0)) {
                sieve.setAside(column);
            } else {
                inner.add(column);
            }
        }
        checkBeforeNames(inner, rows);
        return inner;
    }

    /** With times after the names, whole numbers before them are more likely a line, a zone or a part. */
    private void checkBeforeNames(List<Band> columns, List<Band> rows) throws InputException {
        if (labels == null
                || columns.stream()
                        .noneMatch(column ->
                                column.index > labels.index && column.times > 0 && column.heading.mayBeName())) {
            return;
        }
        for (Band column : columns) {
            boolean isOpen = column.heading.is(Kind.NAME) && !sieve.isKept(column) && !sieve.isIgnored(column);
            if (column.index < labels.index
                    && isOpen
                    && column.times > 0
                    && rows.stream().noneMatch(row -> column.value(row) % 1 > 0)) {
                throw sieve.doubt(column, "stands before the names, so it may not hold times");
            }
        }
    }

    private boolean isNumbering(Band column, List<Band> rows) throws InputException {
        boolean beforeNames = labels != null && column.index < labels.index;
        if (column.heading.is(Kind.NUMBER)) {
            return !column.isEmpty() && (beforeNames || Figures.countsUp(column, rows, false) || column.times == 0);
        }
        if (!(column.heading.mayBeName() || column.heading.is(Kind.BLANK) || column.heading.is(Kind.LABEL))) {
            return false;
        }
        if (beforeNames) {
            return Figures.countsUp(column, rows, column.times < 3);
        }
        if (labels != null || !frame.isFirst(column) || column.times < 3 || sieve.isIgnored(column)) {
            return false;
        }
        boolean counts = Figures.countsUp(column, rows, true);
        if (counts && column.times < TELLING_COUNT) {
            throw sieve.doubt(column, "could hold times, or number the rows");
        }
        return counts;
    }

    /** The rows that may hold times, once they are counted over the inner columns. */
    List<Band> innerRows(List<Band> rows, List<Band> columns) throws InputException {
        int lastOfTimes = -1;
        int gaps = 0;
        int[] innerBefore = new int[frame.columns.size() + 1];
        for (Band column : columns) {
            innerBefore[column.index + 1] = 1;
        }
        for (int column = 1; column < innerBefore.length; column++) {
            innerBefore[column] += innerBefore[column - 1];
        }
        for (Band row : rows) {
            row.countColumns(innerBefore);
            if (row.times > 0 && mayBeNamed(row) && !isCaption(row)) {
                gaps += lastOfTimes >= 0 && followsGap(row) ? 1 : 0;
                lastOfTimes = row.index;
            }
        }
        List<Band> inner = new ArrayList<>();
        boolean inFooter = false;
        for (Band row : rows) {
            boolean below = row.index > lastOfTimes;
            inFooter |= below && ((gaps == 0 && followsGap(row)) || row.heading.is(Kind.SUMMARY) || isFooter(row));
            boolean nameless = row.name.isEmpty() && labels != null;
            boolean unnumbered = numbering != null && numbering.cell(row) == Cell.EMPTY;
            if (sieve.isKept(row)) {
                inner.add(row);
            } else if ((inFooter
                            && row.cannotDos == 0
                            && (row.textsLikeNumbers == 0 || isFooter(row))
                            && (row.times == 0 || isCaption(row)))
                    || repeatsHeadings(row, columns)
                    || (row.times == 0 && (nameless || row.name.startsWith("# ") || isCaption(row)))
                    || (row.isEmpty() && unnumbered)) {
                sieve.setAside(row);
            } else {
                inner.add(row);
            }
        }
        checkEnd(inner, columns.size(), gaps);
        siftUnderTotal(inner, columns.size());
        return inner;
    }

    /** Refuses a few rows of figures that stand apart under the table, such as "Demand, 480". */
    private void checkEnd(List<Band> rows, int columns, int gaps) throws InputException {
        int start = rows.size();
        while (start > 0 && rows.get(start - 1).times <= 1 && !followsGap(rows.get(start - 1))) {
            start--;
        }
        Band first = start > 1 && rows.size() - start < LONGEST_FOOTER ? rows.get(start - 1) : null;
        if (first != null && gaps == 1 && columns > 1 && first.times == 1 && first.cannotDos == 0) {
            if (mayBeNamed(first) && !sieve.isKept(first) && !sieve.isIgnored(first)) {
                throw sieve.doubt(first, "stands apart with one number, so it could be a footer");
            }
        }
    }

    /** A few rows under the last total may be further figures, or may have been added late. */
    private void siftUnderTotal(List<Band> rows, int columns) throws InputException {
        int total = rows.size() - 1;
        while (total >= 0 && !(rows.get(total).heading.is(Kind.SUMMARY) && Sieve.says(rows.get(total), Term.SUM))) {
            total--;
        }
        int below = rows.size() - 1 - total;
        if (total < 2
                || below > Math.min(total, LONGEST_FOOTER)
                || Names.plain(rows.get(total).name).matches("(sub|sous|zwischen).*")) {
            return;
        }
        for (Band row : List.copyOf(rows.subList(total + 1, rows.size()))) {
            if (row.heading.is(Kind.NAME) && row.times > 0 && !sieve.isKept(row) && !sieve.isIgnored(row)) {
                if (row.times > 1 || row.cannotDos > 0 || columns == 1) {
                    throw sieve.doubt(row, "stands under a total, so it could be a footer");
                }
                rows.remove(row);
                sieve.setAside(row);
            }
        }
    }

    private static boolean mayBeNamed(Band row) {
        return !row.heading.is(Kind.SUMMARY) && !row.heading.is(Kind.TIME) && !row.heading.is(Kind.NOTES);
    }

    private boolean followsGap(Band row) {
        return row.index > frame.firstBodyRow && frame.grid.number(row.index) > frame.grid.number(row.index - 1) + 1;
    }

    private static boolean isCaption(Band row) {
        return row.name.endsWith(":") && row.times <= 1;
    }

    private boolean isFooter(Band row) {
        List<String> words = Heading.words(Names.plain(row.name));
        boolean marked = row.name.contains(":") || row.name.contains(" = ") || row.name.endsWith(".");
        boolean alone = frame.grid.separator() != Grid.NO_SEPARATOR && frame.grid.width(row.index) == 1;
        return marked
                || words.isEmpty()
                || !Character.isLetterOrDigit(row.name.charAt(0))
                || FOOTER_WORDS.contains(words.get(0))
                || (alone && words.size() > 3);
    }

    // A printed table repeats its headings on each page.
    private boolean repeatsHeadings(Band row, List<Band> columns) {
        boolean repeats = frame.header >= 0 && labels != null && row.name.equals(labels.name);
        for (int index = 0; repeats && index < columns.size(); index++) {
            Band column = columns.get(index);
            repeats = UserText.tidy(frame.grid.text(row.cell(column))).equals(column.name);
        }
        return repeats;
    }
}
