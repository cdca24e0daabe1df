package tbapar.engine.vns;

import java.util.SplittableRandom;

/** One way to jump from a plan to another. */
interface Neighbourhood {
    /** Moves the plan to a random neighbour, or leaves it if the draw has none. */
    void shake(WorkingPlan plan, SplittableRandom random);

    /** Drops whatever was kept from the restart before. */
    default void restart(WorkingPlan plan) {}
}
