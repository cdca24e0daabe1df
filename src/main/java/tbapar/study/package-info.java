/**
 * Many runs on many lines: what to run, the folder that keeps each result as it comes, and the tables made from it. May
 * import the public packages, the report, the meters and the engine.
 */
package tbapar.study;
