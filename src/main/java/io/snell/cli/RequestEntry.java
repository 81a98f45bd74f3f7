package io.snell.cli;

import io.snell.api.SideJson;
import io.snell.pricing.Submission;

/**
 * One request of a file, which has passed its checks.
 *
 * @param pointer where it stands in its file: empty, or its place in a batch
 */
record RequestEntry(Input file, String pointer, SideJson side, Submission submission) {
  boolean isInBatch() {
    return !pointer.isEmpty();
  }

  /** Returns its file, and in a batch its place too, as in {@code batch.json#/requests/2}. */
  String name() {
    return isInBatch() ? file.name() + "#" + pointer : file.name();
  }
}
