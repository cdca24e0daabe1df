package tbapar.bench;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import tbapar.io.LineReader;
import tbapar.io.LineWriter;
import tbapar.model.Family;
import tbapar.model.Generator;
import tbapar.model.Line;
import tbapar.testing.Jvm;

/** The time to read a large line from each format, in a fresh JVM with a small heap, as a user's run does it. */
public final class Reading {
    private static final int ROUNDS = 11;
    private static final int OPERATORS = 500;

    private Reading() {}

    /** With a file, reads it and prints the seconds. With none, runs the benchmark. */
    public static void main(String[] args) throws IOException {
        if (args.length > 0) {
            long start = System.nanoTime();
            new LineReader().read(Path.of(args[0]));
            System.out.println((System.nanoTime() - start) / 1e9);
            return;
        }
        Path folder = Files.createTempDirectory("reading");
        try {
            Line large = Generator.generate(Family.NOISY, 5000, OPERATORS, 1);
            Line small = Generator.generate(Family.NOISY, 500, OPERATORS, 1);
            List<Path> files = List.of(
                    published(large, folder.resolve("5000x500.txt")),
                    csv(large, folder.resolve("5000x500.csv")),
                    csv(small, folder.resolve("500x500.csv")),
                    transposed(large, folder.resolve("transposed.csv")));
            double[] seconds = Measure.medians(
                    ROUNDS,
                    files.stream()
                            .<DoubleSupplier>map(file -> () -> seconds(file))
                            .toArray(DoubleSupplier[]::new));
            Measure.print("published 5000x500  %.3f s", seconds[0]);
            Measure.print(
                    "CSV 5000x500        %.3f s, %.2f times the published format", seconds[1], seconds[1] / seconds[0]);
            Measure.print(
                    "CSV 500x500         %.3f s; ten times the cells cost %.1f times",
                    seconds[2], seconds[1] / seconds[2]);
            Measure.print(
                    "CSV transposed      %.3f s, %.2f times the published format", seconds[3], seconds[3] / seconds[0]);
            Measure.print("CSV pairs 5000x500  %.3f s, one run", seconds(pairs(large, folder.resolve("pairs.csv"))));
            Measure.print(
                    "xlsx 5000x500       %.3f s, one run", seconds(workbook(large, folder.resolve("5000x500.xlsx"))));
        } finally {
            try (Stream<Path> files = Files.list(folder)) {
                files.forEach(file -> file.toFile().delete());
            }
            Files.delete(folder);
        }
    }

    private static double seconds(Path file) {
        try {
            Process process = Jvm.java(
                            "-Xmx256m", "-cp", System.getProperty("java.class.path"), Reading.class.getName(), file)
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            return Double.parseDouble(process.inputReader().readLine());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String time(Line line, int task, int operator) {
        return line.toTime(line.units(task, operator)).toPlainString();
    }

    private static Path published(Line line, Path file) throws IOException {
        try (BufferedWriter out = Files.newBufferedWriter(file)) {
            LineWriter.write(line, new long[line.tasks()], out);
        }
        return file;
    }

    private static Path csv(Line line, Path file) throws IOException {
        try (BufferedWriter out = Files.newBufferedWriter(file)) {
            for (int task = -1; task < line.tasks(); task++) {
                out.write(task < 0 ? "Task" : "\nFit part " + task);
                for (int operator = 0; operator < line.operators(); operator++) {
                    out.write("," + (task < 0 ? "Person " + operator : time(line, task, operator)));
                }
            }
        }
        return file;
    }

    private static Path transposed(Line line, Path file) throws IOException {
        try (BufferedWriter out = Files.newBufferedWriter(file)) {
            for (int operator = -1; operator < line.operators(); operator++) {
                out.write(operator < 0 ? "Operator" : "\nPerson " + operator);
                for (int task = 0; task < line.tasks(); task++) {
                    out.write("," + (operator < 0 ? "Fit part " + task : time(line, task, operator)));
                }
            }
        }
        return file;
    }

    private static Path pairs(Line line, Path file) throws IOException {
        try (BufferedWriter out = Files.newBufferedWriter(file)) {
            out.write("Task,Operator,Time\n");
            for (int task = 0; task < line.tasks(); task++) {
                for (int operator = 0; operator < line.operators(); operator++) {
                    out.write("Fit part " + task + ",Person " + operator + "," + time(line, task, operator) + "\n");
                }
            }
        }
        return file;
    }

    private static Path workbook(Line line, Path file) throws IOException {
        try (OutputStream out = Files.newOutputStream(file);
                Workbook workbook = new Workbook(out, "bench", null)) {
            Worksheet sheet = workbook.newWorksheet("Times");
            sheet.value(0, 0, "Task");
            for (int operator = 0; operator < line.operators(); operator++) {
                sheet.value(0, operator + 1, "Person " + operator);
            }
            for (int task = 0; task < line.tasks(); task++) {
                sheet.value(task + 1, 0, "Fit part " + task);
                for (int operator = 0; operator < line.operators(); operator++) {
                    sheet.value(task + 1, operator + 1, line.toTime(line.units(task, operator)));
                }
            }
        }
        return file;
    }
}
