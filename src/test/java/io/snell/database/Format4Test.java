package io.snell.database;

/** Data that also has plants, indexed strikes, several prices, a book and its revaluation. */
class Format4Test extends StoredFormatChecks {
  Format4Test() {
    super(4, 2, 3, 28);
  }
}
