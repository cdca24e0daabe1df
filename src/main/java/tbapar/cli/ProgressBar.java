package tbapar.cli;

import java.io.IOException;
import java.io.PrintStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Consumer;
import tbapar.Options;
import tbapar.model.Metrics;
import tbapar.model.Progress;

/** One self-erasing line of progress, for a long run that a person is watching. */
final class ProgressBar implements Consumer<Progress>, AutoCloseable {
    private static final double FIRST_DRAW_SECONDS = 0.5;
    private static final double REDRAW_SECONDS = 0.1;
    private static final int BAR_WIDTH = 12;
    // A longer line would wrap on a narrow terminal, and could then not be erased.
    private static final int LINE_WIDTH = 79;

    private final Terminal terminal;
    private final Options options;
    private double nextDraw = FIRST_DRAW_SECONDS;
    private boolean drawn;

    ProgressBar(Terminal terminal, Options options) {
        this.terminal = terminal;
        this.options = options;
    }

    /** Whether this process writes its messages to a terminal, and its result to no pipe. */
    @SuppressWarnings("SystemConsoleNull") // On Java 17, 21 and 25 there is a console only on a terminal.
    static boolean hasTerminal() {
        try {
            String err = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
            String out = Files.readSymbolicLink(Path.of("/proc/self/fd/1")).toString();
            return (err.startsWith("/dev/pts/") || err.startsWith("/dev/tty")) && !out.startsWith("pipe:");
        } catch (IOException notLinux) {
            return System.console() != null;
        }
    }

    @Override
    public void accept(Progress progress) {
        double seconds = progress.metrics().seconds();
        if (seconds < nextDraw) {
            return;
        }
        if (!drawn && !terminal.isWatched().getAsBoolean()) {
            nextDraw = Double.POSITIVE_INFINITY;
            return;
        }
        nextDraw = seconds + REDRAW_SECONDS;
        drawn = true;
        int filled = (int) (BAR_WIDTH * Math.min(1, fractionDone(progress.metrics())));
        draw(String.format(
                Locale.ROOT,
                "[%s%s] %.1f s  best %s  bound %s  %,.0f it/s",
                "#".repeat(filled),
                ".".repeat(BAR_WIDTH - filled),
                seconds,
                progress.makespan().map(BigDecimal::toPlainString).orElse("-"),
                progress.lowerBound().map(BigDecimal::toPlainString).orElse("-"),
                progress.metrics().iterationsPerSecond()));
    }

    private double fractionDone(Metrics metrics) {
        double ofTime = options.timeLimit()
                .map(limit -> metrics.seconds() * 1e9 / Math.max(1, limit.toNanos()))
                .orElse(0.0);
        double restarts = metrics.restartsFinished() + (double) metrics.restartsCut();
        return Math.max(ofTime, restarts / options.restarts().orElse(Long.MAX_VALUE));
    }

    private void draw(String text) {
        PrintStream err = terminal.err();
        err.print("\r" + (text + " ".repeat(LINE_WIDTH)).substring(0, LINE_WIDTH) + "\r");
        err.flush();
    }

    @Override
    public void close() {
        if (drawn) {
            draw("");
        }
    }
}
