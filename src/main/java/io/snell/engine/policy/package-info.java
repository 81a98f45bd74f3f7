/**
 * What a desk reads from a fit: the choice in a given market, the regions in which to exercise, and
 * the volumes to expect. None of it is a bound.
 */
@NullMarked
package io.snell.engine.policy;

import org.jspecify.annotations.NullMarked;
