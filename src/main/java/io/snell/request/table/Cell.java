package io.snell.request.table;

import io.snell.request.input.Faults;

/**
 * A piece of text, and where a user finds it.
 *
 * @param line from 1
 * @param column from 0
 */
public record Cell(String text, int line, int column) {
  /** Writes a user's text for a message: in quotes, and cut short if it is long. */
  public static String quote(String text) {
    return '"' + Faults.brief(text) + '"';
  }

  public String quoted() {
    return quote(text);
  }

  /** Returns other text at the same place. */
  public Cell with(String other) {
    return new Cell(other, line, column);
  }
}
