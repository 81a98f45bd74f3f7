/**
 * Reads text that a user typed or pasted from a spreadsheet, without guessing.
 *
 * <p>Each convention, such as day first or a decimal comma, is tried on a whole column. If several
 * fit and they disagree, the answer is a question. If none fits, it names the cells at fault.
 */
@NullMarked
package io.snell.request.paste;

import org.jspecify.annotations.NullMarked;
