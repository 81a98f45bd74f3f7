/**
 * The models that are thought plausible beside the reference model.
 *
 * <p>A rival model gives each Brownian driver a drift q and each Poisson driver an intensity λ′. It
 * may change them at any instant in the light of the past, as long as q stays in one convex {@link
 * io.snell.engine.ambiguity.Region} and λ′ − λ in another. A position with exposure z to the
 * Brownian drivers and z̃ to the jumps then gains at most g(z, z̃) = sup q·z + sup (λ′ − λ)·z̃ a
 * year over the reference model; g is called the driver.
 */
@NullMarked
package io.snell.engine.ambiguity;

import org.jspecify.annotations.NullMarked;
