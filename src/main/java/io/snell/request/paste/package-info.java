/**
 * Reads text that a user typed or pasted from a spreadsheet. What has several readings comes back
 * as a question, and what has none as a fault that names its cell.
 */
@NullMarked
package io.snell.request.paste;

import org.jspecify.annotations.NullMarked;
