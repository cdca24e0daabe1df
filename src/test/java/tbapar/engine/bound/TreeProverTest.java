package tbapar.engine.bound;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tbapar.engine.bound.Branch.Condition;
import tbapar.model.Family;
import tbapar.model.Generator;
import tbapar.model.Line;
import tbapar.model.Verdict;
import tbapar.model.Verifier;
import tbapar.testing.BruteForce;
import tbapar.testing.Lines;
import tbapar.testing.Searches;

/** The proofs for large lines, on lines small enough to know the answer, with no subset DP. */
class TreeProverTest {
    private static final int MOST_STEPS = 20_000;

    private static OptionalLong prove(Line line, boolean allowIdle, long beamBytes) {
        PrefixSums sums = new PrefixSums(line);
        TreeProver prover = new TreeProver(sums, Prices.equal(sums), beamBytes, 1, () -> false);
        Brancher brancher = new Brancher(Searches.workspace(sums, allowIdle));
        long lowerBound = 0;
        long makespan = Long.MAX_VALUE;
        for (int step = 0; lowerBound < makespan && lowerBound <= sums.ceiling(); step++) {
            assertTrue(step < MOST_STEPS, "the proof does not end");
            Decision decision = prover.claim(lowerBound, makespan).apply(brancher);
            if (decision instanceof Decision.Fits fits) {
                makespan = fits.plan().makespan();
                assertEquals(
                        new Verdict(line.toTime(makespan), List.of()),
                        Verifier.verify(line, fits.plan().toPlan(), allowIdle));
            } else if (decision instanceof Decision.Refuted refuted) {
                lowerBound = refuted.lowerBound();
            }
        }
        assertTrue(lowerBound <= makespan);
        return makespan == Long.MAX_VALUE ? OptionalLong.empty() : OptionalLong.of(makespan);
    }

    // With no room for the proof beam, every refutation has to come from prices and branching.
    @ParameterizedTest
    @CsvSource({"false,1000000", "true,1000000", "false,0", "true,0"})
    void proofsAgreeWithBruteForce(boolean allowIdle, long beamBytes) {
        for (int seed = 0; seed < 500; seed++) {
            Line line = seed % 5 == 0 ? Generator.generate(Family.NOISY, 26, 9, seed) : Lines.awkward(seed, 18, 7);
            assertEquals(BruteForce.optimum(line, allowIdle), prove(line, allowIdle, beamBytes), "seed " + seed);
        }
    }

    @Test
    void theProofBeamAloneDecidesATargetAtAnyPrices() {
        for (int seed = 0; seed < 2000; seed++) {
            Line line = Lines.awkward(seed, 20, 8);
            long optimum = BruteForce.optimum(line, true).orElse(0);
            if (optimum > 0) {
                double[] prices =
                        new SplittableRandom(seed).doubles(line.operators()).toArray();
                ReachTable table = new ReachTable(new PrefixSums(line), () -> false);
                table.setTarget(optimum);
                assertEquals(ProofBeam.End.FOUND, decide(line, table, prices, true), "seed " + seed);
                table.setTarget(optimum - 1);
                assertEquals(ProofBeam.End.REFUTED, decide(line, table, prices, true), "seed " + seed);
            }
        }
    }

    @Test
    void aBranchThatHoldsAPlanIsNeverRefuted() {
        for (int seed = 0; seed < 2000; seed++) {
            Line line = Lines.awkward(seed, 20, 7);
            PrefixSums sums = new PrefixSums(line);
            long optimum = BruteForce.optimum(line, false).orElse(-1);
            if (optimum < 0) {
                continue;
            }
            BlockPlan plan = ((Decision.Fits) new SubsetDp(sums, false, 1 << 24, () -> false).decide(optimum)).plan();
            SplittableRandom random = new SplittableRandom(seed);
            Branch branch = Branch.allPlans(Prices.equal(sums));
            for (int depth = 0; depth < 8; depth++) {
                int station = random.nextInt(line.operators());
                int task = random.nextInt(line.tasks());
                Condition holds = task > plan.cut(station) ? Condition.STARTS_BEFORE : Condition.STARTS_FROM;
                boolean inBlock = task >= plan.cut(station) && task < plan.cut(station + 1);
                branch = branch.and(
                        inBlock && random.nextBoolean() ? Condition.DOES_TASK : holds, plan.operator(station), task);
            }
            ReachTable table = new ReachTable(sums, () -> false);
            table.setTarget(optimum);
            branch.narrow(table);
            assertNotEquals(
                    ProofBeam.End.REFUTED,
                    decide(line, table, random.doubles(line.operators()).toArray(), false),
                    "seed " + seed);
        }
    }

    private static ProofBeam.End decide(Line line, ReachTable table, double[] prices, boolean twinsAreAlike) {
        PrefixSums sums = new PrefixSums(line);
        PriceCheck check = new PriceCheck(sums, () -> false);
        return check.refutes(table, prices)
                ? ProofBeam.End.REFUTED
                : new ProofBeam(table, check, new Twins(sums), line.operators(), () -> false)
                        .search(1 << 20, twinsAreAlike);
    }
}
