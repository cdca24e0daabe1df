package tbapar.io;

/** Which way round a table of times is. */
public enum Layout {
    /** A row a task, and a column an operator. */
    TASKS_IN_ROWS,
    /** A row an operator, and a column a task. */
    OPERATORS_IN_ROWS,
    /** One task, operator and time a row. */
    PAIRS
}
