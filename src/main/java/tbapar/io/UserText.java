package tbapar.io;

/** Makes a user's text safe to show or store. */
final class UserText {
    private static final int LONGEST_QUOTE = 40;

    private UserText() {}

    /** The text with each character that could steer a terminal replaced. */
    static String printable(CharSequence text) {
        StringBuilder safe = new StringBuilder(text);
        for (int index = 0; index < safe.length(); index++) {
            char c = safe.charAt(index);
            boolean reordersText = (c >= 0x202A && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
            if (Character.isISOControl(c) || reordersText) {
                safe.setCharAt(index, Character.isWhitespace(c) ? ' ' : '?');
            }
        }
        return safe.toString();
    }

    /** The text in quotes, printable and short enough for a message. */
    static String quoted(CharSequence text) {
        return text.length() > LONGEST_QUOTE
                ? '"' + printable(text.subSequence(0, LONGEST_QUOTE)) + "...\""
                : '"' + printable(text) + '"';
    }

    /** The text as a spreadsheet cell that is never taken for a formula. */
    static String inert(String text) {
        String safe = printable(text);
        String trimmed = safe.stripLeading();
        return !trimmed.isEmpty() && "=+-@".indexOf(trimmed.charAt(0)) >= 0 ? "'" + safe : safe;
    }
}
