/** Checks a request's hedge, and maps it to the engine's. */
@NullMarked
package io.snell.request.hedge;

import org.jspecify.annotations.NullMarked;
