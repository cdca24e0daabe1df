/**
 * The problem and its answers as immutable values: lines, plans and results, with the plain verifier and the line
 * generator. Java code indexes tasks and operators from 0; files, messages and default names count from 1. Imports
 * only the JDK.
 */
package tbapar.model;
