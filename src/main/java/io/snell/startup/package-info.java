/** How Snell tells an operator why it will not start. */
@NullMarked
package io.snell.startup;

import org.jspecify.annotations.NullMarked;
