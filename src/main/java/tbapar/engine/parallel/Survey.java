package tbapar.engine.parallel;

import java.util.function.BooleanSupplier;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import tbapar.engine.bound.PrefixSums;
import tbapar.engine.bound.PriceBound;
import tbapar.engine.bound.Prices;
import tbapar.engine.bound.SimpleBound;
import tbapar.engine.bound.Twins;
import tbapar.engine.vns.Vns;

/**
 * What dives and proofs need to know of the whole line: its simple bound, twins and prices. A large line is priced step by step,
 * by one worker at a time, while the others read what it has so far.
 */
final class Survey {
    private final PrefixSums sums;
    private final boolean allowIdle;
    private final boolean reproducible;
    private final BooleanSupplier stopped;
    private long simpleBound = -1;
    private @Nullable Twins twins;
    private @Nullable PriceBound pricing;
    private volatile @Nullable Prices prices;
    private volatile boolean done;

    Survey(PrefixSums sums, Settings settings, BooleanSupplier stopped) {
        this.sums = sums;
        this.stopped = stopped;
        allowIdle = settings.allowIdle();
        reproducible = settings.reproducible();
        done = settings.classic() || Vns.isSmall(sums);
    }

    /** Takes the prices of a survey made elsewhere, and so needs no step. */
    void adopt(Prices known) {
        prices = known;
        done = true;
    }

    boolean isDone() {
        return done;
    }

    /** Whether the prices are good enough to search with. A reproducible run needs the final ones. */
    boolean isUsable() {
        return done || (prices != null && !reproducible);
    }

    /** Takes the pricing one step on from a plan of this makespan, and passes on the bound proved so far. */
    void step(long makespan, LongConsumer bounds) {
        PriceBound current = pricing;
        if (current == null) {
            current = new PriceBound(sums, twins(), simpleBound(), makespan, stopped);
        }
        current.step();
        // The bound goes out first, so that whoever sees the survey done also sees its bound.
        bounds.accept(current.lowerBound());
        prices = current.prices();
        done = current.isDone();
        // Its tables are as large as a worker's, so they go as soon as they can.
        pricing = done ? null : current;
    }

    Prices prices() {
        Prices known = prices;
        return known != null ? known : equalPrices();
    }

    private synchronized Prices equalPrices() {
        Prices equal = Prices.equal(sums);
        prices = done ? equal : prices;
        return equal;
    }

    synchronized long simpleBound() {
        if (simpleBound < 0) {
            simpleBound = SimpleBound.of(sums, allowIdle);
        }
        return simpleBound;
    }

    synchronized Twins twins() {
        if (twins == null) {
            twins = new Twins(sums);
        }
        return twins;
    }
}
