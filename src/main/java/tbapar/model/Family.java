package tbapar.model;

/** A kind of generated line. Each derives the operators' times from a standard time for each task. */
public enum Family {
    /** Every time is the standard time plus its own noise, as in the published lines. */
    NOISY,
    /** Each operator is fast or slow throughout. */
    SPEED,
    /** Each operator has a pace of its own in each sixth of the line. */
    SKILL
}
