/** The forms of an answer other than plain JSON: RFC 9457 problems, and CSV for spreadsheets. */
@NullMarked
package io.snell.web.output;

import org.jspecify.annotations.NullMarked;
