package tbapar.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tbapar.engine.parallel.Crew;
import tbapar.engine.parallel.Stride;
import tbapar.metrics.Watch;
import tbapar.model.Line;

/** Sends the trials to other machines in {@link Bundle}s, a few a slot at a time, so memory does not grow with them. */
public final class CrewRunner implements Runner {
    // Bundles out for each slot, so that none waits while the driver writes rows.
    private static final int BUNDLES_A_SLOT = 2;
    private static final long POLL_MILLIS = 50;

    /** Runs that can be expected to take equally long. */
    private record Kind(Series series, int tasks, int operators) {}

    private final Crew<Bundle.Findings> crew;

    public CrewRunner(Crew<Bundle.Findings> crew) {
        this.crew = crew;
    }

    @Override
    public void run(Batch batch, Consumer<Finding> done) {
        try {
            new Dispatch(batch).run(done);
        } catch (InterruptedException e) {
            batch.cancellation().cancel();
            Thread.currentThread().interrupt();
        }
    }

    private final class Dispatch {
        private final Batch batch;
        private final Iterator<Trial> trials;
        private final Map<Integer, Crew.Shipped<SentLine>> shipped = new HashMap<>();
        private final Map<Kind, Stride> strides = new HashMap<>();
        private @Nullable Trial next;
        private int unsent;
        private int out;

        Dispatch(Batch batch) {
            this.batch = batch;
            trials = batch.trials().iterator();
            next = trials.hasNext() ? trials.next() : null;
            unsent = batch.count();
        }

        void run(Consumer<Finding> done) throws InterruptedException {
            while ((next != null || out > 0) && !batch.cancellation().isCancelled()) {
                send();
                receive(POLL_MILLIS, done);
            }
            receive(0, done);
        }

        private void send() {
            int slots = crew.slots();
            List<Crew.Task<Bundle.Findings>> bundles = new ArrayList<>();
            for (; next != null && out < BUNDLES_A_SLOT * slots; out++) {
                bundles.add(bundle(slots));
            }
            if (!bundles.isEmpty()) {
                crew.send(bundles);
            }
        }

        // A run fills its share of one thread's task time, and all of it until a run of its kind has come back.
        private Bundle bundle(int slots) {
            int threads = crew.threadsPerTask();
            List<Trial> chosen = new ArrayList<>();
            Map<Integer, Crew.Shipped<SentLine>> lines = new HashMap<>();
            double room = threads;
            while (next != null) {
                room -= 1.0 / stride(next).next(unsent, slots * threads);
                if (room < 0) {
                    break;
                }
                chosen.add(next);
                lines.put(next.line(), shipped.computeIfAbsent(next.line(), at -> crew.ship(new SentLine(line(at)))));
                next = trials.hasNext() ? trials.next() : null;
            }
            unsent -= chosen.size();
            return new Bundle(chosen, lines, batch.protocol(), threads);
        }

        private void receive(long millis, Consumer<Finding> done) throws InterruptedException {
            for (Bundle.Findings findings = crew.poll(millis); findings != null; findings = crew.poll(0)) {
                out--;
                for (Finding finding : findings.all()) {
                    stride(finding.trial()).note(1, finding.metrics().seconds());
                    count(finding);
                    done.accept(finding);
                }
            }
        }

        private void count(Finding finding) {
            try (Watch watch = batch.watch(finding.trial())) {
                if (watch != null) {
                    watch.addRemote(finding.end());
                }
            }
        }

        private Stride stride(Trial trial) {
            Line line = line(trial.line());
            return strides.computeIfAbsent(
                    new Kind(trial.series(), line.tasks(), line.operators()), kind -> new Stride(crew.taskTime()));
        }

        private Line line(int index) {
            return batch.subjects().get(index).line();
        }
    }
}
