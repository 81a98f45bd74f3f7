/**
 * Paths, and the martingale that a fit defines along them.
 *
 * <p>Between two exercise dates the factors are carried as y: where they would be on the coming
 * date if nothing more happened. Mean reversion then only scales the noise, a step is y′ = y + ξ +
 * jumps, and one basis serves a whole period.
 *
 * <p>With W(y) the fitted expectation of the next step's value, the increment m of a step is the
 * Hermite expansion of W in ξ, plus (K + ∇K·ξ)(N − λh) for each Poisson driver, where K is the mean
 * effect of a jump on W, plus {@link io.snell.engine.fit.JumpTerms} for each jump that occurs.
 * Every term has mean zero whatever W and K are.
 */
@NullMarked
package io.snell.engine.bound.martingale;

import org.jspecify.annotations.NullMarked;
