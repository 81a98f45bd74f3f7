package io.snell.database;

/** Data that also has stores, volumes, low-rank fits, hours, term structures and forecasts. */
class Format2Test extends StoredFormatChecks {
  Format2Test() {
    super(2, 2, 2, 12);
  }
}
