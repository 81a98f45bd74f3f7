package io.snell.history.file;

import io.snell.request.input.Refusal;
import io.snell.request.text.Separator;
import io.snell.request.text.TextCells;
import io.snell.request.text.TextRow;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds, from a file's first rows, where its data starts and which columns to read. */
final class FileLayout {
  /** A time of day, or a range of them such as "13:00 - 14:00" or "13 - 14". */
  static final Pattern CLOCK =
      Pattern.compile(
          "(?i)(\\d\\d?:\\d\\d(?::\\d\\d)?(?: ?[ap]m)?|\\d\\d(?=\\h?[-\u2013]))"
              + "(?:\\h?[-\u2013]\\h?\\d\\d?(?::\\d\\d){0,2}(?: ?[ap]m)?)?");

  private static final Pattern HOUR_HEADING =
      Pattern.compile(
          "(?:delivery ?)?(?:hours?|he|hr|stunde|heure|hora|ora|uur)(?: ?\\(?end\\w*\\)?)?");
  private static final Pattern USUAL_HEADING = Pattern.compile("price|close|settle");
  private static final Pattern END_HEADING = Pattern.compile("\\b(?:end|ende|fin|to|until|bis)\\b");
  private static final Pattern UTC_HEADING = Pattern.compile("(?:utc|gmt)(?! ?[+-])");
  private static final Pattern ACCENTS = Pattern.compile("\\p{M}");

  /** Some publishers put the ticker or the unit on rows of their own, below the headings. */
  private static final int MOST_HEADING_ROWS = 3;

  private static final int MOST_COLUMNS = 2000;
  private static final int MOST_LISTED = 100;

  final Separator separator;
  final int firstLine;
  final int dateColumn;

  /** The column with the time of day, and the one that numbers the hours; -1 if there is none. */
  final int clockColumn;

  final int hourColumn;
  final boolean isInUtc;
  final List<Integer> priceColumns;

  /** The first rows of data. */
  final List<TextRow> sample;

  /** The rows of headings, from the one next to the data upwards. */
  private final List<TextRow> headings = new ArrayList<>();

  private final int width;
  private final Options options;

  FileLayout(String text, Options options, PriceSource source) {
    this.options = options;
    separator = Separator.of(text, rows -> rows.stream().mapToInt(FileLayout::likeData).sum());
    List<TextRow> rows = separator.sample(text);
    width = rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
    int dated = width > MOST_COLUMNS ? -1 : likeliestDates(rows);
    if (dated < 0 || width < 2) {
      throw source.refusal(
          "None of the first rows has a date and a price, such as 2026-12-01,31.2. The dates must"
              + " run down one column, and the prices down another.");
    }
    int first = firstRow(rows, dated);
    sample = rows.subList(first, rows.size());
    firstLine = sample.get(0).line();
    for (int i = first - 1; i >= Math.max(first - MOST_HEADING_ROWS, 0); i--) {
      if (rows.get(i).cells().stream().filter(cell -> !cell.isEmpty()).count() > 1
          || i == first - 1) {
        headings.add(rows.get(i));
      }
    }
    String named = options.given().dateColumn();
    dateColumn =
        named == null ? starts(dated) : named(named, "dateColumn", columns(column -> true));
    boolean timed = sample.stream().anyMatch(row -> row.cell(dateColumn).matches(".*[1-9]\\d?:.*"));
    clockColumn = timed ? -1 : firstOf(columns(this::isClock));
    hourColumn = timed || clockColumn >= 0 ? -1 : firstOf(columns(this::isHourNumber));
    isInUtc = UTC_HEADING.matcher(fold(heading(dateColumn))).find();
    priceColumns = priceColumns();
  }

  /** Returns a column's heading, or its number if it has none. */
  String heading(int column) {
    return headings.stream()
        .map(row -> row.cell(column))
        .filter(cell -> !cell.isEmpty())
        .findFirst()
        .orElse("Column " + (column + 1));
  }

  /** Returns the number of headings, or 0 if the file has none. */
  int headedColumns() {
    int widest = headings.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
    return widest > 1 ? widest : 0;
  }

  private static int likeData(TextRow row) {
    int date = row.cells().size() > 1 ? row.dateColumn() : -1;
    return date < 0 ? 0 : row.hasNumberBeside(date) ? 2 : 1;
  }

  /** Returns the first column that is mostly dates, preferring those that cannot be numbers. */
  private int likeliestDates(List<TextRow> rows) {
    for (Predicate<String> test :
        List.<Predicate<String>>of(TextCells::isDate, TextCells::mayBeDate)) {
      for (int i = 0; i < width; i++) {
        int column = i;
        List<String> cells =
            rows.stream().map(row -> row.cell(column)).filter(TextCells::hasDigit).toList();
        if (2 * cells.stream().filter(test).count() > Math.max(cells.size(), rows.size() / 8)) {
          return column;
        }
      }
    }
    return -1;
  }

  /** The data starts with the run of dated rows that has the first number. */
  private static int firstRow(List<TextRow> rows, int dates) {
    IntPredicate dated = i -> TextCells.mayBeDate(rows.get(i).cell(dates));
    int first =
        IntStream.range(0, rows.size())
            .filter(i -> dated.test(i) && rows.get(i).hasNumberBeside(dates))
            .findFirst()
            .orElseGet(() -> IntStream.range(0, rows.size()).filter(dated).max().orElseThrow());
    while (first > 0 && (dated.test(first - 1) || isMistyped(rows.get(first - 1), dates))) {
      first--;
    }
    return first;
  }

  /** A row such as "2026-02-30,31.2" is data with a fault, and must not pass for a heading. */
  private static boolean isMistyped(TextRow row, int dates) {
    return row.cell(dates).matches("\\d+[-/.]\\w+[-/.]\\d.*") && row.hasNumberBeside(dates);
  }

  /** Of a period's two columns, takes the start even where the end comes first. */
  private int starts(int dated) {
    IntPredicate isEnd = column -> END_HEADING.matcher(fold(heading(column))).find();
    List<Integer> starts = columns(i -> !isEnd.test(i) && TextCells.isDate(sample.get(0).cell(i)));
    return isEnd.test(dated) && !starts.isEmpty() ? starts.get(0) : dated;
  }

  private boolean isClock(int column) {
    return column != dateColumn
        && 2 * sample.stream().filter(row -> CLOCK.matcher(row.cell(column)).matches()).count()
            > sample.size();
  }

  private boolean isHourNumber(int column) {
    return HOUR_HEADING.matcher(fold(heading(column))).matches()
        && sample.get(0).cell(column).matches("\\d\\d?");
  }

  private List<Integer> priceColumns() {
    List<Integer> others = columns(i -> i != dateColumn && i != clockColumn && i != hourColumn);
    List<Integer> numeric = others.stream().filter(this::hasPrices).toList();
    List<String> wanted = options.given().column();
    if (wanted != null) {
      List<Integer> chosen = wanted.stream().map(name -> named(name, "column", others)).toList();
      if (chosen.stream().distinct().count() < chosen.size()) {
        throw options.refusal("column", "Names a column twice. Keep one.");
      }
      return chosen;
    }
    List<Integer> choices = numeric.isEmpty() ? others : numeric;
    List<Predicate<String>> rules =
        List.of(USUAL_HEADING.asMatchPredicate(), USUAL_HEADING.asPredicate());
    for (Predicate<String> rule : rules) {
      List<Integer> usual = matching(others, rule);
      if (usual.size() == 1 && (choices.contains(usual.get(0)) || isBlank(usual.get(0)))) {
        return usual;
      }
    }
    if (choices.size() == 1) {
      return choices;
    }
    throw doubt("column", "Is needed, to say which column has the prices.", choices);
  }

  /** Data frames write their row numbers first, under no heading. */
  private boolean hasPrices(int column) {
    boolean rowNumbers =
        column < dateColumn && headedColumns() > 0 && headings.get(0).cell(column).isEmpty();
    return !rowNumbers && sample.stream().anyMatch(row -> TextCells.isNumber(row.cell(column)));
  }

  /** Whether a column's first rows have neither numbers nor words, so prices may yet follow. */
  private boolean isBlank(int column) {
    return sample.stream().allMatch(row -> row.cell(column).matches("(?i)\\W*|n/?[ae]|nan|null"));
  }

  /** Finds a column by its heading, else by its number, else by the start of its heading. */
  private int named(String name, String option, List<Integer> choices) {
    String wanted = fold(name);
    String number = wanted.replaceFirst("^column ", "");
    List<Integer> found = matching(choices, wanted::equals);
    if (found.isEmpty()) {
      found = choices.stream().filter(column -> number.equals(String.valueOf(column + 1))).toList();
    }
    if (found.isEmpty()) {
      found = matching(choices, heading -> heading.startsWith(wanted));
    }
    if (found.size() == 1) {
      return found.get(0);
    }
    String cause = found.isEmpty() ? "no heading starts so." : "several headings start so.";
    throw doubt(
        option,
        "Is " + PriceSource.quote(name) + ", but " + cause,
        found.isEmpty() ? choices : found);
  }

  private List<Integer> matching(List<Integer> choices, Predicate<String> test) {
    return choices.stream()
        .filter(column -> headings.stream().anyMatch(row -> test.test(fold(row.cell(column)))))
        .toList();
  }

  private Refusal doubt(String option, String cause, List<Integer> choices) {
    String listed =
        choices.stream()
            .limit(MOST_LISTED)
            .map(column -> PriceSource.quote(heading(column)))
            .collect(Collectors.joining(", "));
    return options.refusal(
        option, cause + " Give a heading, its start, or its column's number: " + listed + ".");
  }

  private List<Integer> columns(IntPredicate test) {
    return IntStream.range(0, width).filter(test).boxed().toList();
  }

  private static int firstOf(List<Integer> columns) {
    return columns.isEmpty() ? -1 : columns.get(0);
  }

  private static String fold(String heading) {
    String decomposed = Normalizer.normalize(heading, Normalizer.Form.NFKD);
    String plain = ACCENTS.matcher(decomposed).replaceAll("").replaceAll("[\\s_]+", " ");
    return plain.strip().toLowerCase(Locale.ROOT);
  }
}
