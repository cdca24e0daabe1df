package tbapar.io;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import tbapar.text.UserText;

/** Opens what is to be read, turns each failure into one message, and passes on the notes of a file that is accepted. */
final class InputFile {
    interface Parser<T> {
        T parse(Content content, Remarks remarks) throws IOException;
    }

    private InputFile() {}

    static <T> T read(Path file, Consumer<String> notes, Parser<T> parser) throws InputException {
        Remarks remarks = new Remarks(UserText.printable(file.toString()));
        if (Files.isDirectory(file)) {
            throw remarks.fault("this is a folder. Name a file in it.");
        }
        try (InputStream in = open(file)) {
            return read(
                    in, Files.isRegularFile(file) ? Files.size(file) : Content.UNKNOWN_SIZE, remarks, notes, parser);
        } catch (IOException e) {
            throw unreadable(remarks, e);
        }
    }

    // A channel words a failure better, but its classes take longer to load than a small line takes to solve.
    private static InputStream open(Path file) throws IOException {
        boolean plain = file.getFileSystem().equals(FileSystems.getDefault())
                && file.toFile().isFile()
                && file.toFile().canRead();
        return plain ? new FileInputStream(file.toFile()) : Files.newInputStream(file);
    }

    static <T> T read(InputStream in, String name, Consumer<String> notes, Parser<T> parser) throws InputException {
        return read(in, Content.UNKNOWN_SIZE, new Remarks(UserText.printable(name)), notes, parser);
    }

    private static <T> T read(InputStream in, long size, Remarks remarks, Consumer<String> notes, Parser<T> parser)
            throws InputException {
        T value;
        try {
            value = parser.parse(new Content(in, size, remarks), remarks);
        } catch (IOException e) {
            throw unreadable(remarks, e);
        } catch (OutOfMemoryError e) {
            // All that the parser held is garbage by now, so there is room to say so.
            throw remarks.heapFault();
        }
        for (String note : remarks.notes()) {
            notes.accept(note);
        }
        return value;
    }

    private static InputException unreadable(Remarks remarks, IOException failure) {
        return failure instanceof InputException known
                ? known
                : InputException.of(remarks.source(), "read it", failure, "Check the path and its permissions.");
    }
}
