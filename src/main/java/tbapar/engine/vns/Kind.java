package tbapar.engine.vns;

import java.util.Locale;

/** The neighbourhoods by name, in the order in which the search tries them. */
public enum Kind {
    SWAP,
    SHORT_SHIFT,
    LONG_SHIFT,
    SHORT_REASSIGN,
    LONG_REASSIGN,
    REORDER,
    REBUILD;

    /** The name in results and meters. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
