/**
 * The figures that come with the bounds but carry no guarantee: deltas, gammas and vegas, and what
 * following the policy leads to. They are read from the fit, from refits, or from paths of their
 * own.
 */
@NullMarked
package io.snell.engine.estimate;

import org.jspecify.annotations.NullMarked;
