package tbapar.cli;

import tbapar.Options;
import tbapar.Solver;
import tbapar.study.Runner;

/** Where the commands' runs execute: on this machine, or on a cluster. */
public interface Venue {
    /** A solver whose search runs here. */
    Solver solver(Options options);

    /** What does a study's runs here. */
    Runner runner();

    /** Lets go of whatever the runs needed. It is called once, when the command has ended. */
    default void close() {}
}
