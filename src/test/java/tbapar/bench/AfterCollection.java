package tbapar.bench;

import static tbapar.bench.Measure.print;

import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import tbapar.Method;
import tbapar.Options;
import tbapar.Solver;
import tbapar.io.LineReader;
import tbapar.model.Line;
import tbapar.model.Metrics;

/** The search's speed after a garbage collection, over that before. Few layouts are bad, so the worst run counts. */
public final class AfterCollection {
    private static final int RUNS = 25;
    private static final int WARM_UP_RUNS = 2;
    private static final Duration RUN = Duration.ofMillis(1300);
    private static final double COLLECT_AT_SECONDS = 0.55;

    private AfterCollection() {}

    public static void main(String[] args) throws IOException {
        Line line = new LineReader().read(Path.of("instances", "tba5-like.txt"));
        for (Method method : List.of(Method.VNS_CLASSIC, Method.VNS)) {
            IntStream.range(0, WARM_UP_RUNS).forEach(seed -> afterOverBefore(line, method, seed));
            double[] ratios = IntStream.range(0, RUNS)
                    .mapToDouble(seed -> afterOverBefore(line, method, seed))
                    .sorted()
                    .toArray();
            print(
                    "%s, after a collection over before: median %.2f, worst %.2f",
                    method.label(), Measure.median(ratios), ratios[0]);
        }
    }

    // System.gc() would keep the objects in their order. A young collection mixes those of different threads.
    private static void collectYoungObjects() {
        WeakReference<byte[]> first = new WeakReference<>(new byte[1]);
        byte[][] garbage = new byte[1][];
        while (!first.refersTo(null)) {
            garbage[0] = new byte[10_000];
        }
    }

    private static double afterOverBefore(Line line, Method method, int seed) {
        List<Metrics> fromCollection = new ArrayList<>();
        Options options = Options.builder()
                .method(method)
                .proof(false)
                .threads(2)
                .seed(seed)
                .timeLimit(RUN)
                .listener(progress -> {
                    if (progress.metrics().seconds() > COLLECT_AT_SECONDS) {
                        fromCollection.add(progress.metrics());
                        if (fromCollection.size() == 1) {
                            collectYoungObjects();
                        }
                    }
                })
                .build();
        Metrics end = new Solver(options).solve(line).metrics();
        Metrics resumed = fromCollection.get(1);
        double after = (double) (end.iterations() - resumed.iterations()) / (end.seconds() - resumed.seconds());
        return after / fromCollection.get(0).iterationsPerSecond();
    }
}
