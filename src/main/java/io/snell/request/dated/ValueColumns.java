package io.snell.request.dated;

import io.snell.request.dated.Doubt.Choice;
import io.snell.request.dated.Doubt.Likely;
import io.snell.request.dated.Doubt.Topic;
import io.snell.request.table.Cell;
import io.snell.request.text.Separator;
import io.snell.request.text.TextCells;
import io.snell.request.text.TextRow;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The columns whose numbers are read. While the choice is open, all likely ones are read on trial.
 *
 * @param decimals a column that an unquoted comma has split off the first one, or -1
 */
record ValueColumns(List<Integer> columns, int decimals) {
  /** For a table whose numbers are in the columns that its times or contracts head. */
  static final ValueColumns NONE = new ValueColumns(List.of(), -1);

  private static final int MOST_ON_TRIAL = 20;

  /**
   * Takes the columns that were named, or else chooses one.
   *
   * @param free the columns that have neither dates nor times
   */
  static Optional<ValueColumns> choose(
      Layout layout, List<TextRow> sample, List<Integer> free, Wishes wishes, Findings findings) {
    Headings headings = layout.headings();
    List<Integer> named = new ArrayList<>();
    for (String name : wishes.columns()) {
      headings.find(name, "column", free, findings).ifPresent(named::add);
    }
    if (named.stream().distinct().count() < named.size()) {
      findings.unmet("column", "Names a column twice. Keep one.");
    } else if (!named.isEmpty()) {
      return Optional.of(new ValueColumns(named, -1));
    }
    List<Integer> choices = numeric(layout, sample, free, wishes);
    if (choices.isEmpty()) {
      findings.fault("No column beside the dates has numbers.");
      return Optional.empty();
    } else if (choices.size() == 1 || isSplit(layout)) {
      return Optional.of(new ValueColumns(choices.subList(0, 1), -1));
    }
    List<Choice> offered = new ArrayList<>();
    choices.forEach(
        i -> offered.add(DateColumns.choice(offered.size(), headings.of(i), sample, i)));
    ValueColumns pair = new ValueColumns(choices.subList(0, 1), choices.get(1));
    if (!wishes.isHistory()
        && layout.table().separator() == Separator.COMMA
        && choices.size() == 2
        && sample.stream().allMatch(row -> TextCells.isNumber(pair.text(row, choices.get(0))))) {
      String first = pair.text(sample.get(0), choices.get(0));
      offered.add(new Choice("2", "Both, as one number", first + ", …"));
    }
    List<Integer> plausible = plausible(choices, headings, sample);
    Likely likely = likely(choices, plausible, headings);
    return Optional.of(
        findings
            .choose(new Doubt(Topic.VALUE_COLUMN, "", offered, likely))
            .map(i -> i < choices.size() ? new ValueColumns(List.of(choices.get(i)), -1) : pair)
            .orElse(new ValueColumns(plausible.stream().limit(MOST_ON_TRIAL).toList(), -1)));
  }

  /** Whether a table has two headings between commas, so that a third cell must be decimals. */
  static boolean isSplit(Layout layout) {
    return layout.table().separator() == Separator.COMMA
        && layout.headings().count() == 2
        && layout.dates().columns().equals(List.of(0));
  }

  String text(TextRow row, int column) {
    return row.cell(decimals).isEmpty()
        ? row.cell(column)
        : row.cell(column) + "," + row.cell(decimals);
  }

  /** A history's first rows may have no prices yet, so there a blank column can count too. */
  private static List<Integer> numeric(
      Layout layout, List<TextRow> sample, List<Integer> free, Wishes wishes) {
    Headings headings = layout.headings();
    List<Integer> numeric =
        free.stream()
            // Data frames write their row numbers first, under no heading.
            .filter(i -> i > layout.dates().column() || !headings.isBlank(i))
            .filter(
                i ->
                    cells(sample, i).anyMatch(TextCells::isNumber)
                        || (wishes.isHistory()
                            && headings.says(i, Meaning.PRICE)
                            && cells(sample, i).allMatch(ValueColumns::isBlank)))
            .toList();
    List<Integer> undated =
        free.stream().filter(i -> !Layout.isMostly(sample, i, TextCells::isDate)).toList();
    return numeric.isEmpty() && (wishes.isHistory() || undated.size() == 1) ? undated : numeric;
  }

  private static Stream<String> cells(List<TextRow> sample, int column) {
    return sample.stream().map(row -> row.cell(column));
  }

  private static boolean isBlank(String cell) {
    return cell.matches("(?i)[^\\p{L}\\d]*|n/?[ae]|nan|null");
  }

  /**
   * Returns the columns that are called prices, or else those that are not called anything else.
   */
  private static List<Integer> plausible(
      List<Integer> choices, Headings headings, List<TextRow> sample) {
    List<Integer> possible =
        choices.stream().filter(i -> !headings.says(i, Meaning.ABOUT_PRICE)).toList();
    List<Integer> prices = possible.stream().filter(i -> headings.says(i, Meaning.PRICE)).toList();
    // "Price (% of par)" is ruled out, but that does not make the yield beside it the price.
    boolean noneIsCalledSo = choices.stream().noneMatch(i -> headings.says(i, Meaning.PRICE));
    return Stream.of(
            possible.stream().filter(i -> headings.says(i, Meaning.JUST_PRICE)).toList(),
            prices.stream().filter(i -> cells(sample, i).anyMatch(TextCells::isNumber)).toList(),
            prices,
            possible.stream().filter(i -> headings.says(i, Meaning.LAST)).toList(),
            possible.stream().filter(i -> noneIsCalledSo && !isCount(i, headings)).toList())
        .filter(columns -> !columns.isEmpty())
        .findFirst()
        .orElse(choices);
  }

  private static boolean isCount(int column, Headings headings) {
    return Stream.of(
            Meaning.QUANTITY, Meaning.HOUR, Meaning.HALF_HOUR, Meaning.QUARTER_HOUR, Meaning.PART)
        .anyMatch(meaning -> headings.says(column, meaning));
  }

  private static @Nullable Likely likely(
      List<Integer> choices, List<Integer> plausible, Headings headings) {
    if (plausible.size() > 1) {
      return null;
    }
    int column = plausible.get(0);
    String note = "The prices were taken from " + Cell.quote(headings.of(column)) + ".";
    boolean isPlain =
        headings.says(column, Meaning.JUST_PRICE)
            || choices.stream()
                .filter(
                    i -> headings.says(i, Meaning.PRICE) && !headings.says(i, Meaning.ABOUT_PRICE))
                .toList()
                .equals(plausible);
    return new Likely(choices.indexOf(column), isPlain ? "" : note);
  }
}
