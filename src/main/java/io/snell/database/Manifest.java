package io.snell.database;

import java.time.Instant;
import java.util.List;

/**
 * What a backup holds.
 *
 * @param schema the last migration that its tables had been through
 * @param tables in an order in which they can be filled
 */
public record Manifest(int schema, Instant takenAt, List<SavedTable> tables) {
  static final String ENTRY = "snell-backup.json";

  public record SavedTable(String name, long rows) {}

  public String jobsInWords() {
    return jobs() == 1 ? "1 job" : jobs() + " jobs";
  }

  long jobs() {
    return tables.stream()
        .filter(table -> table.name().equals("job"))
        .mapToLong(SavedTable::rows)
        .sum();
  }
}
