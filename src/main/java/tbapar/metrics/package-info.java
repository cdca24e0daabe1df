/**
 * Shows a run to Prometheus, on a port or in a file. Only the command line uses it, and only when asked to. May import
 * the public packages and the engine's meters.
 */
package tbapar.metrics;
