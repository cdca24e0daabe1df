package tbapar.cli;

/** The exit codes that scripts rely on. */
final class ExitCode {
    static final int OK = 0;
    static final int BUG = 1;
    static final int BAD_INPUT = 2;
    static final int NO_PLAN = 3;

    private ExitCode() {}
}
