package io.snell.history.file;

import io.snell.api.SkippedRowsJson;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Prices in order of time, with one for each column at every time.
 *
 * @param instants seconds since 1970 in UTC
 * @param clock the same times on the local clock, as seconds since its own 1970
 * @param zone the zone of that clock; null if the prices are by day
 * @param prices by column and time
 * @param notes what was assumed in reading them
 */
public record History(
    long[] instants,
    long[] clock,
    @Nullable ZoneId zone,
    List<String> columns,
    double[][] prices,
    List<SkippedRowsJson> skipped,
    List<String> notes) {

  /** The reason for skipping rows that the user asked to leave out. */
  public static final String OUTSIDE_THE_WINDOW = "outside the window";

  public int size() {
    return instants.length;
  }

  /** Writes a price's date or local time, with its offset where the zone does not settle it. */
  public String label(int index) {
    LocalDateTime local = LocalDateTime.ofEpochSecond(clock[index], 0, ZoneOffset.UTC);
    if (zone == null) {
      return local.toLocalDate().toString();
    }
    ZoneOffset offset = ZoneOffset.ofTotalSeconds((int) (clock[index] - instants[index]));
    boolean settled = zone.getRules().getValidOffsets(local).equals(List.of(offset));
    return local + (settled ? "" : offset.getId());
  }
}
