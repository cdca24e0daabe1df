package tbapar.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** GLPK's own program, as an independent reader of exported models. */
public final class Glpsol {
    /** What it made of a file. The state is o for optimal, and n for no solution. */
    public record Solved(long rows, long columns, String state, double objective) {}

    private Glpsol() {}

    /** Solves the file, which it must read without a warning. The format is an option such as --lp. */
    public static Solved solve(String format, Path file) throws IOException {
        Tools.find("glpsol");
        Path solution = file.resolveSibling("solution");
        Process process = new ProcessBuilder("glpsol", format, file.toString(), "--write", solution.toString())
                .redirectErrorStream(true)
                .start();
        String log = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertEquals(0, process.onExit().join().exitValue(), log);
        assertFalse(log.contains("warning"), log);
        List<String> summary = Files.readAllLines(solution).stream()
                .filter(line -> line.startsWith("s mip "))
                .flatMap(line -> List.of(line.split(" ", -1)).stream())
                .toList();
        return new Solved(
                Long.parseLong(summary.get(2)),
                Long.parseLong(summary.get(3)),
                summary.get(4),
                Double.parseDouble(summary.get(5)));
    }
}
