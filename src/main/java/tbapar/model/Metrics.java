package tbapar.model;

/**
 * The work that a run did.
 *
 * @param threads the most threads that the run might use
 * @param seconds the run's wall-clock time
 * @param secondsToBest the time at which the best plan was found
 * @param iterations turns of the outer VNS loop, over all restarts
 * @param evaluations neighbours whose loads were computed
 * @param restartsFinished restarts that ran to their own end
 * @param restartsCut restarts ended early, by the incumbent or by the end of the run
 */
public record Metrics(
        int threads,
        double seconds,
        double secondsToBest,
        long iterations,
        long evaluations,
        long restartsFinished,
        long restartsCut) {

    public double iterationsPerSecond() {
        return seconds > 0 ? iterations / seconds : 0;
    }

    public double evaluationsPerSecond() {
        return seconds > 0 ? evaluations / seconds : 0;
    }
}
