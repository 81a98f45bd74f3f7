/** Jobs, back-tests and books as Excel workbooks, for the service and the command line alike. */
@NullMarked
package io.snell.pricing.workbook;

import org.jspecify.annotations.NullMarked;
