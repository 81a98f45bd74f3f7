/** The published method's two regressions, and the paths that they use. */
@NullMarked
package io.snell.engine.published.regression;

import org.jspecify.annotations.NullMarked;
