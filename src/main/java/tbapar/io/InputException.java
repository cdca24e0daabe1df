package tbapar.io;

import java.io.IOException;
import tbapar.text.FileFault;

/** A file that cannot be read or written as asked. The message is fit to show to a user as it is. */
public final class InputException extends IOException {
    private static final long serialVersionUID = 1;

    /** The message gives the place, the cause and the remedy. */
    public InputException(String message) {
        super(message);
    }

    static InputException of(Object place, String action, IOException failure, String remedy) {
        InputException exception = new InputException(FileFault.message(place, action, failure, remedy));
        exception.initCause(failure);
        return exception;
    }
}
