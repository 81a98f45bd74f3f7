package io.snell.request.curve;

import static java.util.Objects.requireNonNull;

import io.snell.api.DayKindJson;
import io.snell.api.DayProfileJson;
import io.snell.api.ShapeFormJson;
import io.snell.api.ShapeJson;
import io.snell.request.fields.Numbers;
import io.snell.request.fields.Parts;
import io.snell.request.input.Faults;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A pattern by month, day of the week and time on the local clock. */
final class Shape {
  private static final int MONTHS = 12;
  private static final int WEEK = 7;

  /** Factors that differ by more than this would cost the averages their digits. */
  private static final double WIDEST_RATIO = 1e6;

  /** No pattern at all. */
  static final Shape FLAT =
      new Shape(
          ShapeJson.builder()
              .form(ShapeFormJson.ADDITIVE)
              .profiles(List.of(DayProfileJson.builder().values(List.of(0.0)).build()))
              .build());

  final boolean multiplies;

  /** The seconds of the longest part of a day that no profile changes within. */
  final int step;

  /** By month and then by day of the week. Only a shape with a fault lacks any. */
  private final double[] @Nullable [] profiles = new double[MONTHS * WEEK][];

  private final Set<LocalDate> holidays;

  Shape(ShapeJson stated) {
    multiplies = stated.form() == ShapeFormJson.MULTIPLICATIVE;
    holidays = Set.copyOf(Parts.orNone(stated.holidays()));
    int common = Slots.DAY;
    for (DayProfileJson profile : stated.profiles()) {
      double[] values = Numbers.array(profile.values());
      common = Slots.common(common, Slots.DAY / values.length);
      List<Integer> months = Parts.orNone(profile.months());
      List<DayKindJson> kinds = Parts.orNone(profile.days());
      for (DayOfWeek day : kinds.isEmpty() ? Set.of(DayOfWeek.values()) : DayKinds.days(kinds)) {
        for (Month month : Month.values()) {
          if (months.isEmpty() || months.contains(month.getValue())) {
            profiles[index(month, day)] = values;
          }
        }
      }
    }
    step = common;
  }

  private static int index(Month month, DayOfWeek day) {
    return (month.getValue() - 1) * WEEK + day.getValue() - 1;
  }

  double at(LocalDate day, int second) {
    DayOfWeek kind = holidays.contains(day) ? DayOfWeek.SUNDAY : day.getDayOfWeek();
    double[] values = requireNonNull(profiles[index(day.getMonth(), kind)]);
    return values[second * values.length / Slots.DAY];
  }

  static void check(@Nullable ShapeJson stated, String at, Faults faults) {
    if (stated == null || !faults.sound(at)) {
      return;
    }
    Parts.each(
        stated.profiles(),
        at + "/profiles",
        (profile, profileAt) -> {
          if (Slots.DAY / Slots.SHORTEST % profile.values().size() != 0) {
            faults.add(
                profileAt + "/values",
                "Has %s values, which do not divide a day into equal multiples of five minutes. Give 24 for hours, 48 for half hours or 96 for quarter hours.",
                profile.values().size());
          }
        });
    if (stated.form() == ShapeFormJson.MULTIPLICATIVE) {
      checkFactors(stated.profiles(), at + "/profiles", faults);
    }
    if (faults.sound(at)) {
      new Shape(stated).requireEveryDay(at + "/profiles", faults);
    }
  }

  private static void checkFactors(List<DayProfileJson> profiles, String at, Faults faults) {
    double largest =
        profiles.stream().flatMap(p -> p.values().stream()).max(Double::compare).orElseThrow();
    for (int i = 0; i < profiles.size(); i++) {
      List<Double> values = profiles.get(i).values();
      for (int j = 0; j < values.size(); j++) {
        if (values.get(j) <= Math.max(largest, 1) / WIDEST_RATIO) {
          faults.add(
              at + "/" + i + "/values/" + j,
              "Is %s, but a factor must be above a millionth of 1 and of the largest. For prices that reach 0, use the form additive.",
              values.get(j));
          return;
        }
      }
    }
  }

  private void requireEveryDay(String at, Faults faults) {
    for (Month month : Month.values()) {
      for (DayOfWeek day : DayOfWeek.values()) {
        if (profiles[index(month, day)] == null) {
          faults.add(
              at,
              "Has no profile for a %s in %s. One without months and days, put first, serves for all that have no other.",
              day.getDisplayName(TextStyle.FULL, Locale.US),
              month.getDisplayName(TextStyle.FULL, Locale.US));
          return;
        }
      }
    }
  }
}
