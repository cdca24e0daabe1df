package tbapar;

import java.util.Locale;

/** A solver for the MILP methods. All but {@link #GLPK} come with OR-Tools. */
public enum MilpSolver {
    /** The default. It computes in whole numbers, and keeps its best plan however it is stopped. */
    CP_SAT,
    SCIP,
    HIGHS,
    CBC,
    /** The paper's solver. It needs the program {@code glpsol} on the PATH. */
    GLPK;

    /** The name on the command line and in results, such as {@code cp-sat}. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
