package tbapar.io;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import tbapar.text.UserText;

/** The tasks or the operators that a column of a list mentions, in the order of their first mention. */
final class Roster {
    private final Band column;
    private final String what;
    private final Choices choices;
    private final Remarks remarks;
    private final List<String> names = new ArrayList<>();
    private final Map<String, Integer> indexByText = new HashMap<>();
    private final Map<String, Integer> indexByPlainName = new HashMap<>();

    Roster(Band column, String what, Choices choices, Remarks remarks) {
        this.column = column;
        this.what = what;
        this.choices = choices;
        this.remarks = remarks;
    }

    /** Whether the row's cell names something to set aside. */
    boolean setsAside(int row) {
        String text = column.grid.text(row, column.index);
        if (indexByText.containsKey(text) || choices.keeps(text)) {
            return false;
        }
        return choices.ignores(text) || Heading.of(text).is(Heading.Kind.SUMMARY);
    }

    int indexOf(int row) throws InputException {
        String text = column.grid.text(row, column.index);
        Integer known = indexByText.get(text);
        if (known != null) {
            return known;
        }
        String place = column.grid.place(row, column.index, column.name);
        String name = MatrixTable.checkedName(UserText.tidy(text), place, what, remarks);
        int index = indexByPlainName.computeIfAbsent(Names.plain(name), plain -> names.size());
        if (index == names.size()) {
            names.add(name);
        } else if (!Names.key(name).equals(Names.key(names.get(index)))) {
            throw remarks.fault(
                    place,
                    UserText.quoted(name) + " differs from " + UserText.quoted(names.get(index))
                            + " only in its accents. Spell one " + what + " one way, or tell two apart.");
        }
        indexByText.put(text, index);
        return index;
    }

    List<String> names() {
        return names;
    }
}
