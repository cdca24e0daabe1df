/**
 * What can be said about a target makespan: the tables of loads and reaches, the lower bounds, and the exact methods
 * that find a plan within a target or refute it. Imports only the model and HPPC.
 */
package tbapar.engine.bound;
