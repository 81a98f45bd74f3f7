/**
 * The estimators of Laeven, Schoenmakers, Schweizer and Stadje, <i>Robust Multiple Stopping: A
 * Pathwise Duality Approach</i>, for validators who want the algorithm as printed.
 *
 * <p>Four independent sets of paths are drawn under the reference model. On the first, backward
 * regressions give each contract state a continuation value, and so a policy, and hedge ratios, and
 * so a martingale. On the second, the same regressions are run for two amounts known at maturity:
 * what the policy earned, and the pathwise maximum of rewards less martingale. The third set
 * weights the policy's earnings by a likelihood ratio, for the lower bound. The fourth measures how
 * closely the pathwise maximum is replicated, for the upper bound.
 *
 * <p>Factors and drivers are drawn jointly and exactly, and hedge ratios are held constant over
 * each step, so both bounds hold in continuous time at any sizes. See docs/published.md.
 */
@NullMarked
package io.snell.engine.published;

import org.jspecify.annotations.NullMarked;
