package tbapar.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** A file that cannot be read or written as asked. The message is fit to show to a user as it is. */
public final class InputException extends IOException {
    private static final long serialVersionUID = 1;

    /** The message gives the place, the cause and the remedy. */
    public InputException(String message) {
        super(message);
    }

    static InputException of(Object place, String action, IOException failure, String remedy) {
        InputException exception =
                new InputException(place + ": cannot " + action + ": " + why(failure) + ". " + remedy);
        exception.initCause(failure);
        return exception;
    }

    private static String why(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        return String.valueOf(failure instanceof FileSystemException known ? known.getReason() : failure.getMessage());
    }
}
