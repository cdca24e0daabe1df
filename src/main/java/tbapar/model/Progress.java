package tbapar.model;

import java.math.BigDecimal;
import java.util.Optional;

/**
 * A run as it stands at one moment.
 *
 * @param makespan that of the best plan so far
 * @param lowerBound the best proved bound so far
 * @param metrics the work done so far
 * @param busyWorkers the threads that have work just now
 */
public record Progress(
        Optional<BigDecimal> makespan, Optional<BigDecimal> lowerBound, Metrics metrics, int busyWorkers) {

    /** A moment at which no thread has work. */
    public Progress(Optional<BigDecimal> makespan, Optional<BigDecimal> lowerBound, Metrics metrics) {
        this(makespan, lowerBound, metrics, 0);
    }
}
