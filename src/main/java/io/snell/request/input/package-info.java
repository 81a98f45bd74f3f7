/**
 * Reading a body as people write it.
 *
 * <p>Bytes become a JSON tree, the tree is checked against its schema in the OpenAPI file, and only
 * then bound to a generated record. What has one reading, such as {@code 10.0} for an integer, is
 * accepted. What has two, such as {@code 01/02/2027}, is refused with the remedy. Nothing stops at
 * the first fault, so a user can mend them all at once.
 */
@NullMarked
package io.snell.request.input;

import org.jspecify.annotations.NullMarked;
