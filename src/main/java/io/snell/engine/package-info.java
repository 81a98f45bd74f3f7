/**
 * The pricer, in plain Java.
 *
 * <p>A {@link io.snell.engine.problem.Problem} joins three small abstractions: a market that says
 * how prices move, a product that says what the holder may do and what it pays, and a set of rival
 * models. Its price is the best expected reward over exercise policies, under the most favourable
 * rival for the holder (the seller's side) or the least favourable (the buyer's). A method answers
 * with a {@link io.snell.engine.Bracket} around that price.
 *
 * <p>The engine has no clock and starts no threads: an {@link io.snell.engine.Execution} lends it
 * both. Arrays handed to or returned by engine types are never modified afterwards.
 */
@NullMarked
package io.snell.engine;

import org.jspecify.annotations.NullMarked;
