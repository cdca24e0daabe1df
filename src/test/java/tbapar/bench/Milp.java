package tbapar.bench;

import static tbapar.bench.Measure.medians;
import static tbapar.bench.Measure.print;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import tbapar.Method;
import tbapar.MilpSolver;
import tbapar.Options;
import tbapar.Solver;
import tbapar.io.LineReader;
import tbapar.model.Line;
import tbapar.model.Result;
import tbapar.model.Status;
import tbapar.testing.Lines;
import tbapar.testing.TestData;

/**
 * The MILP models on the published lines, or their look-alikes without TBA_TEST_DATA. The arguments are
 * {@code solvers} or {@code targets}, and optionally a time limit in seconds.
 */
public final class Milp {
    private static final int SOLVERS_SECONDS = 5;
    private static final int TARGETS_SECONDS = 30;

    private Milp() {}

    public static void main(String[] args) throws IOException {
        boolean solvers = args.length > 0 && args[0].equals("solvers");
        int seconds = args.length > 1 ? Integer.parseInt(args[1]) : solvers ? SOLVERS_SECONDS : TARGETS_SECONDS;
        Options limited =
                Options.builder().timeLimit(Duration.ofSeconds(seconds)).build();
        if (solvers) {
            compareSolvers(limited.toBuilder().threads(1).build());
        } else {
            targets(limited);
        }
    }

    private static Line line(int number) throws IOException {
        return new LineReader()
                .read(
                        TestData.isPresent()
                                ? TestData.folder("published").resolve("tba" + number + ".txt")
                                : Path.of("instances", "tba" + number + "-like.txt"));
    }

    private static Result solve(Line line, Options.Builder options) {
        return new Solver(options.build()).solve(line);
    }

    private static void compareSolvers(Options options) throws IOException {
        print(
                "| one thread | simple tba1 | simple tba5 | simple tba7 | contiguous tba4 | contiguous tba9 | contiguous tba3 | contiguous tba5 |");
        for (MilpSolver solver : MilpSolver.values()) {
            List<String> cells = new ArrayList<>();
            for (int number : new int[] {1, 5, 7}) {
                cells.add(shown(solve(
                        line(number),
                        options.toBuilder().method(Method.MILP_SIMPLE).solver(solver))));
            }
            for (int number : new int[] {4, 9, 3, 5}) {
                cells.add(shown(solve(
                        line(number),
                        options.toBuilder().method(Method.MILP_CONTIGUOUS).solver(solver))));
            }
            print("| %s | %s |", solver.label(), String.join(" | ", cells));
        }
    }

    private static void targets(Options options) throws IOException {
        Options contiguous = options.toBuilder().method(Method.MILP_CONTIGUOUS).build();
        // The vns is timed warm, so a second ratio does not charge the solver for starting its process either.
        Line toy = Lines.of(Lines.row(1, 4, 2), Lines.row(3, 1, 2));
        double startUp =
                medians(5, () -> solve(toy, contiguous.toBuilder()).metrics().seconds())[0];
        print("Start-up of %s: %.2f s", options.solver().label(), startUp);
        print("| line | milp-simple | milp-contiguous | vns | vns, ms | times sooner | less start-up |");
        for (int number = 1; number <= 10; number++) {
            Line line = line(number);
            Result simple = solve(line, options.toBuilder().method(Method.MILP_SIMPLE));
            Result model = solve(line, contiguous.toBuilder());
            // The model lets operators idle, so this is the same problem.
            Options.Builder search = options.toBuilder().allowIdle(true);
            Result vns = solve(line, search);
            double vnsSeconds = medians(31, () -> Measure.seconds(() -> solve(line, search)))[0];
            double modelSeconds = model.status() == Status.OPTIMAL
                    ? model.metrics().seconds()
                    : options.timeLimit().orElseThrow().toMillis() / 1e3;
            print(
                    "| %s | %s | %s | %s %s | %.1f | %s%,.0f | %,.0f |",
                    line.name(),
                    shown(simple),
                    shown(model),
                    vns.makespan().orElseThrow(),
                    vns.status() == Status.OPTIMAL ? "proved" : "NOT PROVED",
                    vnsSeconds * 1e3,
                    model.status() == Status.OPTIMAL ? "" : "over ",
                    modelSeconds / vnsSeconds,
                    (modelSeconds - startUp) / vnsSeconds);
        }
    }

    private static String shown(Result result) {
        String makespan = result.makespan().map(BigDecimal::toPlainString).orElse("no plan");
        if (result.status() == Status.OPTIMAL) {
            return makespan + " proved in " + Math.round(result.metrics().seconds() * 10) / 10.0 + " s";
        }
        return makespan
                + result.lowerBound()
                        .map(bound -> ", bound " + bound.toPlainString())
                        .orElse("");
    }
}
