package tbapar;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static tbapar.model.Line.CANNOT_DO;
import static tbapar.testing.Lines.row;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tbapar.model.Family;
import tbapar.model.Generator;
import tbapar.model.Line;
import tbapar.model.Plan;
import tbapar.model.Result;
import tbapar.model.Status;
import tbapar.testing.BruteForce;
import tbapar.testing.Lines;
import tbapar.testing.PlainVns;
import tbapar.testing.TestData;

class HeuristicsTest {
    private static Result solve(Line line, Method method, long seed) {
        return new Solver(Options.builder().method(method).seed(seed).build()).solve(line);
    }

    private static Options.Builder classic(long seed) {
        return Options.builder().method(Method.VNS_CLASSIC).seed(seed).iterations(20);
    }

    @ParameterizedTest
    @EnumSource(names = {"GREEDY", "REGROUPED", "SEQUENTIAL"})
    void itGivesThePapersFigureOnEveryPublishedLine(Method method) throws IOException {
        for (TestData.Known known : TestData.lines("published")) {
            Result result = solve(known.line(), method, 1);
            assertEquals(
                    new BigDecimal(known.expected().get(method.label())),
                    result.makespan().orElseThrow(),
                    known.line().name());
            assertEquals(Status.FEASIBLE, result.status());
            if (method == Method.REGROUPED) {
                assertEquals(
                        known.line().name().equals("tba6") ? 1 : 0,
                        result.idleOperators().size());
            }
        }
    }

    @Test
    void greedyTakesTheLeastLoadAndTheLowestNumberOnATie() {
        Line line = Lines.of(row(1, 1, 1, CANNOT_DO), row(1, 1, 1, 5), row(9, 9, 9, 9));
        Result greedy = solve(line, Method.GREEDY, 1);
        assertEquals(Plan.of(0, 1, 0, 1), greedy.plan().orElseThrow());
        assertEquals(2, greedy.contiguityViolations());
        assertEquals(List.of(), greedy.stations());
        assertEquals(line.toTime(6), greedy.makespan().orElseThrow());
        assertEquals(8 / 12.0, greedy.efficiency().orElseThrow());

        Result regrouped = solve(line, Method.REGROUPED, 1);
        assertEquals(Plan.of(0, 0, 1, 1), regrouped.plan().orElseThrow());
        assertEquals(List.of(2), regrouped.idleOperators());
    }

    @Test
    void sequentialGivesTheFirstOperatorsOneTaskMore() {
        long[] ones = row(1, 1, 1, 1, 1, 1, 1, 1);
        assertEquals(
                Plan.of(0, 0, 0, 1, 1, 1, 2, 2),
                solve(Lines.of(ones, ones, ones), Method.SEQUENTIAL, 1).plan().orElseThrow());
    }

    @Test
    void randomDrawsEveryPlanAboutEquallyOften() {
        long[] ones = row(1, 1, 1, 1);
        Map<Plan, Integer> counts = new HashMap<>();
        for (long seed = 0; seed < 3600; seed++) {
            counts.merge(
                    solve(Lines.of(ones, ones, ones), Method.RANDOM, seed)
                            .plan()
                            .orElseThrow(),
                    1,
                    Integer::sum);
        }
        // Three pairs of cuts, and six orders.
        assertEquals(18, counts.size());
        assertTrue(counts.values().stream().allMatch(count -> count > 150 && count < 250), counts.toString());
    }

    @Test
    void aTaskThatTheOperatorCannotDoIsNamedAndTheLineIsNotCalledInfeasible() {
        Line line = Lines.of(row(CANNOT_DO, 1), row(1, 1));
        Result blocked = solve(line, Method.SEQUENTIAL, 1);
        assertEquals(Status.UNKNOWN, blocked.status());
        assertTrue(blocked.obstacle().orElseThrow().contains("gives task 1 to operator 1, who cannot do it"));
        for (long seed = 0; seed < 10; seed++) {
            assertEquals(Plan.of(1, 0), solve(line, Method.RANDOM, seed).plan().orElseThrow());
        }
    }

    @Test
    void greedyHasAPlanWhereNoContiguousOneExists() {
        Line line = Lines.of(row(1, CANNOT_DO, 1), row(CANNOT_DO, 1, CANNOT_DO));
        assertEquals(Plan.of(0, 1, 0), solve(line, Method.GREEDY, 1).plan().orElseThrow());
        assertEquals(Status.INFEASIBLE, solve(line, Method.REGROUPED, 1).status());
    }

    @ParameterizedTest
    @EnumSource(names = {"RANDOM", "GREEDY", "REGROUPED", "SEQUENTIAL"})
    void itClaimsNothingThatBruteForceDenies(Method method) {
        for (long seed = 0; seed < 500; seed++) {
            Line line = Lines.awkward(seed, 7, 4);
            Result result = solve(line, method, seed);
            assertNotEquals(Status.OPTIMAL, result.status());
            assertTrue(result.lowerBound().isEmpty());
            if (result.status() == Status.INFEASIBLE) {
                assertFalse(BruteForce.optimum(line, method != Method.RANDOM).isPresent(), "seed " + seed);
            }
            assertEquals(result.status() == Status.UNKNOWN, result.obstacle().isPresent());
        }
    }

    @Test
    void classicReportsTheStartOfTheRestartThatWon() {
        Line line = Generator.generate(Family.NOISY, 30, 8, 5);
        for (long seed = 0; seed < 10; seed++) {
            SplittableRandom root = new SplittableRandom(seed);
            long best = Long.MAX_VALUE;
            long startOfBest = 0;
            for (int restart = 0; restart < 4; restart++) {
                PlainVns plain = new PlainVns(line, false, root.split());
                long start = plain.makespan();
                for (int iteration = 0; iteration < 20; iteration++) {
                    plain.iterate();
                }
                startOfBest = plain.makespan() < best ? start : startOfBest;
                best = Math.min(best, plain.makespan());
            }
            Result result = new Solver(classic(seed).restarts(4).build()).solve(line);
            assertEquals(line.toTime(best), result.makespan().orElseThrow());
            assertEquals(line.toTime(startOfBest), result.startMakespan().orElseThrow());
        }
    }

    @Test
    void classicCanStartFromTheSequentialPlan() {
        // No plan has a makespan under 2, so no iteration leaves the start.
        long[] ones = row(1, 1, 1, 1, 1, 1, 1);
        Line flat = Lines.of(ones, ones, ones, ones);
        for (long seed = 0; seed < 10; seed++) {
            Result result = new Solver(classic(seed).start(Start.SEQUENTIAL).build()).solve(flat);
            assertEquals(Plan.of(0, 0, 1, 1, 2, 2, 3), result.plan().orElseThrow());
            assertEquals(flat.toTime(2), result.startMakespan().orElseThrow());
        }
    }

    @Test
    void aStartOrAnEarlierPlanThatTheMethodWouldIgnoreIsRefused() {
        assertThrows(IllegalArgumentException.class, Options.builder().start(Start.SEQUENTIAL)::build);
        assertThrows(
                IllegalArgumentException.class,
                Options.builder().method(Method.GREEDY).from(Plan.of(0))::build);
    }
}
