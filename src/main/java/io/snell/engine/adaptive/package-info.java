/**
 * The default method: fit the value function, then bound the price with it on fresh paths.
 *
 * <p>The fit supplies an exercise policy, a worst-case model and a martingale that hedges almost
 * all of the contract's risk. The bounds hold whatever the fit is; a good one only makes them
 * tight. docs/method.md has the proofs.
 */
@NullMarked
package io.snell.engine.adaptive;

import org.jspecify.annotations.NullMarked;
