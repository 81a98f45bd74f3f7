package io.snell.request.dated;

import io.snell.request.table.Table;
import io.snell.request.table.TableLimits;
import io.snell.request.text.TextCells;
import io.snell.request.text.TextRow;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Where a table's data starts, and which way its dates and hours run.
 *
 * @param table with its dates running down, even if they were written along a line
 * @param dates the first that were found
 * @param hoursAcross the columns that are headed by the parts of a day, if any are
 */
record Layout(
    Table table,
    int firstLine,
    int width,
    Headings headings,
    DateSource dates,
    List<Integer> hoursAcross) {

  static final int MOST_COLUMNS = 2000;

  /** Dates may run along a line if the lines below are no more than a day's quarter hours. */
  private static final int MOST_TURNED = 120;

  /** Finds the layout from the first rows, unless they have no date with a number. */
  static Optional<Layout> of(Table written, Wishes wishes, Findings findings) {
    Predicate<String> isDate = cell -> isDate(cell, wishes);
    Table table = upright(written, isDate);
    List<TextRow> rows = table.sample();
    int width = rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
    if (width > MOST_COLUMNS) {
      findings.fault("The table has " + width + " columns. Keep just its dates and values.");
      return Optional.empty();
    }
    int hourRow = firstIndex(rows.size() - 1, i -> !DayParts.across(rows.get(i)).isEmpty());
    List<Integer> across = hourRow < 0 ? List.of() : DayParts.across(rows.get(hourRow));
    List<TextRow> below = rows.subList(hourRow + 1, rows.size());
    List<Integer> others =
        IntStream.range(0, width).filter(i -> !across.contains(i)).boxed().toList();
    Optional<DateSource> dates =
        mostly(below, others, isDate)
            .or(() -> DateSource.inParts(rows))
            .or(() -> mostly(below, others, TextCells::mayBeDate))
            .or(() -> inTitles(rows.subList(0, Math.max(hourRow, 0))))
            .or(() -> ofFirstPoint(below, isDate));
    if (dates.isEmpty() || width < 2) {
      findings.fault(
          "No line has both a date and a number, such as 2027-01-01 and 33.4"
              + (wishes.isHistory() ? ", among the first of the file." : "."));
      return Optional.empty();
    }
    int first = hourRow + 1 + firstRow(below, dates.get(), wishes);
    rows.subList(0, first).forEach(findings::title);
    Headings headings =
        new Headings(hourRow < 0 ? rows.subList(0, first) : List.of(rows.get(hourRow)));
    return Optional.of(
        new Layout(table, rows.get(first).line(), width, headings, dates.get(), across));
  }

  /** Whether a cell is a date and cannot be a number. In a price file, 3M is likelier a volume. */
  static boolean isDate(String cell, Wishes wishes) {
    return TextCells.isDate(cell) || (!wishes.isHistory() && TextCells.isTenor(cell));
  }

  /** Whether most of the cells of a column that have a digit pass a test. */
  static boolean isMostly(List<TextRow> rows, int column, Predicate<String> test) {
    List<String> cells =
        rows.stream().map(row -> row.cell(column)).filter(TextCells::hasDigit).toList();
    return 2 * cells.stream().filter(test).count() > Math.max(cells.size(), rows.size() / 8);
  }

  List<Integer> columns(IntPredicate test) {
    return IntStream.range(0, width).filter(test).boxed().toList();
  }

  /** Returns this layout with only one of its rows of headings. */
  Layout headedBy(TextRow row) {
    return new Layout(table, firstLine, width, new Headings(List.of(row)), dates, hoursAcross);
  }

  /** Turns a table whose dates run along a line, with their numbers on the lines below. */
  private static Table upright(Table table, Predicate<String> isDate) {
    List<TextRow> sample = table.sample();
    int dated =
        firstIndex(
            sample.size(), i -> sample.get(i).cells().stream().filter(isDate).limit(2).count() > 1);
    // H10 and H11 can be dates, as the codes of March futures, but not among H1 to H24.
    if (dated < 0
        || ofFirstPoint(sample, isDate).isPresent()
        || !DayParts.across(sample.get(dated)).isEmpty()) {
      return table;
    }
    List<TextRow> rows = rowsFrom(table, sample.get(dated).line(), MOST_TURNED);
    boolean numbersLieBelow =
        rows.size() <= MOST_TURNED
            && rows.stream().skip(1).allMatch(row -> !TextCells.mayBeDate(row.cell(0)))
            && rows.stream().anyMatch(row -> row.hasNumberBeside(-1));
    boolean isBare = rows.size() == 2 && rows.get(1).hasNumberBeside(-1);
    return numbersLieBelow || isBare ? table.turned(rows) : table;
  }

  /** Returns the rows from a line on, but only one more than a limit. */
  static List<TextRow> rowsFrom(Table table, int line, int most) {
    List<TextRow> rows = new ArrayList<>();
    long[] cells = {0};
    table.read(
        row -> {
          if (row.line() >= line) {
            rows.add(row);
            cells[0] += row.cells().size();
            TableLimits.requireCount(cells[0] / 4);
          }
          return rows.size() <= most;
        });
    return rows;
  }

  private static Optional<DateSource> mostly(
      List<TextRow> rows, List<Integer> columns, Predicate<String> test) {
    return columns.stream()
        .filter(column -> isMostly(rows, column, test))
        .findFirst()
        .map(DateSource::column);
  }

  /** A report of one day's hours may have its date only in a title. */
  private static Optional<DateSource> inTitles(List<TextRow> titles) {
    List<String> dates =
        titles.stream()
            .flatMap(row -> row.cells().stream())
            .filter(TextCells::isDate)
            .distinct()
            .toList();
    return dates.size() == 1
        ? Optional.of(new DateSource(List.of(), dates.get(0)))
        : Optional.empty();
  }

  private static Optional<DateSource> ofFirstPoint(List<TextRow> rows, Predicate<String> isDate) {
    return rows.stream()
        .filter(row -> row.first(isDate) >= 0 && row.hasNumberBeside(row.first(isDate)))
        .findFirst()
        .map(row -> DateSource.column(row.first(isDate)));
  }

  /** The data starts with the run of dated rows that has the first number. */
  private static int firstRow(List<TextRow> rows, DateSource dates, Wishes wishes) {
    IntPredicate dated =
        i -> {
          String date = dates.text(rows.get(i));
          return TextCells.mayBeDate(date) || isDate(date, wishes);
        };
    int first = firstIndex(rows.size(), i -> dated.test(i) && dates.hasNumberBeside(rows.get(i)));
    first = first >= 0 ? first : IntStream.range(0, rows.size()).filter(dated).max().orElse(0);
    while (first > 0 && (dated.test(first - 1) || isFaulty(rows.get(first - 1), dates, wishes))) {
      first--;
    }
    return first;
  }

  /**
   * A row such as "2026-02-30,31.2" is data with a fault, and must not pass for a heading. Where
   * every row counts, nor must any other row with a number.
   */
  private static boolean isFaulty(TextRow row, DateSource dates, Wishes wishes) {
    String date = dates.text(row);
    return wishes.isHistory()
        ? date.matches("\\d+[-/.]\\w+[-/.]\\d.*") && dates.hasNumberBeside(row)
        : row.hasNumberBeside(-1) || date.matches("\\d.*");
  }

  private static int firstIndex(int count, IntPredicate test) {
    return IntStream.range(0, count).filter(test).findFirst().orElse(-1);
  }
}
