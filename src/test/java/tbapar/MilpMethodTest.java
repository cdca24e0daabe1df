package tbapar;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static tbapar.testing.Lines.row;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import tbapar.model.Edits;
import tbapar.model.Family;
import tbapar.model.Generator;
import tbapar.model.Line;
import tbapar.model.Progress;
import tbapar.model.Result;
import tbapar.model.SolverReport;
import tbapar.model.Status;
import tbapar.model.StopReason;
import tbapar.testing.Assignments;
import tbapar.testing.Lines;
import tbapar.testing.TestData;
import tbapar.testing.Tools;

@Timeout(120)
class MilpMethodTest {
    // A plan is found at once, and no solver proves one in minutes.
    private static final Line HARD = Generator.generate(Family.SPEED, 60, 14, 1);

    private static Options.Builder simple() {
        return Options.builder().method(Method.MILP_SIMPLE).threads(1).noTimeLimit();
    }

    private static Result solve(Line line, Options.Builder options) {
        return new Solver(options.build()).solve(line);
    }

    @AfterEach
    void noProcessIsLeft() {
        assertEquals(List.of(), ProcessHandle.current().children().toList());
    }

    @Test
    void theDefaultSolverAndGlpkProveAPublishedLineSideBySide() throws IOException {
        Tools.find("glpsol");
        TestData.Known tba4 = TestData.lines("published").get(3);
        List<Result> results = List.of(MilpSolver.CP_SAT, MilpSolver.GLPK).parallelStream()
                .map(solver -> solve(
                        tba4.line(), simple().method(Method.MILP_CONTIGUOUS).solver(solver)))
                .toList();
        for (Result result : results) {
            assertEquals(Status.OPTIMAL, result.status());
            assertEquals(
                    new BigDecimal(tba4.expected().get("optimum")),
                    result.makespan().orElseThrow());
        }
        assertEquals(
                new SolverReport("cp-sat", "OPTIMAL", 3187, 331),
                results.get(0).solverReport().orElseThrow());
    }

    @Test
    void editsAreObeyedAndTheListenerHearsTheEnd() {
        Line line = Generator.generate(Family.NOISY, 8, 4, 5);
        Edits edits = new Edits(List.of(0), List.of(new Edits.Pair(2, 3)), List.of(new Edits.Pair(5, 1)));
        List<Progress> heard = new ArrayList<>();
        Result result = solve(line, simple().edits(edits).listener(heard::add));
        assertEquals(
                line.toTime(Assignments.optimum(edits.applyTo(line)).orElseThrow()),
                result.makespan().orElseThrow());
        assertEquals(3, result.plan().orElseThrow().operatorOf(2));
        assertTrue(!result.allowIdle() && !result.requiresContiguity());
        assertEquals(new Progress(result.makespan(), result.makespan(), result.metrics()), heard.get(heard.size() - 1));
    }

    @Test
    void anInterruptedThreadGetsTheBestPlanAndKeepsItsFlag() {
        Result result = solve(HARD, simple().listener(progress -> {
            if (progress.makespan().isPresent() && progress.busyWorkers() > 0) {
                Thread.currentThread().interrupt();
            }
        }));
        assertTrue(Thread.interrupted());
        assertEquals(Status.FEASIBLE, result.status());
        assertEquals(StopReason.INTERRUPTED, result.stopReason());
    }

    @Test
    void aGapEndsTheDefaultSolversSearch() {
        Result result = solve(HARD, simple().gap(0.5));
        assertEquals(StopReason.GAP, result.stopReason());
        assertTrue(result.gap().orElseThrow() <= 0.5);
    }

    @Test
    void aTargetEndsGlpksSearchAndIsNotTakenForABound() {
        Tools.find("glpsol");
        BigDecimal target = solve(HARD, Options.builder().method(Method.SEQUENTIAL))
                .makespan()
                .orElseThrow();
        Result result = solve(HARD, simple().solver(MilpSolver.GLPK).target(target));
        assertEquals(StopReason.TARGET, result.stopReason());
        assertEquals(Status.FEASIBLE, result.status());
        assertTrue(result.makespan().orElseThrow().compareTo(target) <= 0);
        assertFalse(result.lowerBound().isPresent());
    }

    @Test
    void aListenerThatThrowsEndsTheSolve() {
        Options.Builder options = simple().listener(progress -> {
            throw new ArithmeticException();
        });
        assertThrows(ArithmeticException.class, () -> solve(HARD, options));
    }

    @Test
    void aModelTooLargeForMemoryIsRefusedWithItsRows() {
        Line line = Generator.generate(Family.NOISY, 20_000, 10, 1);
        SolverException refusal =
                assertThrows(SolverException.class, () -> solve(line, simple().method(Method.MILP_CONTIGUOUS)));
        // 20,000 + 10 + 10 × 19,999 × 19,998 / 2
        assertTrue(refusal.getMessage().contains("1,999,720,020 rows"), refusal.getMessage());
    }

    @Test
    void aTaskForNobodyIsNamed() {
        Result result = solve(Lines.of(row(1, Line.CANNOT_DO), row(2, Line.CANNOT_DO)), simple());
        assertTrue(result.infeasibility().orElseThrow().contains("task 2"));
    }

    @Test
    void onlyAMilpMethodTakesASolver() {
        assertThrows(
                IllegalArgumentException.class,
                () -> Options.builder().solver(MilpSolver.SCIP).build());
    }
}
