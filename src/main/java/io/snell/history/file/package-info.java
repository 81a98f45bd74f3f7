/**
 * Reads price files as their publishers save them.
 *
 * <p>A row is used, or skipped and counted with its reason, or refused with its line. Whatever had
 * to be assumed is said in a note.
 */
@NullMarked
package io.snell.history.file;

import org.jspecify.annotations.NullMarked;
