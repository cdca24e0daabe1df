/** Plans built in one pass, for a search to start from. Imports the model and the tables of {@code engine.bound}. */
package tbapar.engine.start;
