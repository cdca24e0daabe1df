/**
 * One run on many threads: the pool, the order of its tasks, the incumbent that they share, stopping, and the meters.
 * On a cluster, the same run sends its restarts out in rounds.
 * Imports the other engine packages, the model, JCTools and Micrometer.
 */
package tbapar.engine.parallel;
