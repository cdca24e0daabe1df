package tbapar.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.TimeUnit;

/** The jar's entry point: connects the command line to this process. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        run(args, new ThisMachine());
    }

    /** Runs the command in the venue, and ends the process. */
    public static void run(String[] args, Venue venue) {
        long startNanos = startNanos(args);
        WarmUp.startIfThereIsAProcessorToSpare();
        // Every option arrives as text, so picocli need not look for Groovy, java.sql or java.time.
        System.setProperty("picocli.disable.closures", "true");
        System.setProperty("picocli.converters.excludes", "java.*");
        Signals signals = new Signals();
        Terminal terminal = new Terminal(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8),
                StatusLine::hasTerminal);
        int exitCode = ExitCode.BUG;
        try {
            exitCode =
                    Cli.run(args, new Invocation(terminal, System::getenv, signals::catchSignals, venue, startNanos));
            venue.close();
        } finally {
            signals.finish(exitCode);
        }
        System.exit(exitCode);
    }

    // A user's time limit covers the JVM's own start. Asking for it is slow, so other runs do not.
    private static long startNanos(String[] args) {
        for (String arg : args) {
            if (arg.startsWith("--time-limit")) {
                long uptimeMillis = ManagementFactory.getRuntimeMXBean().getUptime();
                return System.nanoTime() - TimeUnit.MILLISECONDS.toNanos(uptimeMillis);
            }
        }
        return System.nanoTime();
    }
}
