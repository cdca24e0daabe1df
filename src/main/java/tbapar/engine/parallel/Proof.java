package tbapar.engine.parallel;

import tbapar.engine.bound.Decision;
import tbapar.engine.bound.Prover;

/** Runs the prover's steps against a run's incumbent. One thread at a time. */
final class Proof {
    private final Run run;
    private final Prover prover;
    // In a reproducible run the prover sees only its own plans, so that its path does not depend on the restarts' pace.
    private long ownMakespan;

    Proof(Run run, long maxBytes) {
        this.run = run;
        prover = new Prover(run.sums, run.settings.allowIdle(), maxBytes, run.stop);
        ownMakespan = run.standing().makespan();
    }

    boolean hasWork() {
        return prover.hasWork(run.standing().lowerBound(), makespan());
    }

    void step() {
        long lowerBound = run.standing().lowerBound();
        long makespan = makespan();
        if (!prover.hasWork(lowerBound, makespan)) {
            return;
        }
        Decision decision = prover.step(lowerBound, makespan);
        if (decision instanceof Decision.Fits fits) {
            ownMakespan = fits.plan().makespan();
            run.offer(fits.plan(), Run.AFTER_ALL_RESTARTS);
        } else if (decision instanceof Decision.Refuted refuted) {
            run.raiseBound(refuted.lowerBound());
        }
    }

    private long makespan() {
        return run.settings.reproducible() ? ownMakespan : run.standing().makespan();
    }
}
