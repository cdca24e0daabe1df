/**
 * Files to lines, and results to files. Every fault in a user's input ends in an {@link tbapar.io.InputException} that
 * gives the place, the cause and the remedy. Imports the model, and the engine's memory budget.
 */
package tbapar.io;
