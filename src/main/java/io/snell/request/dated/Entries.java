package io.snell.request.dated;

import io.snell.request.table.Cell;
import io.snell.request.table.TableLimits;
import io.snell.request.text.Separator;
import io.snell.request.text.TextCells;
import io.snell.request.text.TextRow;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Takes from each row of a table the cells that matter, up to the limit on their number. */
final class Entries {
  /** The start of a row of data, found inside a cell that an unclosed quote has run on. */
  private static final Pattern SWALLOWED_ROW = Pattern.compile("[\\r\\n]\"?\\d+[-/.]\\w+[-/.]\\d");

  private final Layout layout;
  private final DateColumns dates;
  private final TimeColumns times;
  private final ValueColumns values;
  private final Wishes wishes;
  private final Findings findings;

  final List<Entry> all = new ArrayList<>();

  /** The lines that were passed over for want of a date. */
  private final List<Integer> undated = new ArrayList<>();

  /** The cells of numbers that were met. It passes the limit if the table was not read whole. */
  private long count;

  private boolean hasFault;

  private String lastDate = "";

  Entries(
      Layout layout,
      DateColumns dates,
      TimeColumns times,
      ValueColumns values,
      Wishes wishes,
      Findings findings) {
    this.layout = layout;
    this.dates = dates;
    this.times = times;
    this.values = values;
    this.wishes = wishes;
    this.findings = findings;
  }

  /** Reads the rows that a filter allows, narrowed to one series. Returns false at a fault. */
  boolean readOneSeries(RowFilter filter) {
    read(filter);
    if (hasFault) {
      return false;
    }
    SeveralSeries.choose(layout, filter, this, findings).ifPresent(this::read);
    if (!findings.isOpen()) {
      TableLimits.requireCount(count);
    }
    undated.forEach(line -> findings.skip(line, "no date"));
    return !hasFault;
  }

  /** Returns the first entry's numbers, then the second's and so on, unless one is at fault. */
  Optional<double[]> numbers(List<TextRow> sample) {
    List<Cell> cells = all.stream().flatMap(entry -> entry.values().stream()).toList();
    return NumberCells.values(cells, layout.table().separator(), sample, wishes, findings)
        .map(numbers -> numbers.stream().mapToDouble(number -> number).toArray());
  }

  private void read(RowFilter filter) {
    all.clear();
    undated.clear();
    count = 0;
    filter.read(
        row -> {
          take(row);
          return !hasFault && count <= TableLimits.MOST_PRICES;
        });
  }

  boolean uses(int column) {
    return dates.uses(column) || times.uses(column) || values.columns().contains(column);
  }

  private void take(TextRow row) {
    for (String cell : row.cells()) {
      if ((cell.contains("\n") || cell.contains("\r")) && SWALLOWED_ROW.matcher(cell).find()) {
        fault(row, "a quote is opened and not closed", "");
        return;
      }
    }
    String time = row.cell(times.column());
    String written = dates.source().text(row);
    // A sheet with merged cells has the date only beside a day's first hour.
    boolean isAsAbove = written.isEmpty() && TextCells.hasDigit(time + row.cell(times.interval()));
    lastDate = isAsAbove || written.equals(lastDate) ? lastDate : written;
    Cell date = cell(row, dates.source().column()).with(lastDate);
    List<Cell> cells = valuesOf(row);
    // Most of a table by contract is blank, since each trades for only a part of its dates.
    boolean byContract = times.kind() == TimeColumns.Kind.CONTRACT;
    long figures = cells.stream().filter(cell -> TextCells.hasDigit(cell.text())).count();
    count += byContract ? figures : cells.size();
    if (byContract && figures == 0) {
      return;
    } else if (wishes.isHistory() && isUndated(lastDate, cells)) {
      undated.add(date.line());
    } else if (times.across().isEmpty()) {
      Cell end = dates.end() < 0 ? null : cell(row, dates.end());
      String interval = times.interval() < 0 ? DayParts.quarter(time) : row.cell(times.interval());
      all.add(new Entry(row.line(), date, end, time, interval, cells));
    } else {
      for (int i = 0; i < cells.size(); i++) {
        String label = layout.headings().of(times.across().get(i));
        Cell value = cells.get(i);
        if (TextCells.hasDigit(value.text()) || !(byContract || DayParts.isRepeat(label))) {
          all.add(
              new Entry(row.line(), date, null, label, DayParts.quarter(label), List.of(value)));
        }
      }
    }
  }

  private List<Cell> valuesOf(TextRow row) {
    int headed = layout.headings().count();
    boolean isTooLong =
        layout.table().separator() == Separator.COMMA
            && headed > 0
            && values.decimals() < 0
            && TextCells.isNumber(row.cell(headed));
    if (isTooLong && ValueColumns.isSplit(layout)) {
      findings.note("Commas separate the columns, and were also read as part of the numbers.", "");
      List<String> parts = row.cells().stream().skip(1).filter(part -> !part.isEmpty()).toList();
      return List.of(cell(row, 1).with(String.join(",", parts)));
    } else if (isTooLong && wishes.isHistory()) {
      fault(
          row,
          "the row has more cells than there are headings",
          "Put numbers that have a comma in quotes, or save the file with semicolons.");
    }
    List<Integer> columns = times.across().isEmpty() ? values.columns() : times.across();
    return List.copyOf(columns.stream().map(i -> cell(row, i).with(values.text(row, i))).toList());
  }

  private static boolean isUndated(String date, List<Cell> cells) {
    if (!TextCells.hasDigit(date)) {
      return true;
    } else if (cells.stream().noneMatch(cell -> TextCells.hasDigit(cell.text()))) {
      return !TextCells.mayBeDate(date);
    }
    // A footer such as "Average 2026" or "Source: report 12" starts with a word, and is no date.
    return !Character.isDigit(date.charAt(0))
        && !TextCells.mayBeDate(date)
        && (TextCells.month(date.split("\\P{L}", 2)[0]) == 0
            || cells.stream().noneMatch(cell -> TextCells.isNumber(cell.text())));
  }

  private Cell cell(TextRow row, int column) {
    return layout.table().cell(row, column);
  }

  private void fault(TextRow row, String cause, String remedy) {
    hasFault = true;
    findings.fault(cell(row, 0), cause, remedy);
  }
}
