/**
 * The paper's two MILP models, their LP and MPS files, and the solvers, each in a process of its own. Imports the
 * model and OR-Tools, whose classes load only in that process.
 */
package tbapar.engine.milp;
