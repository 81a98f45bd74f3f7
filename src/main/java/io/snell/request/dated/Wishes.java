package io.snell.request.dated;

import io.snell.request.text.DateOrder;
import io.snell.request.text.DecimalMark;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said about a table. What is null or empty is found from the table.
 *
 * @param columns the headings of the numbers to read
 * @param where conditions on the rows, each as {@code Heading=Value}
 * @param stampsAreEnds whether a time of day is the end of its period
 * @param today the day that tenors such as 3M count from
 */
public record Wishes(
    Purpose purpose,
    List<String> columns,
    @Nullable String dateColumn,
    List<String> where,
    @Nullable ZoneId zone,
    @Nullable DateOrder dateOrder,
    @Nullable DecimalMark decimalMark,
    @Nullable Boolean stampsAreEnds,
    @Nullable LocalDate today) {

  /** Wishes that say nothing about the table's form. */
  public static Wishes of(Purpose purpose, @Nullable ZoneId zone, @Nullable LocalDate today) {
    return new Wishes(purpose, List.of(), null, List.of(), zone, null, null, null, today);
  }

  boolean isHistory() {
    return purpose == Purpose.HISTORY;
  }
}
