/**
 * The paper's examples and printed figures, and the document that sets Snell's two methods beside
 * them. {@link io.snell.benchmark.PaperTables} is the command.
 */
@NullMarked
package io.snell.benchmark.paper;

import org.jspecify.annotations.NullMarked;
