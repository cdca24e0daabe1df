package tbapar.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static tbapar.testing.Prometheus.sum;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tbapar.testing.Csv;
import tbapar.testing.Tools;

class MetersTest {
    @TempDir
    Path folder;

    private Path file() {
        return folder.resolve("run.prom");
    }

    @Test
    void theFinalMetersEqualTheResult() throws IOException {
        Map<String, String> json = Call.of(
                        "tba1-like",
                        "--no-proof",
                        "--restarts",
                        9,
                        "--threads",
                        4,
                        "--format",
                        "json",
                        "--metrics-file",
                        file())
                .json();
        String text = Files.readString(file());
        Map<String, Double> meterByKey = new HashMap<>(Map.of(
                "/makespan", sum(text, "tba_best_makespan", "line=\"tba1-like\",method=\"vns\""),
                "/metrics/iterations", sum(text, "tba_iterations_total", ""),
                "/metrics/evaluations", sum(text, "tba_evaluations_total", ""),
                "/metrics/steals", sum(text, "tba_steals_total", ""),
                "/metrics/restarts_cut", sum(text, "tba_restarts_total", "\"cut\""),
                "/metrics/restarts_finished", sum(text, "tba_restarts_total", "\"finished\"")));
        for (String kind : "swap short_shift long_shift short_reassign long_reassign reorder rebuild".split(" ", -1)) {
            meterByKey.put("/metrics/improvements/" + kind, sum(text, "tba_improvements_total", '"' + kind + '"'));
        }
        meterByKey.forEach((key, value) -> assertEquals(Double.parseDouble(json.get(key)), value, key));
        assertTrue(sum(text, "tba_improvements_total", "") >= 9);
        assertEquals(9, sum(text, "tba_restart_duration_seconds_count", ""));
        assertEquals(0, sum(text, "tba_workers_busy", ""));
        assertEquals(Double.NaN, sum(text, "tba_lower_bound", ""));
    }

    @Test
    void aStudysMetersAddUpItsRows() throws IOException {
        Path out = folder.resolve("results");
        Call.of(
                "study",
                "tba4-like",
                "tba9-like",
                "--methods",
                "vns,vns-classic",
                "--runs",
                3,
                "--iterations",
                40,
                "--out",
                out,
                "--metrics-file",
                file());
        String text = Files.readString(file());
        for (String counter : new String[] {"iterations", "evaluations"}) {
            assertEquals(
                    Csv.untimedRuns(out).stream()
                            .mapToDouble(row -> Double.parseDouble(row.get(counter)))
                            .sum(),
                    sum(text, "tba_" + counter + "_total", ""));
        }
        assertEquals(
                Double.parseDouble(Csv.rows(out.resolve("table-1.csv")).get(1).get("optimum")),
                sum(text, "tba_lower_bound", "line=\"tba9-like\",method=\"vns\""));
        assertEquals(0, sum(text, "tba_workers_busy", ""));
    }

    @Test
    void promtoolFindsNothingWhateverTheLineIsCalled() throws Exception {
        String line =
                "{\"name\": \"a\\\"} 1\\nx{\\\\ é\", \"tasks\": [\"a\"], \"operators\": [{\"name\": \"Ana\", \"times\": [1]}]}";
        Call call = Call.withInput(line, "-", "--metrics-file", file());
        assertEquals(0, call.exitCode(), call.err());
        assertEquals(1, sum(Files.readString(file()), "tba_best_makespan", "line=\"a\\\"} 1 x{\\\\ é\""));
        Process promtool = new ProcessBuilder(Tools.find("promtool").toString(), "check", "metrics")
                .redirectInput(file().toFile())
                .redirectErrorStream(true)
                .start();
        assertEquals("", new String(promtool.getInputStream().readAllBytes(), UTF_8));
        assertEquals(0, promtool.waitFor());
    }

    @Test
    void aPortInUseIsRefusedBeforeTheSearch() throws IOException {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            Call call = Call.of("tba1-like", "--metrics-port", taken.getLocalPort(), "--metrics-file", file());
            assertEquals(new Call(2, "", call.err()), call);
            assertTrue(
                    call.err().contains("port " + taken.getLocalPort())
                            && call.err().contains("Choose another"),
                    call.err());
            assertFalse(Files.exists(file()));
        }
    }

    @Test
    void theMetersReplaceNoOtherFileOfTheCommand() throws IOException {
        Path line = Files.writeString(folder.resolve("line.csv"), "Task,Ana\na,1\n");
        Path plan = folder.resolve("plan.json");
        assertEquals(2, Call.of(line, "--metrics-file", line).exitCode());
        assertEquals(2, Call.of(line, "--output", plan, "--metrics-file", plan).exitCode());
        assertEquals(
                2,
                Call.of("study", line, "--out", folder, "--metrics-file", folder.resolve("runs.csv"))
                        .exitCode());
        assertEquals(2, Call.of(line, "--metrics-host", "localhost").exitCode());
        assertEquals("Task,Ana\na,1\n", Files.readString(line));
    }
}
