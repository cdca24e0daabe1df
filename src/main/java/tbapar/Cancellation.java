package tbapar;

/** Ends a solve early from any thread. The solve then returns its best plan so far. Thread-safe. */
public final class Cancellation {
    private volatile boolean cancelled;

    /** Makes a cancellation that has not been used yet. */
    public Cancellation() {}

    /** Stops every solve that has this object, now or later. */
    public void cancel() {
        cancelled = true;
    }

    public boolean isCancelled() {
        return cancelled;
    }
}
