/**
 * Prices from outside the engine, and random requests to compare the two on.
 *
 * <p>{@link io.snell.reference.GridSolver} reads a request's JSON itself and solves the pricing
 * equation by finite differences. It uses no class of Snell's, so a misreading of a field or a
 * fault in the engine shows as a disagreement.
 */
package io.snell.reference;
