package tbapar.io;

/** What a file may hold at most. The limits of a line itself are in {@link tbapar.model.Line#checkSize}. */
final class Limits {
    static final long MEGABYTE = 1 << 20;
    /** The formats that are read word by word, and never held as text. */
    static final long STREAMED_FILE_BYTES = 1024 * MEGABYTE;

    static final long TABLE_FILE_BYTES = 256 * MEGABYTE;
    static final long WORKBOOK_BYTES = 64 * MEGABYTE;
    static final long UNPACKED_WORKBOOK_BYTES = 512 * MEGABYTE;
    static final int WORKBOOK_PARTS = 10_000;
    /** Empty cells count, since they too take time to read. */
    static final int TABLE_CELLS = 50_000_000;
    /** As many as Excel allows. */
    static final int CELL_CHARACTERS = 32_767;

    static final int NAME_CHARACTERS = 1_000;
    static final int NUMBER_CHARACTERS = 200;
    static final int JSON_DEPTH = 32;

    private Limits() {}
}
