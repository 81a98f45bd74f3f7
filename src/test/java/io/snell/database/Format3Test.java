package io.snell.database;

/** Data that also has hedges, four factors, shaped curves, limits on cycles and a back-test. */
class Format3Test extends StoredFormatChecks {
  Format3Test() {
    super(3, 2, 2, 15);
  }
}
