package tbapar.cli;

import tbapar.Options;
import tbapar.Solver;

/** Where the commands' runs execute: on this machine, or on a cluster. */
public interface Venue {
    /** A solver whose search runs here. */
    Solver solver(Options options);
}
