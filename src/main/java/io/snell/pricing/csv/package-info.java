/** Results, books and policies as tables and CSV, for the service and the command line alike. */
@NullMarked
package io.snell.pricing.csv;

import org.jspecify.annotations.NullMarked;
