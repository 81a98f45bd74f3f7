/** Books: from signed deals in one market to jobs, and from those jobs to totals and changes. */
@NullMarked
package io.snell.pricing.book;

import org.jspecify.annotations.NullMarked;
