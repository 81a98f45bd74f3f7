package io.snell.request.paste;

import io.snell.api.ReadingOptionJson;
import io.snell.request.input.Faults;
import io.snell.request.text.Separator;
import io.snell.request.text.TextCells;
import io.snell.request.text.TextRow;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A pasted table with a date and a number in each row, cut into its columns. */
final class DatedTable {
  /** Wider than this, a table's other columns cannot be offered as a choice. */
  private static final int MOST_COLUMNS = 40;

  /**
   * The cells under one heading.
   *
   * @param ends the last days, if the cells are first days and another column has their ends
   */
  record Column(String heading, List<Cell> cells, @Nullable List<Cell> ends) {
    boolean has(Predicate<String> test) {
      return cells.stream().map(Cell::text).anyMatch(test);
    }

    String start() {
      return cells.stream().map(Cell::text).filter(text -> !text.isEmpty()).findFirst().orElse("");
    }
  }

  private final Separator separator;
  private final List<Column> columns;
  private final Findings findings;

  private DatedTable(Separator separator, List<Column> columns, Findings findings) {
    this.separator = separator;
    this.columns = columns;
    this.findings = findings;
  }

  /** Cuts a text, unless it has no such row. The dates may run down it or along a line. */
  static Optional<DatedTable> of(String text, Findings findings) {
    Separator separator =
        Separator.of(text, rows -> upright(rows).stream().filter(DatedTable::isPoint).count());
    List<TextRow> written = new ArrayList<>();
    separator.read(text, written::add);
    int dateLine = lineOfDates(written);
    List<TextRow> all = upright(written);
    Optional<TextRow> first = all.stream().filter(DatedTable::isPoint).findFirst();
    if (first.isEmpty()) {
      if (!all.isEmpty()) {
        findings.fault("No line has both a date and a number, such as 2027-01-01 and 33.4.");
      }
      return Optional.empty();
    }
    int dateColumn = dateColumn(first.get());
    List<TextRow> headings = all.stream().takeWhile(row -> !isData(row, dateColumn)).toList();
    headings.forEach(row -> findings.skip(String.join(" ", row.cells())));
    List<TextRow> body = all.subList(headings.size(), all.size());
    int width = body.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
    if (width > MOST_COLUMNS) {
      findings.fault("The table has " + width + " columns. Copy just its dates and values.");
      return Optional.empty();
    }
    List<Column> columns = new ArrayList<>();
    for (int i = 0; i < width; i++) {
      List<Cell> cells = new ArrayList<>();
      for (TextRow row : body) {
        cells.add(
            dateLine < 0
                ? Cell.at(row.cell(i), row.line(), i)
                : Cell.at(row.cell(i), written.get(dateLine + i).line(), row.line()));
      }
      String heading = headings.isEmpty() ? "" : headings.get(headings.size() - 1).cell(i);
      columns.add(new Column(heading.isEmpty() ? "Column " + (i + 1) : heading, cells, null));
    }
    return Optional.of(new DatedTable(separator, columns, findings));
  }

  /** Returns the column of dates, or asks which it is. Two of them may be starts and ends. */
  Optional<Column> dates(boolean mayBePeriods) {
    List<Column> dated = new ArrayList<>(having(DatedTable::isDate));
    if (dated.isEmpty()) {
      dated.addAll(having(TextCells::mayBeDate));
    } else if (mayBePeriods && dated.size() == 2 && !dated.get(0).has(t -> t.contains(":"))) {
      dated.add(new Column("Both, as a period from", dated.get(0).cells(), dated.get(1).cells()));
    }
    return pick(
        "dateColumn", "Which column has the dates?", dated, findings.answers().dateColumn());
  }

  /** Returns the column of values, or asks which it is. */
  Optional<Column> values(Column dates, String noun) {
    List<Column> numeric = new ArrayList<>(having(TextCells::isNumber));
    numeric.removeIf(column -> column.cells().equals(dates.cells()));
    if (separator == Separator.COMMA && numeric.size() == 2) {
      Column joined = rejoined(numeric.get(0), numeric.get(1));
      if (!joined.has(text -> !TextCells.isNumber(text))) {
        numeric.add(joined);
      }
    }
    String question = "Which column has the " + noun + "s?";
    return pick("valueColumn", question, numeric, findings.answers().valueColumn());
  }

  /** Two columns between commas may be one number with an unquoted comma in it. */
  private static Column rejoined(Column whole, Column decimals) {
    List<Cell> cells = new ArrayList<>();
    for (Cell cell : whole.cells()) {
      String rest = decimals.cells().get(cells.size()).text();
      cells.add(new Cell(rest.isEmpty() ? cell.text() : cell.text() + "," + rest, cell.place()));
    }
    return new Column("Both, as one number", cells, null);
  }

  private List<Column> having(Predicate<String> test) {
    return columns.stream().filter(column -> column.has(test)).toList();
  }

  private Optional<Column> pick(
      String id, String question, List<Column> choices, @Nullable String answer) {
    if (choices.isEmpty()) {
      findings.fault("No column beside the dates has numbers.");
      return Optional.empty();
    } else if (choices.size() == 1) {
      return Optional.of(choices.get(0));
    }
    List<ReadingOptionJson> options = new ArrayList<>();
    for (Column column : choices) {
      String text = Faults.brief(column.heading()) + ": " + Faults.brief(column.start()) + ", …";
      options.add(Findings.option(String.valueOf(options.size()), text));
    }
    return findings.ask(id, question, options, answer).map(choices::get);
  }

  private static boolean isDate(String cell) {
    return When.isTenor(cell) || TextCells.isDate(cell);
  }

  private static int dateColumn(TextRow row) {
    int sure = row.first(DatedTable::isDate);
    return sure >= 0 ? sure : row.dateColumn();
  }

  private static boolean isPoint(TextRow row) {
    int date = dateColumn(row);
    return date >= 0 && row.hasNumberBeside(date);
  }

  /** A row that looks like a faulty point is not a heading, so that it is not dropped unseen. */
  private static boolean isData(TextRow row, int dateColumn) {
    String date = row.cell(dateColumn);
    return row.hasNumberBeside(-1)
        || TextCells.mayBeDate(date)
        || (!date.isEmpty() && Character.isDigit(date.charAt(0)));
  }

  /** Returns the position of the row along which the dates run, or -1 if they run down. */
  private static int lineOfDates(List<TextRow> rows) {
    if (rows.stream().anyMatch(row -> row.first(DatedTable::isDate) >= 0 && isPoint(row))) {
      return -1;
    }
    return IntStream.range(0, rows.size())
        .filter(i -> rows.get(i).cells().stream().filter(DatedTable::isDate).limit(2).count() > 1)
        .findFirst()
        .stream()
        .filter(i -> rows.size() - i <= MOST_COLUMNS)
        .findFirst()
        .orElse(-1);
  }

  /** Turns a table whose dates run along a line. Each new row's "line" is its former column. */
  private static List<TextRow> upright(List<TextRow> rows) {
    int across = lineOfDates(rows);
    if (across < 0) {
      return rows;
    }
    List<TextRow> body = rows.subList(across, rows.size());
    int width = body.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
    return IntStream.range(0, width)
        .mapToObj(
            column -> new TextRow(column, body.stream().map(row -> row.cell(column)).toList()))
        .filter(row -> row.first(cell -> !cell.isEmpty()) >= 0)
        .toList();
  }
}
