/** Contracts with whole rights. Minimums and waiting periods come down to one table of states. */
@NullMarked
package io.snell.engine.product.rights;

import org.jspecify.annotations.NullMarked;
