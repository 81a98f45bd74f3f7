/** What Snell checks as it starts, and how it tells an operator why it will not. */
@NullMarked
package io.snell.startup;

import org.jspecify.annotations.NullMarked;
