/** Power plants: loads, starts, least times up and down, and outages. */
@NullMarked
package io.snell.engine.product.plant;

import org.jspecify.annotations.NullMarked;
