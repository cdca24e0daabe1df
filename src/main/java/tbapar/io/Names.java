package tbapar.io;

import java.text.Normalizer;
import java.util.AbstractList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import tbapar.model.Line;
import tbapar.text.UserText;

/**
 * Finds a line's tasks and operators by what a person calls them: a name, in any case and with or without accents, or
 * a number from 1. Where a name is a number too, the name wins, and {@code #3} means the third. Thread-safe.
 */
public final class Names {
    private Names() {}

    /** The task's index from 0. The exception for an unknown one names the nearest match. */
    public static int task(Line line, String nameOrNumber) throws InputException {
        return find(ofTasks(line), nameOrNumber, "task");
    }

    /** The operator's index from 0. The exception for an unknown one names the nearest match. */
    public static int operator(Line line, String nameOrNumber) throws InputException {
        return find(ofOperators(line), nameOrNumber, "operator");
    }

    /** " Did you mean X?" for the candidate that is nearest to a mistyped word, or nothing if none is near. */
    public static String suggestion(String typed, Collection<String> candidates) {
        return Spelling.suggestion(typed, candidates);
    }

    private static int find(List<String> names, String text, String what) throws InputException {
        int index = new NameIndex(names).find(text);
        if (index == NameIndex.SEVERAL) {
            throw new InputException(UserText.quoted(text) + " fits more than one " + what + ". Give its number.");
        }
        if (index == NameIndex.NONE) {
            String nearest = suggestion(text, names);
            String known = nearest.isEmpty() && !areNumbers(names)
                    ? " It has " + UserText.list(list(names.size(), at -> UserText.quoted(names.get(at)))) + "."
                    : nearest;
            throw new InputException("The line has no " + what + " " + UserText.quoted(text) + "." + known
                    + " Give a name, or a number from 1 to " + names.size() + ".");
        }
        return index;
    }

    static List<String> ofTasks(Line line) {
        return list(line.tasks(), line::taskName);
    }

    static List<String> ofOperators(Line line) {
        return list(line.operators(), line::operatorName);
    }

    /** The names of things that have none. */
    static List<String> numbers(int count) {
        return list(count, index -> Integer.toString(index + 1));
    }

    static boolean areNumbers(List<String> names) {
        return names.equals(numbers(names.size()));
    }

    private static List<String> list(int size, IntFunction<String> name) {
        return new AbstractList<>() {
            @Override
            public String get(int index) {
                return name.apply(index);
            }

            @Override
            public int size() {
                return size;
            }
        };
    }

    /** Two names are the same if their keys are: case and spacing do not count. */
    static String key(String name) {
        String lower = UserText.tidy(name).toLowerCase(Locale.ROOT);
        return isAscii(lower) ? lower : Normalizer.normalize(lower, Normalizer.Form.NFC);
    }

    /** The key without accents. */
    static String plain(String name) {
        String key = key(name);
        if (isAscii(key)) {
            return key;
        }
        StringBuilder plain = new StringBuilder();
        for (char c : Normalizer.normalize(key, Normalizer.Form.NFKD).toCharArray()) {
            if (Character.getType(c) != Character.NON_SPACING_MARK) {
                plain.append(c);
            }
        }
        return plain.toString().replace("ß", "ss");
    }

    /** Under LANG=C, Java replaces each byte of an argument that is not ASCII. */
    static boolean isGarbled(String typed) {
        return typed.indexOf('\uFFFD') >= 0;
    }

    /** What is left of a name that has been garbled. */
    static String asciiOutline(String name) {
        return key(name).replaceAll("[^\\x00-\\x7F]+", "?");
    }

    static boolean looksLike(String typed, String name) {
        return isGarbled(typed)
                ? asciiOutline(typed).equals(asciiOutline(name))
                : plain(typed).equals(plain(name));
    }

    private static boolean isAscii(String text) {
        for (int index = 0; index < text.length(); index++) {
            if (text.charAt(index) >= 0x80) {
                return false;
            }
        }
        return true;
    }
}
