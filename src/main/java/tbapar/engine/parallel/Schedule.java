package tbapar.engine.parallel;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Chooses the next task for a free worker. Its lock is taken once a task, and never while one runs. */
final class Schedule {
    private final Run run;
    private final @Nullable Proof proof;
    private final SplittableRandom root;
    private final Deque<Restart> spareScratch = new ArrayDeque<>();
    private long restartsBegun;
    private boolean proving;

    Schedule(Run run, @Nullable Proof proof) {
        this.run = run;
        this.proof = proof;
        root = new SplittableRandom(run.settings.seed());
    }

    /** The next task, or null if this worker is no longer needed. */
    synchronized @Nullable Runnable next() {
        boolean stopped = run.stop.getAsBoolean();
        if (restartsBegun > 0 && !stopped && !proving && proof != null && proof.hasWork()) {
            proving = true;
            return () -> prove(proof);
        }
        // The first restart runs whatever has happened, so that the throughput is always measured.
        if (restartsBegun == 0 || (!stopped && restartsBegun < run.settings.restarts())) {
            long number = restartsBegun++;
            // Streams are split in restart order, so it does not matter which worker runs which.
            SplittableRandom random = root.split();
            Restart scratch = spareScratch.poll();
            return () -> restart(scratch == null ? new Restart(run) : scratch, number, random);
        }
        return null;
    }

    private void prove(Proof current) {
        current.step();
        synchronized (this) {
            proving = false;
        }
    }

    private void restart(Restart scratch, long number, SplittableRandom random) {
        scratch.run(number, random);
        synchronized (this) {
            spareScratch.push(scratch);
        }
    }
}
