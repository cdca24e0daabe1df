package tbapar.model;

import java.math.BigDecimal;
import java.util.Optional;

/**
 * A run as it stands at one moment.
 *
 * @param makespan that of the best plan so far
 * @param lowerBound the best proved bound so far
 * @param metrics the work done so far
 */
public record Progress(Optional<BigDecimal> makespan, Optional<BigDecimal> lowerBound, Metrics metrics) {}
