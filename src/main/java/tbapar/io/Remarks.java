package tbapar.io;

import java.util.LinkedHashSet;
import java.util.Set;
import tbapar.text.UserText;

/** What there is to say about one file. Notes wait until it is accepted, so that a refusal is the only message. */
final class Remarks {
    private String source;
    private final Set<String> notes = new LinkedHashSet<>();

    Remarks(String source) {
        this.source = source;
    }

    String source() {
        return source;
    }

    /** From now on, places are on this sheet. */
    void onSheet(String sheet) {
        source += ", sheet " + UserText.quoted(sheet);
    }

    void note(String text) {
        notes.add(source + ": " + text);
    }

    void note(String place, String text) {
        notes.add(source + ", " + place + ": " + text);
    }

    Set<String> notes() {
        return notes;
    }

    InputException fault(String causeAndRemedy) {
        return new InputException(source + ": " + causeAndRemedy);
    }

    InputException fault(String place, String causeAndRemedy) {
        return new InputException(source + ", " + place + ": " + causeAndRemedy);
    }

    InputException heapFault() {
        long megabytes = Runtime.getRuntime().maxMemory() / Limits.MEGABYTE;
        return fault("the file does not fit in the heap of " + megabytes + " MB. Start Java with -Xmx" + 4 * megabytes
                + "m or more, or split the line.");
    }
}
