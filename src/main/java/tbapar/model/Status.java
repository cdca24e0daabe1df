package tbapar.model;

/** What a run established. */
public enum Status {
    /** There is a plan, and it is proved that none is better. */
    OPTIMAL,
    /** There is a plan; a better one may exist. */
    FEASIBLE,
    /** It is proved that there is no plan. */
    INFEASIBLE,
    /** The run ended with neither a plan nor a proof that there is none. */
    UNKNOWN
}
