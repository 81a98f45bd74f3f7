package io.snell.history.file;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;

/**
 * A row's prices at its instant and on the local clock, both in seconds since 1970.
 *
 * @param row its line in a file, or its position in a list
 */
record Placed(long instant, long clock, int row, double[] prices) {
  LocalDateTime time() {
    return LocalDateTime.ofEpochSecond(clock, 0, ZoneOffset.UTC);
  }

  LocalDate day() {
    return time().toLocalDate();
  }
}
