package tbapar.io;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How the user has settled what a table may leave in doubt. Null leaves it to the content.
 *
 * @param ignored the names of rows and columns to set aside
 * @param kept the names of rows and columns that are tasks or operators, whatever they look like
 */
record Choices(
        @Nullable Layout layout,
        @Nullable DecimalMark decimalMark,
        @Nullable String sheet,
        List<String> ignored,
        List<String> kept) {
    static final Choices NONE = new Choices(null, null, null, List.of(), List.of());

    boolean ignores(String name) {
        return lists(ignored, name);
    }

    boolean keeps(String name) {
        return lists(kept, name);
    }

    private static boolean lists(List<String> names, String name) {
        for (int index = 0; index < names.size(); index++) {
            if (Names.looksLike(names.get(index), name)) {
                return true;
            }
        }
        return false;
    }
}
