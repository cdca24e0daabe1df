package tbapar.engine.parallel;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Meter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tags;
import io.micrometer.core.instrument.cumulative.CumulativeCounter;
import org.jspecify.annotations.Nullable;
import tbapar.model.Metrics;

/** The throughput counters of one run. Workers add to them in batches. Thread-safe. */
final class Meters {
    private static final double NANOS_PER_SECOND = 1e9;

    private final Tally iterations;
    private final Tally evaluations;
    private final Tally restartsFinished;
    private final Tally restartsCut;

    Meters(@Nullable MeterRegistry registry) {
        iterations = new Tally(registry, "tba.iterations", Tags.empty(), "Turns of the outer VNS loop");
        evaluations = new Tally(registry, "tba.evaluations", Tags.empty(), "Neighbours whose loads were computed");
        restartsFinished = new Tally(registry, "tba.restarts", Tags.of("outcome", "finished"), "Restarts that ended");
        restartsCut = new Tally(registry, "tba.restarts", Tags.of("outcome", "cut"), "Restarts that ended");
    }

    void addWork(long iterationCount, long evaluationCount) {
        iterations.add(iterationCount);
        evaluations.add(evaluationCount);
    }

    void addRestart(boolean finished) {
        (finished ? restartsFinished : restartsCut).add(1);
    }

    Metrics read(int threads, long nanos, long nanosToBest) {
        return new Metrics(
                threads,
                nanos / NANOS_PER_SECOND,
                nanosToBest / NANOS_PER_SECOND,
                iterations.count(),
                evaluations.count(),
                restartsFinished.count(),
                restartsCut.count());
    }

    /** The caller's registry may add up many runs, so the run's own figure has a counter outside it. */
    private static final class Tally {
        private final Counter own;
        private final @Nullable Counter registered;

        Tally(@Nullable MeterRegistry registry, String name, Tags tags, String description) {
            own = new CumulativeCounter(new Meter.Id(name, tags, null, description, Meter.Type.COUNTER));
            registered = registry == null
                    ? null
                    : Counter.builder(name).tags(tags).description(description).register(registry);
        }

        void add(long amount) {
            own.increment((double) amount);
            if (registered != null) {
                registered.increment((double) amount);
            }
        }

        long count() {
            return (long) own.count();
        }
    }
}
