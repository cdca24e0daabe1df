package tbapar.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tbapar.io.LineWriter;

class GeneratorTest {
    // The sizes are those of the paper's Table 1.
    @ParameterizedTest
    @CsvSource({
        "1,37,13",
        "2,32,15",
        "3,27,13",
        "4,22,15",
        "5,42,10",
        "6,37,13",
        "7,32,14",
        "8,27,11",
        "9,22,10",
        "10,42,10"
    })
    void eachLookAlikeIsTheLineOfItsSeed(int seed, int tasks, int operators) throws IOException {
        StringWriter text = new StringWriter();
        LineWriter.write(
                Generator.generate(Family.NOISY, tasks, operators, seed), Generator.standardUnits(tasks, seed), text);
        assertEquals(Files.readString(Path.of("instances", "tba" + seed + "-like.txt")), text.toString());
    }

    @Test
    void noisyTimesFollowTheirDistribution() {
        int tasks = 50_000;
        assertEquals(
                0.423,
                Arrays.stream(Generator.standardUnits(tasks, 1)).average().orElseThrow() / 1e6,
                0.005);
        Line line = Generator.generate(Family.NOISY, tasks, 1, 1);
        // A draw from N(0.423, 0.462) is not positive 18% of the time.
        long replaced = IntStream.range(0, tasks)
                .filter(task -> line.units(task, 0) == 100_000)
                .count();
        assertEquals(0.18, replaced / (double) tasks, 0.01);
    }

    @ParameterizedTest
    @CsvSource({"SPEED,1,0.1", "SKILL,6,0.2"})
    void paceIsSteadyWithinAZone(Family family, int zones, double jitter) {
        int tasks = 6000;
        Line line = Generator.generate(family, tasks, 3, 2);
        long[] standard = Generator.standardUnits(tasks, 2);
        for (int zone = 0; zone < zones; zone++) {
            DoubleSummaryStatistics pace = IntStream.range(zone * tasks / zones, (zone + 1) * tasks / zones)
                    .mapToDouble(task -> line.units(task, 2) / (double) standard[task])
                    .summaryStatistics();
            assertTrue(pace.getAverage() > 0.59 && pace.getAverage() < 1.82);
            assertEquals((1 + jitter) / (1 - jitter), pace.getMax() / pace.getMin(), 0.02);
        }
    }
}
