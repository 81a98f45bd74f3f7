/** Reads the fields that several kinds of request share. */
@NullMarked
package io.snell.request.fields;

import org.jspecify.annotations.NullMarked;
