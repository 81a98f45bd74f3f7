package io.snell.request.dated;

import io.snell.request.dated.Conventions.Convention;
import io.snell.request.dated.Doubt.Likely;
import io.snell.request.dated.Doubt.Topic;
import io.snell.request.input.Faults;
import io.snell.request.table.Cell;
import io.snell.request.text.DecimalMark;
import io.snell.request.text.Decimals;
import io.snell.request.text.Separator;
import io.snell.request.text.TextCells;
import io.snell.request.text.TextRow;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/** Reads numbers that share a decimal mark. */
public final class NumberCells {
  private static final int VOTES = 9;

  private NumberCells() {}

  /** Reads cells that must all be numbers, and percentages as fractions. */
  public static Optional<List<Double>> fractions(List<Cell> cells, Findings findings) {
    Conventions<Double> marks = marks("number", Decimals::readFraction);
    return marks.read(cells, marks.all(), (readings, row) -> Optional.empty(), findings);
  }

  /**
   * Reads a table's values, with NaN for a cell that has a blank, a word or a spreadsheet's error.
   *
   * @param sample rows whose other cells may show the mark
   */
  static Optional<List<Double>> values(
      List<Cell> cells,
      Separator separator,
      List<TextRow> sample,
      Wishes wishes,
      Findings findings) {
    boolean arePrices = wishes.purpose() != Purpose.SERIES;
    Conventions<Double> marks =
        marks(
            arePrices ? "price" : "number",
            (text, mark) ->
                !TextCells.hasDigit(text) || text.startsWith("#")
                    ? Optional.of(Double.NaN)
                    : arePrices ? Decimals.read(text, mark) : Decimals.readFraction(text, mark));
    DecimalMark given = wishes.decimalMark();
    Optional<List<Double>> values =
        marks.read(
            cells,
            given == null ? marks.all() : List.of(marks.all().get(position(given))),
            (readings, row) -> likely(cells.get(row), separator, sample),
            findings);
    // A column that is read on trial may be no price at all, and must not end the trial.
    return values.isPresent() || !findings.isOpen()
        ? values
        : Optional.of(cells.stream().map(NumberCells::onTrial).toList());
  }

  private static double onTrial(Cell cell) {
    return Decimals.readings(cell.text()).stream().findFirst().orElse(Double.NaN);
  }

  private static Conventions<Double> marks(
      String noun, BiFunction<String, DecimalMark, Optional<Double>> read) {
    return new Conventions<>(
        Topic.NUMBERS,
        noun,
        List.of(
            new Convention<>(
                id(DecimalMark.POINT),
                "Decimal point",
                text -> read.apply(text, DecimalMark.POINT)),
            new Convention<>(
                id(DecimalMark.COMMA),
                "Decimal comma",
                text -> read.apply(text, DecimalMark.COMMA))),
        Faults::plain,
        text -> "Correct it, or leave the cell empty.");
  }

  /** Returns what a mark is called among a doubt's choices. */
  public static String id(DecimalMark mark) {
    return mark == DecimalMark.POINT ? "point" : "comma";
  }

  /** Returns a mark's position among the conventions. */
  private static int position(DecimalMark mark) {
    return mark == DecimalMark.POINT ? 0 : 1;
  }

  /** Every price is whole, or like 31.150, whose mark is far likelier to stand before decimals. */
  private static Optional<Likely> likely(Cell doubtful, Separator separator, List<TextRow> sample) {
    boolean commasSeparate = separator == Separator.COMMA;
    boolean hasComma = doubtful.text().contains(",");
    DecimalMark likely = hasComma && !commasSeparate ? DecimalMark.COMMA : DecimalMark.POINT;
    Optional<DecimalMark> others = shownBy(sample);
    if (others.isPresent() && others.get() != likely) {
      return Optional.empty();
    }
    String note =
        "Prices such as %s were read with a decimal %s.".formatted(doubtful.quoted(), id(likely));
    boolean isPlain = commasSeparate ? !hasComma : others.isPresent();
    return Optional.of(new Likely(position(likely), isPlain ? "" : note));
  }

  /** Returns the mark of most of the first cells that can have only one. */
  private static Optional<DecimalMark> shownBy(List<TextRow> rows) {
    int[] votes =
        rows.stream()
            .flatMap(row -> row.cells().stream())
            .mapToInt(NumberCells::vote)
            .filter(vote -> vote != 0)
            .limit(VOTES)
            .toArray();
    return votes.length == 0
        ? Optional.empty()
        : Optional.of(Arrays.stream(votes).sum() >= 0 ? DecimalMark.POINT : DecimalMark.COMMA);
  }

  private static int vote(String cell) {
    return (Decimals.readFraction(cell, DecimalMark.POINT).isPresent() ? 1 : 0)
        - (Decimals.readFraction(cell, DecimalMark.COMMA).isPresent() ? 1 : 0);
  }
}
