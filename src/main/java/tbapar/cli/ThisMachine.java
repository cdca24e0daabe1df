package tbapar.cli;

import tbapar.Options;
import tbapar.Solver;
import tbapar.study.LocalRunner;
import tbapar.study.Runner;

/** The plain jar's venue. */
final class ThisMachine implements Venue {
    @Override
    public Solver solver(Options options) {
        return new Solver(options);
    }

    @Override
    public Runner runner() {
        return new LocalRunner();
    }
}
