package tbapar.io;

import tbapar.text.UserText;

/** The versions of the formats that this release writes. It reads these and all earlier ones. */
final class Versions {
    static final int JSON_LINE = 1;
    static final int JSON_PLAN = 1;
    /** CSV and xlsx plans have the same columns. */
    static final int TABLE_PLAN = 1;

    private Versions() {}

    static void check(String found, int newest, String place, Remarks remarks) throws InputException {
        String whole = found.strip().replaceFirst("[.,]0+$", "");
        if (!whole.matches("[1-9][0-9]{0,8}") || Integer.parseInt(whole) > newest) {
            throw remarks.fault(
                    place,
                    "the format version is " + UserText.quoted(found) + ", but this tba-par reads up to version "
                            + newest + ". Use a newer tba-par, or correct the version.");
        }
    }
}
