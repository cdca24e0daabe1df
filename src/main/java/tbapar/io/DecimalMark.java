package tbapar.io;

/** What stands before a time's decimals. The other mark then separates thousands. */
public enum DecimalMark {
    /** As in 1,234.5. */
    POINT,
    /** As in 1.234,5. */
    COMMA
}
