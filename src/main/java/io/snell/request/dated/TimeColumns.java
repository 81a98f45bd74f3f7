package io.snell.request.dated;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toCollection;

import io.snell.request.text.TextCells;
import io.snell.request.text.TextRow;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Where a table has its times of day, if they are not with the dates, and what its headings say of
 * them.
 *
 * @param column the one with the clock, the hour or the period; -1 if there is none
 * @param interval the one that numbers the parts of an hour, or -1
 * @param across the columns whose headings are the times, if the rows are whole days
 * @param heading that of the times, wherever they are
 */
record TimeColumns(
    Kind kind, int column, int interval, List<Integer> across, String heading, boolean isInUtc) {

  /** How the time of day is written. */
  enum Kind {
    WITH_THE_DATE,
    CLOCK,
    HOUR,
    PERIOD,
    /** There is none. Contracts tell a date's prices apart, and stand where the times would. */
    CONTRACT
  }

  static final TimeColumns NONE = new TimeColumns(Kind.WITH_THE_DATE, -1, -1, List.of(), "", false);

  static TimeColumns find(
      Layout layout, RowFilter filter, List<TextRow> sample, DateColumns dates, Wishes wishes) {
    return new Search(layout, filter, sample, dates).find(wishes);
  }

  /**
   * Takes the one or two columns that name each row's contract, or else those that contracts head.
   */
  static TimeColumns ofContracts(List<Integer> naming, List<Integer> across) {
    int first = naming.isEmpty() ? -1 : naming.get(0);
    int second = naming.size() < 2 ? -1 : naming.get(1);
    return new TimeColumns(Kind.CONTRACT, first, second, across, "", false);
  }

  TimeColumns as(Kind other) {
    return new TimeColumns(other, column, interval, across, heading, isInUtc);
  }

  boolean uses(int other) {
    return other == column || other == interval || across.contains(other);
  }

  boolean areCalledEnds() {
    return (Meaning.END.isIn(heading) && !Meaning.START.isIn(heading))
        || (kind == Kind.WITH_THE_DATE && Meaning.AUSTRALIAN_END.isIn(heading));
  }

  private record Search(Layout layout, RowFilter filter, List<TextRow> sample, DateColumns dates) {
    TimeColumns find(Wishes wishes) {
      List<Integer> across = layout.hoursAcross();
      if (!across.isEmpty() && wishes.columns().isEmpty()) {
        String label = layout.headings().of(across.get(0));
        Kind numbered = DayParts.quarter(label).isEmpty() ? Kind.PERIOD : Kind.HOUR;
        Kind kind = DayParts.isClock(label) ? Kind.CLOCK : numbered;
        return new TimeColumns(kind, -1, -1, across, label, isInUtc(-1));
      }
      if (!across.isEmpty()
          || dates.end() >= 0
          || DateColumns.isTimed(sample, dates.source().column())) {
        return of(Kind.WITH_THE_DATE, -1, -1);
      }
      List<Integer> numbered = having(cell -> DayParts.number(cell) >= 0);
      List<Integer> clocks = layout.columns(this::isClock);
      if (!clocks.isEmpty()) {
        int start = first(clocks, i -> !says(i, Meaning.END)).orElse(clocks.get(0));
        int part = first(numbered, i -> isPart(i, true) && divides(start, i)).orElse(-1);
        boolean areHours =
            sample.stream()
                .allMatch(row -> row.cell(start).endsWith(":00") && number(row, start) >= 0);
        return part >= 0 && areHours ? of(Kind.HOUR, start, part) : of(Kind.CLOCK, start, -1);
      }
      int hour = first(numbered, this::isHour).orElse(-1);
      int part = first(numbered, i -> i != hour && isPart(i, hour >= 0)).orElse(-1);
      if (hour >= 0) {
        return of(Kind.HOUR, hour, part);
      }
      int period = part >= 0 ? part : first(numbered, this::countsADay).orElse(-1);
      return of(period < 0 ? Kind.WITH_THE_DATE : Kind.PERIOD, period, -1);
    }

    private TimeColumns of(Kind kind, int column, int interval) {
      String heading =
          layout
              .headings()
              .saying(
                  column < 0 ? dates.source().column() : column,
                  Meaning.END,
                  Meaning.START,
                  Meaning.HALF_HOUR,
                  Meaning.QUARTER_HOUR);
      return new TimeColumns(kind, column, interval, List.of(), heading, isInUtc(column));
    }

    /** A heading may say so, or a column of zones that has nothing else. */
    private boolean isInUtc(int column) {
      return says(dates.source().column(), Meaning.UTC)
          || (column >= 0 && says(column, Meaning.UTC))
          || !layout
              .columns(i -> sample.stream().allMatch(row -> row.cell(i).equalsIgnoreCase("UTC")))
              .isEmpty();
    }

    /** 1315 is a time only under a heading that says so. */
    private boolean isClock(int column) {
      boolean isNamed =
          Stream.of(Meaning.HOUR, Meaning.CLOCK, Meaning.START, Meaning.END)
              .anyMatch(meaning -> says(column, meaning));
      return !dates.uses(column)
          && (Layout.isMostly(sample, column, DayParts::isClock)
              || (isNamed
                  && !says(column, Meaning.PRICE)
                  && Layout.isMostly(sample, column, DayParts::isClockWithoutColon)
                  && !sample.stream().allMatch(row -> row.cell(column).endsWith(".00"))
                  && sample.stream().map(dates.source()::text).distinct().count() < sample.size()));
    }

    /** Whether one time of day has several numbers beside it. */
    private boolean divides(int clock, int part) {
      return sample.stream()
              .map(row -> List.of(dates.source().text(row), row.cell(clock)))
              .distinct()
              .count()
          < sample.stream()
              .map(row -> List.of(dates.source().text(row), row.cell(clock), row.cell(part)))
              .distinct()
              .count();
    }

    /** A column "Hours" that is 24 on every day gives the days' lengths. */
    private boolean isHour(int column) {
      return says(column, Meaning.HOUR)
          && (variesInADay(column)
              || sample.stream().anyMatch(row -> number(row, column) < DayParts.FEWEST))
          && sample.stream().allMatch(row -> number(row, column) < 100);
    }

    /** Where many series share each time, the first rows may all be in the day's first part. */
    private boolean isPart(int column, boolean ofAnHour) {
      boolean isNamed =
          says(column, Meaning.PART)
              || says(column, Meaning.HALF_HOUR)
              || says(column, Meaning.QUARTER_HOUR);
      boolean isFirst =
          byDay(column).size() == 1 && sample.stream().allMatch(row -> number(row, column) <= 1);
      return isNamed
          && !says(column, Meaning.PRICE)
          && (ofAnHour || (!filter.uses(column) && (variesInADay(column) || isFirst)));
    }

    /** Under a heading in any language, or none, a column that counts through a day is its time. */
    private boolean countsADay(int column) {
      return !says(column, Meaning.SERIES)
          && !says(column, Meaning.PRICE)
          && having(TextCells::isNumber).stream().anyMatch(other -> other != column)
          && byDay(column).stream()
              .anyMatch(
                  day -> day.size() >= DayParts.FEWEST && day.last() - day.first() < day.size());
    }

    private boolean variesInADay(int column) {
      return byDay(column).stream().anyMatch(day -> day.size() > 1);
    }

    /** Returns each day's numbers. */
    private Collection<TreeSet<Integer>> byDay(int column) {
      return sample.stream()
          .filter(row -> number(row, column) >= 0)
          .collect(
              groupingBy(
                  row -> dates.source().text(row),
                  mapping(row -> number(row, column), toCollection(TreeSet::new))))
          .values();
    }

    private static int number(TextRow row, int column) {
      return DayParts.number(row.cell(column));
    }

    private List<Integer> having(Predicate<String> test) {
      return layout.columns(i -> !dates.uses(i) && Layout.isMostly(sample, i, test));
    }

    private boolean says(int column, Meaning meaning) {
      return layout.headings().says(column, meaning);
    }

    private static Optional<Integer> first(List<Integer> columns, Predicate<Integer> test) {
      return columns.stream().filter(test).findFirst();
    }
  }
}
