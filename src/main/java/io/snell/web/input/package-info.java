/** Reads what comes over HTTP: bodies, query parameters and headers. */
@NullMarked
package io.snell.web.input;

import org.jspecify.annotations.NullMarked;
