package tbapar.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.util.Arrays;
import java.util.Formatter;
import java.util.Locale;
import java.util.function.DoubleSupplier;
import tbapar.testing.Jvm;

/** Timing and printing for the benchmarks. */
final class Measure {
    private Measure() {}

    static double seconds(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e9;
    }

    /** The wall-clock time of a fresh JVM with these arguments, which must exit with 0. */
    static double processSeconds(Object... args) {
        ProcessBuilder command = Jvm.java(args).redirectOutput(Redirect.DISCARD).redirectError(Redirect.DISCARD);
        return seconds(() -> {
            try {
                if (command.start().onExit().join().exitValue() != 0) {
                    throw new IllegalStateException(command.command() + " failed");
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    /** The median of each measurement. They take turns, so that a slow spell of the machine hits them alike. */
    static double[] medians(int rounds, DoubleSupplier... measurements) {
        double[][] samples = new double[measurements.length][rounds];
        for (int round = 0; round < rounds; round++) {
            for (int index = 0; index < measurements.length; index++) {
                samples[index][round] = measurements[index].getAsDouble();
            }
        }
        return Arrays.stream(samples).mapToDouble(Measure::median).toArray();
    }

    static double median(double[] samples) {
        return Arrays.stream(samples).sorted().toArray()[samples.length / 2];
    }

    static void print(String format, Object... values) {
        System.out.println(new Formatter(Locale.ROOT).format(format, values));
    }
}
