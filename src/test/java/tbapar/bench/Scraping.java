package tbapar.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static tbapar.bench.Measure.print;
import static tbapar.testing.Jvm.JAR;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.Proxy;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import tbapar.testing.Json;
import tbapar.testing.Jvm;

/** What it costs the search to be scraped each second. Each run is a fresh process with every processor busy. */
public final class Scraping {
    private static final int SECONDS = 8;
    private static final int ROUNDS = 7;

    private Scraping() {}

    public static void main(String[] args) {
        double[] rates = Measure.medians(ROUNDS, () -> iterationsASecond(false), () -> iterationsASecond(true));
        print(
                "iterations/s: %,.0f with no meters, %,.0f scraped each second: %.3f",
                rates[0], rates[1], rates[1] / rates[0]);
    }

    private static double iterationsASecond(boolean scraped) {
        List<Object> command = new ArrayList<>(List.of(
                "-jar",
                JAR,
                "tba5-like",
                "--method",
                "vns-classic",
                "--iterations",
                20_000,
                "--time-limit",
                SECONDS,
                "--format",
                "json"));
        command.addAll(scraped ? List.of("--metrics-port", 0) : List.of());
        try {
            Process process = Jvm.java(command.toArray()).start();
            if (scraped) {
                scrapeUntilEnd(process);
            }
            String result = new String(process.getInputStream().readAllBytes(), UTF_8);
            return Double.parseDouble(Json.flatten(result).get("/metrics/iterations_per_second"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    private static void scrapeUntilEnd(Process process) throws IOException, InterruptedException {
        BufferedReader notes = process.errorReader(UTF_8);
        String note = notes.readLine();
        URI address = URI.create(note.substring(note.indexOf("http:")));
        for (int scrapes = 0; !process.waitFor(1, TimeUnit.SECONDS); scrapes++) {
            try (InputStream meters =
                    address.toURL().openConnection(Proxy.NO_PROXY).getInputStream()) {
                meters.readAllBytes();
            } catch (IOException e) {
                // Only the last scrape may meet the end of the run.
                if (scrapes < SECONDS - 2) {
                    throw e;
                }
            }
        }
    }
}
