package tbapar;

/**
 * A MILP method cannot run here: its solver is missing, does not load or fails, or the model is too large for memory.
 * The message gives the cause and the remedy, and is fit to show to a user as it is.
 */
public final class SolverException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public SolverException(String message) {
        super(message);
    }
}
