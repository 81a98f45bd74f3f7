package io.snell.cli;

import java.io.IOException;

/** Writes the answers to some requests in one format. */
interface Report {
  void add(RequestEntry entry, Answer answer) throws IOException;

  /** Writes whatever had to wait for the last answer. */
  default void finish() {}
}
