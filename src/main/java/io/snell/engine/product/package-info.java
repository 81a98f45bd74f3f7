/** What the holder may do, and what it pays. Dates are indices into a product's times. */
@NullMarked
package io.snell.engine.product;

import org.jspecify.annotations.NullMarked;
