/**
 * What the holder may do, and what it pays.
 *
 * <p>A swing contract holds a number of rights, each of which pays the payoff on the date it is
 * used; a Bermudan option is a swing with one right. Minimum takes, several rights on one date and
 * waiting periods all come down to one table of {@link io.snell.engine.contract.ContractStates}. A
 * store or a swing by volume has {@link io.snell.engine.contract.Storage} terms on a real level
 * instead. Both become {@link io.snell.engine.contract.Choices}, on which one Bellman step works.
 * Dates are indices into the contract's exercise times.
 */
@NullMarked
package io.snell.engine.contract;

import org.jspecify.annotations.NullMarked;
