package tbapar.cli;

import tbapar.Options;
import tbapar.Solver;

/** The plain jar's venue. */
final class ThisMachine implements Venue {
    @Override
    public Solver solver(Options options) {
        return new Solver(options);
    }
}
