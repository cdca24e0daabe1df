package tbapar.engine.milp;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.function.Consumer;
import tbapar.engine.milp.Answer.Ending;

/** Gives a model to SCIP, HiGHS or CBC, in floating point. They tell of their plan and bound only at the end. */
final class LinearSolver {
    private LinearSolver() {}

    /** Before the search begins, {@code onSearch} is given the way to interrupt it. */
    static Answer solve(Backend backend, Request request, Findings findings, Consumer<Runnable> onSearch) {
        Model model = request.model();
        MPSolver solver = MPSolver.createSolver(backend.name());
        MPVariable[] variables = build(model, solver);
        MPSolverParameters parameters = new MPSolverParameters();
        parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, request.gap());
        solver.setSolverSpecificParametersAsString(ownParameters(backend, request));
        if (request.hasDeadline()) {
            solver.setTimeLimit(request.millisLeft());
        }
        onSearch.accept(solver::interruptSolve);
        MPSolver.ResultStatus status;
        try {
            status = solver.solve(parameters);
        } catch (IllegalArgumentException statusWithNoJavaName) {
            // That is how OR-Tools reports HiGHS at its time limit.
            return new Answer(Ending.STOPPED, "UNKNOWN_STATUS");
        }
        if (status == MPSolver.ResultStatus.OPTIMAL || status == MPSolver.ResultStatus.FEASIBLE) {
            findings.plan(model.assignment(y -> variables[y].solutionValue()));
            findings.bound(model.toUnits(solver.objective().bestBound()));
        }
        Ending ending = switch (status) {
            case OPTIMAL -> Ending.SOLVED;
            case INFEASIBLE -> Ending.INFEASIBLE;
            case FEASIBLE, NOT_SOLVED -> Ending.STOPPED;
            default -> Ending.FAILED;
        };
        return new Answer(ending, status.name());
    }

    private static MPVariable[] build(Model model, MPSolver solver) {
        MPVariable[] variables = new MPVariable[model.variables()];
        variables[Model.MAKESPAN] = solver.makeNumVar(
                model.toTime(model.floor()).doubleValue(),
                model.ceiling() == Model.NO_CEILING
                        ? Double.POSITIVE_INFINITY
                        : model.toTime(model.ceiling()).doubleValue(),
                "");
        for (int y = 1; y < variables.length; y++) {
            variables[y] = solver.makeIntVar(0, model.most(y), "");
        }
        model.forEachRow(row -> {
            MPConstraint constraint =
                    solver.makeConstraint(row.isEquation() ? row.limit() : Double.NEGATIVE_INFINITY, row.limit());
            for (int term = 0; term < row.size(); term++) {
                int variable = row.variable(term);
                constraint.setCoefficient(
                        variables[variable],
                        model.inTime(row.family(), variable, row.coefficient(term))
                                .doubleValue());
            }
        });
        solver.objective().setCoefficient(variables[Model.MAKESPAN], 1);
        solver.objective().setMinimization();
        return variables;
    }

    private static String ownParameters(Backend backend, Request request) {
        return switch (backend) {
            case SCIP -> "misc/catchctrlc = FALSE\nrandomization/randomseedshift = " + request.seed();
            // OR-Tools does not pass the gap on to HiGHS.
            case HIGHS ->
                "mip_rel_gap=" + request.gap() + "\nmip_abs_gap=0\nthreads=" + request.threads() + "\nrandom_seed="
                        + request.seed();
            default -> "";
        };
    }
}
