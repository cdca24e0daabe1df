package tbapar.engine.parallel;

import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;
import tbapar.model.StopReason;

/** The calling thread's part of a run: it waits for the work, and tells the listener how the run stands. */
final class Reporter {
    private static final long REPORT_MILLIS = 50;

    private final Run run;
    private final ObjIntConsumer<Moment> listener;
    private Moment reported;

    /** The listener gets a moment and the number of busy workers. */
    Reporter(Run run, ObjIntConsumer<Moment> listener) {
        this.run = run;
        this.listener = listener;
        reported = run.moment(run.standing());
    }

    /** Runs the schedule on a pool, and keeps the rounds going, until the one is done and the other may pause. */
    void runToEnd(Schedule schedule, int threads, @Nullable Rounds rounds) {
        Pool pool = new Pool(threads, schedule::next, run.stop);
        try (pool) {
            reportUntilDone(pool, rounds);
        }
        report(pool, 0);
    }

    Moment last() {
        return reported;
    }

    private void reportUntilDone(Pool pool, @Nullable Rounds rounds) {
        boolean interrupted = false;
        boolean done = false;
        try {
            while (!done) {
                try {
                    boolean waited = rounds != null && rounds.advance(REPORT_MILLIS);
                    done = pool.awaitDone(waited ? 0 : REPORT_MILLIS) && (rounds == null || rounds.mayPause());
                } catch (InterruptedException e) {
                    interrupted = true;
                    run.stop.stop(StopReason.INTERRUPTED);
                }
                if (!done) {
                    report(pool, rounds == null ? 0 : rounds.busyWorkers());
                }
            }
        } finally {
            if (!done) {
                // The listener or a task threw, and the workers must end before the exception leaves.
                run.stop.stop(StopReason.INTERRUPTED);
            }
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private void report(Pool pool, int busyElsewhere) {
        int busy = pool.busyWorkers() + busyElsewhere;
        for (Moment event = run.pollEvent(); event != null; event = run.pollEvent()) {
            // Workers race to the queue, so an event may be older than the one before it.
            if (event.follows(reported)) {
                tell(event, busy);
            }
        }
        run.meters.raiseStealsTo(pool.steals());
        tell(run.moment(run.standing()), busy);
    }

    private void tell(Moment moment, int busy) {
        reported = moment;
        listener.accept(moment, busy);
    }
}
