package tbapar.engine.milp;

/** A solver that takes models one after another, until it is stopped. For one thread. */
interface Session extends AutoCloseable {
    /** Solves the model, and looks at the watch many times a second. */
    Answer solve(Request request, Findings findings, Watch watch);

    /** Returns when no process, thread or file of the solver is left. */
    @Override
    void close();
}
