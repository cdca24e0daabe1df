package tbapar.engine.bound;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import tbapar.engine.bound.Branch.Condition;
import tbapar.engine.bound.Splits.Split;

/**
 * Works on one branch of a proof: prices it, looks for a plan with the beam, tries to refute it outright, and else
 * splits it. Floating point only steers; a branch is dropped on the word of {@link PriceCheck}, {@link ProofBeam} or
 * {@link Matching} alone. One worker owns an instance.
 */
public final class Brancher {
    /** A plan, or else branches that between them hold every plan of the one expanded: none if it is refuted. */
    record Expansion(@Nullable BlockPlan plan, List<Branch> branches) {
        static final Expansion REFUTED = new Expansion(null, List.of());
    }

    private static final int ROUNDS = 20;
    // A branch with little slack needs sharp prices to be refuted; one with much needs prices that move quickly.
    private static final double HEAT_PER_SLACK = 0.02;
    private static final int BEAM_WIDTH = 200;
    private static final double BEAM_NOISE = 0.2;
    /** The room of the proof beam below a root. More closes a branch sooner, and wastes more when it does not. */
    static final int PROOF_STATES = 2000;

    private static final int ROOT_PRICINGS = 3;
    // Updates with which each side of a split is tried. More judge it better, and are most of a branch's cost.
    private static final int TRIAL_ROUNDS = 6;
    private static final double LEAST_GAIN = 0.002;

    private final Workspace work;
    private final PriceCheck check;
    private final ProofBeam proofBeam;

    public Brancher(Workspace work) {
        this.work = work;
        check = new PriceCheck(work.sums, work.stopped);
        proofBeam = new ProofBeam(work.table, check, work.twins, work.sums.operators(), work.stopped);
    }

    Expansion expand(Tree tree, Branch given, SplittableRandom random) {
        work.excerpt.makeWhole(work.sums);
        work.table.copyOf(tree.table());
        given.narrow(work.table);
        work.pricing.rest.reset();
        Branch branch = price(tree, given);
        // The root's prices were found for another target, so they have further to go.
        for (int again = 0; again < ROOT_PRICINGS && branch != null && branch.isRoot(); again++) {
            branch = price(tree, branch);
        }
        if (branch == null || (branch.isRoot() && !work.allowIdle && !work.matching.find(0))) {
            return Expansion.REFUTED;
        }
        if (work.beam.search(BEAM_WIDTH, work.sums.operators(), BEAM_NOISE, random)) {
            return finish(branch, work.beam.path, work.beam.pathLength);
        }
        List<Split> splits = tree.splits.choose(work.pricing);
        int states = branch.isRoot() || splits.isEmpty() ? tree.mostStates : Math.min(tree.mostStates, PROOF_STATES);
        return switch (proofBeam.search(states, branch.isRoot())) {
            case REFUTED -> Expansion.REFUTED;
            case FOUND -> finish(branch, proofBeam.path, proofBeam.pathLength);
            case OUTGROWN -> new Expansion(null, split(tree, branch, splits));
        };
    }

    /** Returns the branch with better prices, or null if they refute it. */
    private @Nullable Branch price(Tree tree, Branch branch) {
        Pricing pricing = work.pricing;
        branch.copyPricesTo(pricing.price);
        double heat = Math.max(tree.heat / 8, Math.min(tree.heat / 4, branch.slack() * HEAT_PER_SLACK));
        pricing.improve(heat, ROUNDS);
        if (branch.isRoot()) {
            work.twins.level(pricing.price);
        }
        return check.refutes(work.table, pricing.price)
                ? null
                : branch.priced(pricing.price, work.sums.operators() - check.cover());
    }

    /** The two sides of the split that takes the most room from both, the roomier last. */
    private List<Branch> split(Tree tree, Branch branch, List<Split> splits) {
        // With nothing to split on, the branch stays open.
        List<Branch> best = List.of(branch);
        double bestGain = 0;
        double room = work.pricing.room();
        for (Split split : splits) {
            Side before = side(branch, room, split, Condition.STARTS_BEFORE);
            Side from = side(branch, room, split, Condition.STARTS_FROM);
            double gain = Math.sqrt(before.gain() * from.gain());
            tree.splits.record(split, gain);
            if (gain > bestGain) {
                bestGain = gain;
                best = before.gain() > from.gain()
                        ? List.of(before.branch(), from.branch())
                        : List.of(from.branch(), before.branch());
            }
        }
        return best;
    }

    private record Side(Branch branch, double gain) {}

    private Side side(Branch branch, double room, Split split, Condition condition) {
        boolean before = condition == Condition.STARTS_BEFORE;
        branch.copyPricesTo(work.pricing.price);
        double left = work.pricing.roomIfConfined(
                split.operator(), before ? 0 : split.task(), before ? split.task() : work.sums.tasks(), TRIAL_ROUNDS);
        double share = left < room ? left / room : 1;
        Branch side = branch.and(condition, split.operator(), split.task());
        return new Side(side.priced(work.pricing.price, branch.slack() * share), Math.max(LEAST_GAIN, 1 - share));
    }

    private Expansion finish(Branch branch, int[] path, int stations) {
        work.clearPlan();
        work.extendPlan(path, stations);
        if (work.finishPlan()) {
            return new Expansion(work.layout.toBlockPlan(), List.of());
        }
        return work.matching.find(0) ? new Expansion(null, pinPickiestIdle(branch)) : Expansion.REFUTED;
    }

    // Everyone must work, so an operator whom the plan leaves idle does one of the tasks that it can do.
    private List<Branch> pinPickiestIdle(Branch branch) {
        List<Branch> fewest = List.of();
        for (int operator = 0; operator < work.sums.operators(); operator++) {
            List<Branch> pins = new ArrayList<>();
            for (int task = 0; work.layout.isIdle(operator) && task < work.sums.tasks(); task++) {
                if (work.table.canDo(task, operator)) {
                    // The last branch is taken first, and the matching's task leaves the others one each.
                    int index = task == work.matching.positionOf(operator) ? pins.size() : Math.max(0, pins.size() - 1);
                    pins.add(index, branch.and(Condition.DOES_TASK, operator, task));
                }
            }
            if (!pins.isEmpty() && (fewest.isEmpty() || pins.size() < fewest.size())) {
                fewest = pins;
            }
        }
        return fewest;
    }
}
