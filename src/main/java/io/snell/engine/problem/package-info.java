/** A product, a market and its rivals, prepared for the method: rewards, steps and shocks. */
@NullMarked
package io.snell.engine.problem;

import org.jspecify.annotations.NullMarked;
