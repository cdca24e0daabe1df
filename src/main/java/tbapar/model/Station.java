package tbapar.model;

import java.math.BigDecimal;

/**
 * A block of consecutive tasks with its operator.
 *
 * @param operator the operator's index, from 0
 * @param firstTask the index of the block's first task
 * @param lastTask the index of the block's last task, inclusive
 * @param load the time that the operator takes for the block
 */
public record Station(int operator, int firstTask, int lastTask, BigDecimal load) {}
