package tbapar.engine.parallel;

import tbapar.model.Metrics;

/** A standing, with the work done when it was read. */
record Moment(Standing standing, Metrics metrics) {
    /** Whether nothing in it is behind the other. */
    boolean follows(Moment other) {
        return standing.makespan() <= other.standing.makespan()
                && standing.lowerBound() >= other.standing.lowerBound()
                && metrics.seconds() >= other.metrics.seconds()
                && metrics.iterations() >= other.metrics.iterations();
    }
}
