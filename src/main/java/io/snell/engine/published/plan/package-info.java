/** The published method's problem, its sizes and its use of time. */
@NullMarked
package io.snell.engine.published.plan;

import org.jspecify.annotations.NullMarked;
