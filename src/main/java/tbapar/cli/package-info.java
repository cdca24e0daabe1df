/**
 * The command line: picocli commands, terminal output and signals. Commands are built with picocli's programmatic API,
 * because reading annotations would take longer than solving a small line. Imports the three public packages.
 */
package tbapar.cli;
