package tbapar.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import tbapar.model.Line;

/** Reads lines from files and streams. Immutable and thread-safe. */
public final class LineReader {
    private final Consumer<String> notes;

    /** A reader that keeps its notes to itself. */
    public LineReader() {
        this(note -> {});
    }

    private LineReader(Consumer<String> notes) {
        this.notes = notes;
    }

    /** A reader that passes on what a user should know about a file that it accepts, such as a rounded digit. */
    public LineReader withNotes(Consumer<String> notes) {
        return new LineReader(notes);
    }

    /** Reads a file. The line is named after it, without the extension. */
    public Line read(Path file) throws InputException {
        String source = UserText.printable(file.toString());
        if (Files.isDirectory(file)) {
            throw new InputException(source + ": this is a folder. Name a file in it.");
        }
        try (InputStream in = Files.newInputStream(file)) {
            long size = Files.isRegularFile(file) ? Files.size(file) : Long.MAX_VALUE;
            return read(in, source, size, withoutExtension(String.valueOf(file.getFileName())));
        } catch (IOException e) {
            throw unreadable(source, e);
        }
    }

    /** Reads a stream to its end, and leaves it open. The name is the line's, and the stream's in messages. */
    public Line read(InputStream in, String name) throws InputException {
        String source = UserText.printable(name);
        try {
            return read(in, source, Long.MAX_VALUE, name);
        } catch (IOException e) {
            throw unreadable(source, e);
        }
    }

    private Line read(InputStream in, String source, long size, String name) throws IOException {
        return new PublishedReader(TextDecoder.open(in), source, size, notes).read(name);
    }

    private static String withoutExtension(String fileName) {
        int dot = fileName.lastIndexOf('.');
        return dot > 0 ? fileName.substring(0, dot) : fileName;
    }

    private static InputException unreadable(String source, IOException failure) {
        return failure instanceof InputException known
                ? known
                : InputException.of(source, "read it", failure, "Check the path and its permissions.");
    }
}
