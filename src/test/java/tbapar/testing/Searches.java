package tbapar.testing;

import tbapar.engine.bound.BlockPlan;
import tbapar.engine.bound.Dive;
import tbapar.engine.bound.PrefixSums;
import tbapar.engine.bound.PriceBound;
import tbapar.engine.bound.Prices;
import tbapar.engine.bound.SimpleBound;
import tbapar.engine.bound.Twins;
import tbapar.engine.bound.Workspace;
import tbapar.engine.vns.Guide;
import tbapar.engine.vns.Vns;

/** The parts of the search, set up to run outside the engine and never be stopped. */
public final class Searches {
    private Searches() {}

    public static Workspace workspace(PrefixSums sums, boolean allowIdle) {
        return new Workspace(sums, allowIdle, new Twins(sums), () -> false);
    }

    /** The whole line's pricing, run to its end from the given proved bound. */
    public static PriceBound priced(PrefixSums sums, long lowerBound) {
        PriceBound bound = new PriceBound(sums, new Twins(sums), lowerBound, Long.MAX_VALUE, () -> false);
        while (!bound.isDone()) {
            bound.step();
        }
        return bound;
    }

    /** The guide of a restart that knows no other. */
    public static Guide alone(PrefixSums sums) {
        Prices prices = Vns.isSmall(sums)
                ? Prices.equal(sums)
                : priced(sums, SimpleBound.of(sums, true)).prices();
        return new Guide() {
            @Override
            public BlockPlan best() {
                return null;
            }

            @Override
            public long lowerBound() {
                return prices.lowerBound();
            }

            @Override
            public Prices prices() {
                return prices;
            }

            @Override
            public void offer(BlockPlan plan) {}
        };
    }

    public static Vns extended(PrefixSums sums) {
        Dive dive = new Dive(workspace(sums, false));
        return Vns.extended(sums, false, alone(sums), () -> dive, () -> false);
    }
}
