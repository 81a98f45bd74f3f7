/** Checks a request's contract or store, and maps it to the engine's product. */
@NullMarked
package io.snell.request.terms;

import org.jspecify.annotations.NullMarked;
