/**
 * The VNS loop, the plan that it works on, and its neighbourhoods, one a file. Every object here belongs to one worker
 * and allocates nothing once warm. Imports {@code engine.bound}, {@code engine.start} and the model.
 */
package tbapar.engine.vns;
