package tbapar.io;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** What the words of a row's or a column's heading say about it. */
record Heading(Kind kind, Subject subject) {
    enum Kind {
        BLANK,
        /** Nothing but the name of a task or a person. */
        NAME,
        /** Stands over names, as "Task" or "Description" does. */
        LABEL,
        NUMBER,
        NOTES,
        TIME,
        /** A total, an average or a standard time. */
        SUMMARY,
        /** A word for a summary among others, as in "Total line 2" or "Standard screws". */
        PARTLY_SUMMARY,
        /** Such as Max. */
        FIGURE_OR_NAME
    }

    enum Subject {
        NONE,
        TASKS,
        OPERATORS,
        TASKS_THEN_OPERATORS,
        OPERATORS_THEN_TASKS
    }

    private static final Heading NAME = new Heading(Kind.NAME, Subject.NONE);
    private static final int LONGEST = 80;

    static Heading of(String text) {
        if (text.length() > LONGEST) {
            return NAME;
        }
        String plain = Names.plain(withoutCamelCase(Unit.stripFrom(text.strip())));
        if (plain.indexOf('°') >= 0 || plain.indexOf('.') >= 0 || plain.indexOf('(') >= 0) {
            plain = plain.replace("n°", "no ").replace("n.o", "no ").replace("(s)", "");
        }
        // A data frame's export gives this heading to a column that had none.
        if (plain.isEmpty() || plain.startsWith("unnamed:")) {
            return new Heading(text.isBlank() || !plain.isEmpty() ? Kind.BLANK : Kind.TIME, Subject.NONE);
        }
        List<String> words = words(plain.equals("#") || plain.endsWith(" #") ? plain + "no" : plain);
        Set<Term> terms = EnumSet.noneOf(Term.class);
        Subject subject = Subject.NONE;
        int unknown = 0;
        for (int index = 0; index < words.size(); index++) {
            String word = words.get(index);
            Term term = word.endsWith("nummer") ? Term.NUMBER : Term.of(word);
            boolean isLast = index == words.size() - 1;
            if (isUnit(word, terms)) {
                terms.add(Term.TIME);
            } else if (term == null || (term == Term.FILLER && isLast && word.length() <= 3)) {
                unknown += !isLast && (word.equals("d") || word.equals("l")) ? 0 : 1;
            } else {
                terms.add(term);
                subject = with(subject, term);
            }
        }
        if (unknown > 0) {
            boolean hasSummary = terms.contains(Term.SUM) || terms.contains(Term.NORM) || plain.endsWith("zeit");
            return new Heading(hasSummary ? Kind.PARTLY_SUMMARY : Kind.NAME, subject);
        }
        return new Heading(kind(terms), subject);
    }

    private static String withoutCamelCase(String text) {
        for (int index = 1; index < text.length(); index++) {
            if (Character.isUpperCase(text.charAt(index)) && Character.isLowerCase(text.charAt(index - 1))) {
                String spaced = text.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ");
                // A known word in odd case is still that word.
                return Term.of(Names.plain(text)) == null ? spaced : text;
            }
        }
        return text;
    }

    // Alone or after a name, "s" and "min" are more likely an initial and a person.
    private static boolean isUnit(String word, Set<Term> before) {
        boolean afterFigure = before.contains(Term.TIME) || before.contains(Term.SUM) || before.contains(Term.NORM);
        return Unit.spelled(word) != null && (afterFigure || word.length() > "hours".length());
    }

    private static Subject with(Subject soFar, Term term) {
        if (term == Term.TASK) {
            return soFar == Subject.NONE
                    ? Subject.TASKS
                    : soFar == Subject.OPERATORS ? Subject.OPERATORS_THEN_TASKS : soFar;
        }
        if (term == Term.OPERATOR) {
            return soFar == Subject.NONE
                    ? Subject.OPERATORS
                    : soFar == Subject.TASKS ? Subject.TASKS_THEN_OPERATORS : soFar;
        }
        return soFar;
    }

    private static Kind kind(Set<Term> terms) {
        if (terms.contains(Term.SUM) || terms.contains(Term.NORM)) {
            return Kind.SUMMARY;
        }
        if (terms.contains(Term.FIGURE_OR_NAME)) {
            return Kind.FIGURE_OR_NAME;
        }
        if (terms.contains(Term.TIME)) {
            return Kind.TIME;
        }
        if (terms.contains(Term.NOTES)) {
            return Kind.NOTES;
        }
        if (terms.contains(Term.NUMBER)) {
            return Kind.NUMBER;
        }
        boolean label = terms.contains(Term.TASK) || terms.contains(Term.OPERATOR) || terms.contains(Term.LABEL);
        return label ? Kind.LABEL : Kind.NAME;
    }

    static List<String> words(String plain) {
        List<String> words = new ArrayList<>();
        for (int index = 0, start = 0; index <= plain.length(); index++) {
            char c = index < plain.length() ? plain.charAt(index) : ' ';
            if (!Character.isLetterOrDigit(c) && c != '∑' && c != '⌀') {
                if (index > start) {
                    words.add(plain.substring(start, index));
                }
                start = index + 1;
            }
        }
        return words;
    }

    boolean is(Kind other) {
        return kind == other;
    }

    /** Whether it stands over the names or numbers of tasks or operators, as "Task" and "Operator ID" do. */
    boolean isCorner() {
        return (kind == Kind.LABEL || kind == Kind.NUMBER) && subject != Subject.NONE;
    }

    /** Whether it could be what a task or a person is called. */
    boolean mayBeName() {
        return kind == Kind.NAME || kind == Kind.PARTLY_SUMMARY || kind == Kind.FIGURE_OR_NAME;
    }
}
