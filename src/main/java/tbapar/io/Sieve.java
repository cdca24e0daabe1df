package tbapar.io;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import tbapar.io.Heading.Kind;
import tbapar.text.UserText;

/** Sets aside the rows and columns that are neither tasks nor operators, and refuses those that could be either. */
final class Sieve {
    // These headings of notes and numbers are also things that a worker does.
    private static final Set<String> ALSO_TASKS = Set.of(
            "position",
            "order",
            "code",
            "machine",
            "tool",
            "index",
            "date",
            "label",
            "process",
            "weight",
            "level",
            "cycle");
    // With fewer different values than this, a sum or a mean may fit by chance.
    private static final int TELLING_VARIETY = 5;

    private static final int INITIALS = 2;

    private final Choices choices;
    private final Remarks remarks;
    private final List<Band> aside = new ArrayList<>();

    Sieve(Choices choices, Remarks remarks) {
        this.choices = choices;
        this.remarks = remarks;
    }

    void setAside(Band band) {
        aside.add(band);
    }

    boolean isKept(Band band) {
        return choices.keeps(band.name);
    }

    boolean isIgnored(Band band) {
        return choices.ignores(band.name);
    }

    List<Band> operatorsByHeading(List<Band> bands) {
        boolean anyPlainName = false;
        boolean anyLowerCase = false;
        boolean namesSayTime = false;
        boolean namesAreInitials = true;
        for (Band band : bands) {
            boolean isPlainName = band.heading.is(Kind.NAME) && band.times > 0;
            anyPlainName |= isPlainName;
            namesSayTime |= isPlainName && says(band, Term.TIME);
            namesAreInitials &= !isPlainName || band.name.length() <= INITIALS;
            anyLowerCase |= !band.name.equals(band.name.toUpperCase(Locale.ROOT));
        }
        List<Band> operators = new ArrayList<>();
        for (Band band : bands) {
            boolean isOperator = switch (band.heading.kind()) {
                case BLANK, NAME -> true;
                // Where every heading is like "Ana average", they are the operators.
                case PARTLY_SUMMARY -> !anyPlainName;
                // In capitals, it is the standard allowed minutes of the clothing trade.

                case FIGURE_OR_NAME ->
                    !(anyLowerCase && band.name.startsWith("SAM")) && (namesSayTime || !says(band, Term.TIME));
                // Among JS and MK, SD is no standard deviation.
                case LABEL, NUMBER, NOTES, TIME, SUMMARY ->
                    anyPlainName && namesAreInitials && band.name.matches("[A-Z]{2}");
            };
            sort(band, isOperator, operators);
        }
        return operators;
    }

    List<Band> tasksByHeading(List<Band> bands) {
        int first = bands.size();
        int last = -1;
        for (int index = 0; index < bands.size(); index++) {
            if (bands.get(index).heading.is(Kind.NAME) && bands.get(index).times > 0) {
                first = Math.min(first, index);
                last = index;
            }
        }
        List<Band> tasks = new ArrayList<>();
        for (int index = 0; index < bands.size(); index++) {
            Band band = bands.get(index);
            boolean amongTasks = index > first && index < last;
            boolean isTask = switch (band.heading.kind()) {
                case BLANK, NAME, PARTLY_SUMMARY -> true;
                case LABEL, NUMBER, NOTES, TIME ->
                    band.times > 0 && (amongTasks || ALSO_TASKS.contains(Names.key(band.name)));
                case FIGURE_OR_NAME -> amongTasks;
                case SUMMARY -> false;
            };
            sort(band, isTask, tasks);
        }
        return tasks;
    }

    private void sort(Band band, boolean belongs, List<Band> kept) {
        (isKept(band) || (belongs && !isIgnored(band)) ? kept : aside).add(band);
    }

    /** Takes out an operator called Max whose times are the others' maxima, and the like. */
    void siftOperators(List<Band> operators, List<Band> tasks) throws InputException {
        List<Band> doubtful = new ArrayList<>();
        List<Band> others = new ArrayList<>();
        for (Band band : operators) {
            (band.heading.is(Kind.FIGURE_OR_NAME) && !isKept(band) ? doubtful : others).add(band);
        }
        Band max = null;
        Band min = null;
        for (Band band : doubtful) {
            List<Band> people = new ArrayList<>(operators);
            people.remove(band);
            boolean isMean = Figures.variety(band, tasks, TELLING_VARIETY) >= TELLING_VARIETY
                    && Figures.isMean(band, people, tasks);
            if (isMean || Figures.isExtreme(band, others, tasks) || Figures.isExtreme(band, people, tasks)) {
                operators.remove(band);
                aside.add(band);
            } else {
                max = Names.plain(band.name).contains("max") ? band : max;
                min = Names.plain(band.name).contains("min") ? band : min;
                remarks.note(band.description() + " is read as an operator. If it is not one, give "
                        + option("--ignore", band) + ".");
            }
        }
        if (max != null && min != null && tasks.size() >= TELLING_VARIETY && Figures.isNeverAbove(min, max, tasks)) {
            throw doubt(max, "could be an operator, or with " + UserText.quoted(min.name) + " a range of times");
        }
        siftLast(operators, tasks, "an operator");
    }

    /** Takes out totals whose headings do not give them away. */
    void siftTasks(List<Band> tasks, List<Band> operators) throws InputException {
        List<Band> kept = new ArrayList<>();
        int sectionStart = 0;
        for (Band band : tasks) {
            if (!band.heading.is(Kind.PARTLY_SUMMARY) || !says(band, Term.SUM) || isKept(band)) {
                kept.add(band);
                continue;
            }
            List<Band> section = kept.subList(sectionStart, kept.size());
            boolean isLast = band.index == tasks.get(tasks.size() - 1).index;
            if (isFigure(band, section, operators) || (isLast && isFigure(band, kept, operators))) {
                aside.add(band);
                sectionStart = kept.size();
            } else {
                if (isLast
                        && kept.size() > 1
                        && kept.stream().allMatch(task -> Figures.isNeverAbove(task, band, operators))) {
                    throw doubt(band, "could be a task, or a total that is out of date");
                }
                kept.add(band);
                if (isLast) {
                    remarks.note(band.description() + " is read as a task. If it is not one, give "
                            + option("--ignore", band) + ".");
                }
            }
        }
        tasks.clear();
        tasks.addAll(kept);
        siftLast(tasks, operators, "a task");
    }

    static boolean says(Band band, Term term) {
        for (String word : Heading.words(Names.plain(band.name))) {
            if (Term.of(word) == term) {
                return true;
            }
        }
        return false;
    }

    private static boolean isFigure(Band band, List<Band> of, List<Band> crossing) {
        return Figures.isSum(band, of, crossing) || Figures.isMean(band, of, crossing);
    }

    private void siftLast(List<Band> bands, List<Band> crossing, String what) throws InputException {
        boolean othersHaveNames = !bands.isEmpty() && !bands.get(0).name.isEmpty();
        while (bands.size() > 2) {
            Band last = bands.get(bands.size() - 1);
            List<Band> others = bands.subList(0, bands.size() - 1);
            boolean unnamed = last.name.isEmpty() && othersHaveNames;
            if (unnamed && (isFigure(last, others, crossing) || isAfterFigure(last, others, crossing))) {
                aside.add(bands.remove(bands.size() - 1));
                continue;
            }
            int variety = Figures.variety(last, crossing, TELLING_VARIETY);
            boolean telling = variety >= TELLING_VARIETY || (variety >= 2 && others.size() + 1 >= TELLING_VARIETY);
            boolean isSum = telling && Figures.isSum(last, others, crossing);
            boolean isMean = variety >= TELLING_VARIETY && Figures.isMean(last, others, crossing);
            if ((isSum || isMean) && !isKept(last) && !last.name.isEmpty()) {
                throw doubt(
                        last, "could be " + what + ", but holds the " + (isSum ? "sums" : "means") + " of the others");
            }
            return;
        }
    }

    // As in an unnamed row of means under an unnamed row of sums.
    private static boolean isAfterFigure(Band band, List<Band> others, List<Band> crossing) {
        return others.get(others.size() - 1).name.isEmpty()
                && isFigure(band, others.subList(0, others.size() - 1), crossing);
    }

    InputException doubt(Band band, String doubt) {
        return remarks.fault(
                band.place(),
                band.name.isEmpty()
                        ? "this " + doubt + ". Give it a name, or delete it."
                        : UserText.quoted(band.name) + " " + doubt + ". Give " + option("--ignore", band)
                                + " to set it aside, or " + option("--keep", band) + ".");
    }

    static String option(String option, Band band) {
        return option + " " + UserText.quoted(band.name);
    }

    void noteWhatIsAside() {
        aside.sort(Comparator.<Band, Boolean>comparing(band -> band.isRow).thenComparingInt(band -> band.index));
        List<String> descriptions = new ArrayList<>();
        for (Band band : aside) {
            descriptions.add(band.description());
        }
        if (!descriptions.isEmpty()) {
            remarks.note("set aside as neither task nor operator: " + UserText.list(descriptions)
                    + ". To have one read, give --keep and its name.");
        }
    }
}
