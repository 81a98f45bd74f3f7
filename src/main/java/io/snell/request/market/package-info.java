/** Checks a request's model and rival models, and maps them to the engine's. */
@NullMarked
package io.snell.request.market;

import org.jspecify.annotations.NullMarked;
