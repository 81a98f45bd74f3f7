package io.snell.request.dated;

import io.snell.request.table.Cell;
import io.snell.request.text.DeliveryPeriod;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Joins a column of first days and a column of ends into periods. */
final class PeriodEnds {
  private PeriodEnds() {}

  static List<When> join(
      List<When> starts, List<When> ends, List<Cell> endCells, Findings findings) {
    // Ends that fall on a month's first day or on the next start are the first day after.
    boolean endsAreAfter =
        IntStream.range(0, ends.size())
            .allMatch(
                i ->
                    ends.get(i).period() == null
                        && ends.get(i).start().date().isAfter(starts.get(i).start().date())
                        && (ends.get(i).start().date().getDayOfMonth() == 1
                            || (i + 1 < ends.size()
                                ? ends.get(i).equals(starts.get(i + 1))
                                : i > 0)));
    if (endsAreAfter) {
      findings.note("Each end is read as the first day after its period.", "");
    }
    List<When> periods = new ArrayList<>();
    for (int i = 0; i < starts.size(); i++) {
      DeliveryPeriod named = ends.get(i).period();
      LocalDate first = starts.get(i).start().date();
      LocalDate end = named == null ? ends.get(i).start().date() : named.last();
      if (end.isBefore(first)) {
        findings.fault(endCells.get(i), "the end is before the start", "");
      }
      periods.add(When.of(new DeliveryPeriod(first, endsAreAfter ? end.minusDays(1) : end)));
    }
    return periods;
  }
}
