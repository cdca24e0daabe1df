package tbapar.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tbapar.testing.TestData;

/** The way from a planner's file to a plan, and on to the next day's. */
@Timeout(60)
class PlannersTest {
    // By hand: each takes the one task that they do in 1; without Júlia, Ana takes a and b in 1 + 3.
    private static final String TABLE = "Task,Ana,Júlia,Rui\na,1,9,9\nb=c,3,1,5\nd,9,9,1";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            clean.csv                   | 0 | makespan 183.0, optimal;12 tasks, 4 operators;Temporário;Inspeção final
            excel-brazil.csv            | 0 | makespan 183.0, optimal;12 tasks, 4 operators;Temporário;Inspeção final
            extra-columns.csv           | 0 | makespan 183.0, optimal;12 tasks, 4 operators;"Standard time";"Total"
            operators-in-rows.txt       | 0 | makespan 183.0, optimal;12 tasks, 4 operators;Temporário;Inspeção final
            one-pair-a-row.csv          | 0 | makespan 183.0, optimal;12 tasks, 4 operators;Temporário;Inspeção final
            stopwatch.csv               | 0 | makespan 183.0, optimal;12 tasks, 4 operators;Temporário;Inspeção final
            slow-trainee.csv            | 0 | makespan 9, optimal
            bad-typo.csv                | 2 | row 7, column "Júnior": "4O.5"
            bad-same-operator-twice.csv | 2 | "júnior";"Júnior"
            bad-cut-short.txt           | 2 | expected 18 times;found 15
            bad-nobody-can.csv          | 3 | Nobody can do task Ajustar freios
            """)
    void eachSampleGivesItsKnownResult(String file, int exitCode, String phrases) {
        Call call = Call.of(TestData.folder("planner").resolve(file));
        assertEquals(exitCode, call.exitCode(), call.err());
        for (String phrase : phrases.split(";", -1)) {
            assertTrue((call.out() + call.err()).contains(phrase), call.toString());
        }
    }

    @Test
    void theAlwabpLinesAreProvedAtTheirKnownOptima() throws IOException {
        List<String> rows = Files.readAllLines(TestData.folder("alwabp").resolve("expected.csv"));
        for (String row : rows.subList(1, rows.size())) {
            String[] cells = row.split(",", -1);
            Call call = Call.of(TestData.folder("alwabp").resolve(cells[0]));
            assertTrue(call.out().startsWith(cells[0] + ": makespan " + cells[3] + ", optimal"), call.out());
            assertTrue(call.err().contains("listed order"));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"json", "csv", "xlsx"})
    void tomorrowStartsFromTodaysPlan(String extension) throws IOException {
        Path line = Files.writeString(folder.resolve("no-extension"), TABLE);
        Path monday = folder.resolve("monday." + extension);
        Path tuesday = folder.resolve("tuesday." + extension);
        assertEquals(0, Call.of(line, "--output", monday).exitCode());
        assertEquals(0, Call.of("verify", line, monday).exitCode());

        Call broken = Call.of("verify", line, monday, "--absent", "julia", "--forbid", "1=1");
        assertEquals(3, broken.exitCode());
        assertTrue(broken.err().contains("Júlia is absent") && broken.err().contains("forbidden to operator Ana"));

        Map<String, String> json = Call.of(
                        line, "--absent", 2, "--from", monday, "--output", tuesday, "--format", "json")
                .json();
        assertEquals(
                List.of("4", "optimal", "3", "Rui", "3", "0.625", "b=c", "Júlia", "Ana", "2"),
                List.of(
                                "/makespan /status /stations/1/operator /stations/1/operator_name /stations/1/idle_time /efficiency /changes/0/task_name /changes/0/from_name /changes/0/to_name /absent_operators/0"
                                        .split(" "))
                        .stream()
                        .map(json::get)
                        .toList());
        assertTrue(Call.of("verify", line, tuesday)
                .out()
                .contains("valid for no-extension (3 tasks, 3 operators), makespan 4"));
        assertTrue(Call.of(line, "--from", monday).out().contains("No task changed hands."));
        assertEquals(2, Call.of(line, "--from", monday, "--output", monday).exitCode());
    }

    @Test
    void aNameIsFoundWithAnEqualsSignOrGarbledByAnAsciiLocale() {
        Call call = Call.withInput(TABLE, "-", "--pin", "b=c=Rui", "--absent", "J\uFFFD\uFFFDlia");
        assertTrue(call.out().contains("makespan 6") && call.out().contains("Absent: Júlia"), call.toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            desk-lamp --absent Brunno      | no operator "Brunno". Did you mean Bruno?
            desk-lamp --absent 5           | a number from 1 to 4
            desk-lamp --pin Pakc=Ana       | Did you mean Pack?
            desk-lamp --forbid Pack        | has no equals sign
            desk-lamp --from missing.json  | missing.json: cannot read it
            desk-lamp --format xlsx        | one of text, json, csv
            desk-lamp --ignore Brunno      | Did you mean Bruno?
            verify desk-lamp               | needs a line and a plan
            verify desk-lamp pom.xml       | not a table
            """)
    void aBadCallGetsOneErrorAndExitTwo(String args, String expected) {
        Call call = Call.of((Object[]) args.split(" ", -1));
        List<String> errors =
                call.err().lines().filter(line -> !line.startsWith("note: ")).toList();
        assertEquals(2, call.exitCode());
        assertTrue(errors.size() == 1 && errors.get(0).contains(expected), call.err());
    }
}
