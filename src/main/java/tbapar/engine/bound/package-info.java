/**
 * What can be said about a target makespan: the tables of loads and reaches, the prices and their bound, the beams
 * and dives that look for a plan within a target, and the exact methods that refute one. Imports only the model and HPPC.
 */
package tbapar.engine.bound;
