package io.snell.request.curve;

import io.snell.api.DayKindJson;
import java.time.DayOfWeek;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Reads a request's kinds of day. */
final class DayKinds {
  private DayKinds() {}

  /** Returns the days of the week that are of any of the kinds. */
  static Set<DayOfWeek> days(List<DayKindJson> kinds) {
    Set<DayOfWeek> days = EnumSet.noneOf(DayOfWeek.class);
    for (DayKindJson kind : kinds) {
      days.addAll(
          switch (kind) {
            case WEEKDAYS -> EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY);
            case WEEKEND -> EnumSet.of(DayOfWeek.SATURDAY, DayOfWeek.SUNDAY);
            default -> EnumSet.of(DayOfWeek.valueOf(kind.name()));
          });
    }
    return days;
  }
}
