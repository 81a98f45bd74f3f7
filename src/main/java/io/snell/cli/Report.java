package io.snell.cli;

import java.io.IOException;

/** Writes the answers of a book in one format. */
interface Report {
  void add(BookEntry entry, Answer answer) throws IOException;

  /** Writes whatever had to wait for the last answer. */
  default void finish() {}
}
