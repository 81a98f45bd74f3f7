/** A request's exercise dates, and the checks on whatever has dates. */
@NullMarked
package io.snell.request.schedule;

import org.jspecify.annotations.NullMarked;
