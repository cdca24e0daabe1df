package tbapar.engine.parallel;

import java.util.SplittableRandom;
import tbapar.engine.bound.PrefixSums;
import tbapar.engine.vns.Vns;

/** Runs restarts, one after another, on one set of scratch arrays. One thread at a time. */
final class Restart {
    // Iterations without improvement after which a restart ends. More find more optima, and waste more on the rest.
    private static final int STALL = 5_000;
    // The same for a restart that is behind the incumbent, where a fresh one has the better chance.
    private static final int STALL_BEHIND = 1_000;
    // Iterations between two looks at the clock and two additions to the meters.
    private static final int BATCH = 16;

    private final Run run;
    private final Settings settings;
    private final Vns vns;

    Restart(Run run) {
        this.run = run;
        settings = run.settings;
        vns = settings.classic()
                ? Vns.classic(run.sums, settings.allowIdle(), run.stop)
                : Vns.extended(run.sums, settings.allowIdle(), this::toBeat, run.stop);
    }

    private long toBeat() {
        return settings.sharesIncumbent() ? run.standing().makespan() : Long.MAX_VALUE;
    }

    /** Runs at least one iteration, so that every run has a throughput to show. */
    void run(long number, SplittableRandom random) {
        vns.restart(random);
        publish(number);
        long iterations = 0;
        long fruitless = 0;
        boolean finished;
        boolean cut;
        do {
            if (vns.iterate(random)) {
                fruitless = 0;
                publish(number);
            } else {
                fruitless++;
            }
            iterations++;
            finished = iterations >= settings.iterations()
                    || vns.makespan() <= settings.target()
                    || (!settings.classic() && fruitless >= STALL);
            cut = fruitless >= STALL_BEHIND && vns.makespan() > toBeat();
            if (iterations % BATCH == 0) {
                run.meters.addWork(BATCH, vns.takeEvaluations());
                cut |= run.stop.getAsBoolean();
            }
        } while (!finished && !cut && run.stop.reason() == null);
        run.meters.addWork(iterations % BATCH, vns.takeEvaluations());
        run.meters.addRestart(finished);
    }

    private void publish(long number) {
        if (vns.makespan() < PrefixSums.BLOCKED && run.standing().losesTo(vns.makespan(), number)) {
            run.offer(vns.snapshot(), number);
        }
    }
}
