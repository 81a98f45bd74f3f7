package io.snell.request.dated;

import io.snell.request.dated.Doubt.Choice;
import io.snell.request.dated.Doubt.Likely;
import io.snell.request.dated.Doubt.Topic;
import io.snell.request.input.Faults;
import io.snell.request.text.DateOrder;
import io.snell.request.text.Moment;
import io.snell.request.text.MomentReader;
import io.snell.request.text.TextCells;
import io.snell.request.text.TextRow;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The columns that date the rows.
 *
 * @param end the column of the periods' last days, or -1
 */
record DateColumns(DateSource source, int end) {
  /** Takes the column that was named, or else chooses among those with dates. */
  static DateColumns choose(Layout layout, List<TextRow> sample, Wishes wishes, Findings findings) {
    Optional<Integer> named = named(layout, wishes, findings);
    DateSource found = layout.dates();
    if (named.isPresent() && !found.columns().contains(named.get())) {
      return new DateColumns(DateSource.column(named.get()), -1);
    }
    List<Integer> sure =
        layout.columns(i -> Layout.isMostly(sample, i, cell -> Layout.isDate(cell, wishes)));
    List<Integer> dated =
        sure.isEmpty()
            ? layout.columns(i -> Layout.isMostly(sample, i, TextCells::mayBeDate))
            : sure;
    if (named.isPresent()
        || found.columns().size() != 1
        || dated.size() < 2
        || !dated.contains(found.column())) {
      return new DateColumns(found, -1);
    }
    List<Choice> choices = new ArrayList<>();
    dated.forEach(i -> choices.add(choice(choices.size(), layout.headings().of(i), sample, i)));
    if (wishes.purpose() == Purpose.CURVE && sure.size() == 2 && !isTimed(sample, sure.get(0))) {
      choices.add(choice(2, "Both, as a period from", sample, sure.get(0)));
    }
    List<Integer> trusted =
        dated.stream()
            .filter(
                i ->
                    i == found.column()
                        || sure.contains(i)
                        || layout.headings().says(i, Meaning.START))
            .toList();
    int likely = dated.indexOf(likeliest(trusted, layout.headings(), sample));
    int chosen =
        findings
            .choose(new Doubt(Topic.DATE_COLUMN, "", choices, new Likely(likely, "")))
            .orElse(likely);
    return chosen < dated.size()
        ? new DateColumns(DateSource.column(dated.get(chosen)), -1)
        : new DateColumns(DateSource.column(dated.get(0)), dated.get(1));
  }

  static Optional<Integer> named(Layout layout, Wishes wishes, Findings findings) {
    return Optional.ofNullable(wishes.dateColumn())
        .flatMap(
            name ->
                layout.headings().find(name, "dateColumn", layout.columns(i -> true), findings));
  }

  /** A choice of a column, shown by its first cell. */
  static Choice choice(int position, String heading, List<TextRow> sample, int column) {
    String first =
        sample.stream()
            .map(row -> row.cell(column))
            .filter(cell -> !cell.isEmpty())
            .findFirst()
            .orElse("");
    return new Choice(String.valueOf(position), Faults.brief(heading), Faults.brief(first) + ", …");
  }

  /**
   * Takes the first column of starts. If its dates repeat, it may be the day beside finer times, or
   * a contract's delivery beside the days on which it traded.
   */
  private static int likeliest(List<Integer> dated, Headings headings, List<TextRow> sample) {
    int first = dated.get(0);
    boolean repeats =
        2 * sample.stream().map(row -> row.cell(first)).distinct().count() < sample.size();
    List<Integer> timed =
        dated.stream()
            .filter(i -> times(sample, i).distinct().count() > 2)
            .filter(
                i ->
                    times(sample, i)
                        .allMatch(time -> time.toSecondOfDay() % MomentReader.GRID_SECONDS == 0))
            .toList();
    List<Integer> traded = dated.stream().filter(i -> headings.says(i, Meaning.TRADE)).toList();
    List<Integer> days =
        dated.stream()
            .filter(i -> Layout.isMostly(sample, i, TextCells::isDay))
            .filter(i -> sample.stream().map(row -> row.cell(i)).distinct().count() > 1)
            .toList();
    List<Integer> best = timed.contains(first) ? timed : dated;
    if (repeats) {
      best =
          Stream.of(timed, traded, days).filter(some -> !some.isEmpty()).findFirst().orElse(dated);
    }
    return best.stream()
        .filter(i -> !headings.says(i, Meaning.END))
        .findFirst()
        .orElse(best.get(0));
  }

  /** Whether a column has a time of day other than midnight. */
  static boolean isTimed(List<TextRow> sample, int column) {
    return times(sample, column).anyMatch(time -> !time.equals(LocalTime.MIDNIGHT));
  }

  private static Stream<LocalTime> times(List<TextRow> sample, int column) {
    return sample.stream()
        .flatMap(
            row ->
                Arrays.stream(DateOrder.values())
                    .flatMap(order -> TextCells.start(row.cell(column), order).stream())
                    .limit(1))
        .map(Moment::local)
        .map(local -> local.toLocalTime());
  }

  boolean uses(int column) {
    return column == end || source.columns().contains(column);
  }
}
