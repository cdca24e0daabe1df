package tbapar.model;

/**
 * What a MILP solver was given, and what it said.
 *
 * @param solver the solver's name, as the command line spells it
 * @param status the solver's own word for how it ended
 * @param rows the model's constraints
 * @param variables the model's variables
 */
public record SolverReport(String solver, String status, long rows, long variables) {}
