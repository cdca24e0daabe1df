/**
 * The way in for Java programs: {@link tbapar.Solver} and its options. It picks the method, runs the engine, and
 * verifies the plan that comes back. With {@code tbapar.io} and {@code tbapar.model} it is the public API.
 */
package tbapar;
