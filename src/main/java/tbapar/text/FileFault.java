package tbapar.text;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Words a failed file operation for a user. */
public final class FileFault {
    private FileFault() {}

    /** The place, the cause and the remedy. */
    public static String message(Object place, String action, IOException failure, String remedy) {
        return place + ": cannot " + action + ": " + why(failure) + ". " + remedy;
    }

    private static String why(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (failure instanceof FileAlreadyExistsException) {
            return "a file has that name";
        }
        return String.valueOf(failure instanceof FileSystemException known ? known.getReason() : failure.getMessage());
    }
}
