package tbapar.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import tbapar.io.LineReader;
import tbapar.model.Line;

/** The lines with known answers that are not ours to ship, in the folder that TBA_TEST_DATA names. */
public final class TestData {
    /** A line with its row of expected.csv. */
    public record Known(Line line, Map<String, String> expected) {}

    private TestData() {}

    public static boolean isPresent() {
        String root = System.getenv("TBA_TEST_DATA");
        return root != null && !root.isBlank();
    }

    /** Skips the calling test if there is no data. */
    public static Path folder(String name) {
        assumeTrue(isPresent(), "TBA_TEST_DATA is not set, and these lines are not in the repository");
        return Path.of(System.getenv("TBA_TEST_DATA"), name);
    }

    public static List<Known> lines(String folderName) throws IOException {
        Path folder = folder(folderName);
        List<String> rows = Files.readAllLines(folder.resolve("expected.csv"));
        String[] headings = rows.get(0).split(",", -1);
        List<Known> lines = new ArrayList<>();
        for (String row : rows.subList(1, rows.size())) {
            String[] cells = row.split(",", -1);
            Map<String, String> expected = new HashMap<>();
            for (int column = 0; column < cells.length; column++) {
                expected.put(headings[column], cells[column]);
            }
            lines.add(new Known(new LineReader().read(folder.resolve(cells[0] + ".txt")), expected));
        }
        return lines;
    }
}
