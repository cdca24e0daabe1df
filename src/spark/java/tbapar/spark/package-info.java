/**
 * The commands' runs as Spark tasks. Only {@code -Pspark} compiles this package, and only the Spark jar has it. Imports
 * Spark and every other package; what is sent, and when, is decided in the engine and the study.
 */
package tbapar.spark;
