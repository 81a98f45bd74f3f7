/** Positions, the moves between them, and the best move. It knows no kind of product. */
@NullMarked
package io.snell.engine.control;

import org.jspecify.annotations.NullMarked;
