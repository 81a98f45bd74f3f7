/**
 * Cuts a file or a pasted text into rows of cells, whatever its encoding and separator, and also if
 * it is a workbook. {@link io.snell.request.table.Table} is the way in.
 */
@NullMarked
package io.snell.request.table;

import org.jspecify.annotations.NullMarked;
