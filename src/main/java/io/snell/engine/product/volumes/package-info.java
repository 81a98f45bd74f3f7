/** Stores and swings by volume, whose position is a real level. */
@NullMarked
package io.snell.engine.product.volumes;

import org.jspecify.annotations.NullMarked;
