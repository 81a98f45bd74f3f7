package io.snell.history.file;

import io.snell.api.DecimalMarkJson;
import io.snell.request.input.Refusal;
import io.snell.request.text.DecimalMark;
import io.snell.request.text.Decimals;
import io.snell.request.text.Encodings;
import io.snell.request.text.Separator;
import io.snell.request.text.TextCells;
import io.snell.request.text.TextRow;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the rows of a price file, and the numbers in them. */
public final class PriceFile {
  /** The start of a row of data, found inside a cell that an unclosed quote has run on. */
  private static final Pattern SWALLOWED_ROW = Pattern.compile("[\\r\\n]\"?\\d+[-/.]\\w+[-/.]\\d");

  private static final Pattern TIME_WITHOUT_OFFSET =
      Pattern.compile("([ T]\\d\\d?:\\d\\d(?::\\d\\d)?)(?= - |$)");

  /** A row whose prices are still text, because their decimal mark is not known yet. */
  private record Written(int line, String date, int hour, String[] prices) {}

  private final Options options;
  private final PriceSource source;
  private final FileLayout layout;
  private final List<Written> rows = new ArrayList<>();
  private int rowsSeen;

  private PriceFile(String text, Options options, PriceSource source) {
    this.options = options;
    this.source = source;
    layout = new FileLayout(text, options, source);
  }

  /** Returns the history in a file, or throws a {@link Refusal}. */
  public static History read(byte[] file, @Nullable Charset declared, Options options) {
    return read(Encodings.decodeTable(file, declared), "", options);
  }

  /**
   * Returns the history in a file's text, or throws a {@link Refusal}.
   *
   * @param pointer where the text is in the body
   */
  public static History read(String text, String pointer, Options options) {
    PriceSource source = new PriceSource(pointer);
    if (text.isBlank()) {
      throw source.refusal("The file is empty.");
    } else if (text.startsWith("PK\u0003\u0004") || text.startsWith("\u00d0\u00cf\u0011")) {
      throw source.refusal("This is a workbook or an archive. Save its prices as CSV.");
    }
    try {
      PriceFile file = new PriceFile(text, options, source);
      List<String> columns = file.layout.priceColumns.stream().map(file.layout::heading).toList();
      Series.requireColumns(columns.size(), options);
      file.layout.separator.read(text, file::take);
      return Series.of(file.entries(), columns, options, source);
    } catch (Separator.EndlessRow endless) {
      throw source.refusal(String.valueOf(endless.getMessage()));
    }
  }

  private boolean take(TextRow row) {
    if (row.line() < layout.firstLine) {
      return true;
    }
    FileLimits.requireCount((long) ++rowsSeen * layout.priceColumns.size());
    for (String cell : row.cells()) {
      if ((cell.contains("\n") || cell.contains("\r")) && SWALLOWED_ROW.matcher(cell).find()) {
        throw source.refusal(row.line(), "A quote is opened and not closed.");
      }
    }
    String date = row.cell(layout.dateColumn);
    String[] prices = prices(row);
    boolean priced = Arrays.stream(prices).anyMatch(TextCells::hasDigit);
    if (!TextCells.hasDigit(date)
        || (!priced && !TextCells.mayBeDate(date))
        || isRemark(date, prices)) {
      source.skip(row.line(), "no date");
    } else {
      rows.add(new Written(row.line(), inZone(withClock(date, row)), hour(row), prices));
    }
    return true;
  }

  /** A footer such as "Average 2026" or "Source: report 12" starts with a word, and is no date. */
  private static boolean isRemark(String date, String[] prices) {
    return !Character.isDigit(date.charAt(0))
        && !TextCells.mayBeDate(date)
        && (TextCells.month(date.split("\\P{L}", 2)[0]) == 0
            || Arrays.stream(prices).noneMatch(TextCells::isNumber));
  }

  private String[] prices(TextRow row) {
    int headed = layout.headedColumns();
    if (layout.separator == Separator.COMMA && headed > 0 && TextCells.isNumber(row.cell(headed))) {
      // An unquoted comma has split a number. That can be undone only if there is no other.
      if (headed != 2 || layout.dateColumn != 0) {
        throw source.refusal(
            row.line(),
            "The row has more cells than there are headings. Put numbers that have a comma in"
                + " quotes, or save the file with semicolons.");
      }
      source.note("Commas separate the columns, and were also read as part of the prices.");
      List<String> parts = row.cells().stream().skip(1).filter(c -> !c.isEmpty()).toList();
      return new String[] {String.join(",", parts)};
    }
    return layout.priceColumns.stream().map(row::cell).toArray(String[]::new);
  }

  private String withClock(String date, TextRow row) {
    String cell = row.cell(layout.clockColumn);
    if (cell.isEmpty()) {
      return date;
    }
    Matcher clock = FileLayout.CLOCK.matcher(cell);
    if (!clock.matches()) {
      throw source.refusal(row.line(), PriceSource.quote(cell) + " is not a time of day.");
    }
    String day = date.replaceFirst("[ T]0?0:00(:00)?$", "");
    return day + " " + clock.group(1) + (clock.group(1).contains(":") ? "" : ":00");
  }

  /** A heading that says UTC holds for its times, whatever zone the patterns are sought in. */
  private String inZone(String date) {
    return layout.isInUtc ? TIME_WITHOUT_OFFSET.matcher(date).replaceFirst("$1Z") : date;
  }

  private int hour(TextRow row) {
    if (layout.hourColumn < 0) {
      return Entry.NO_HOUR;
    }
    String cell = row.cell(layout.hourColumn);
    if (!cell.matches("[01]?\\d|2[0-5]")) {
      throw source.refusal(row.line(), PriceSource.quote(cell) + " is not an hour from 0 to 25.");
    }
    return Integer.parseInt(cell);
  }

  private List<Entry> entries() {
    DecimalMark mark = decimalMark();
    List<Entry> entries = new ArrayList<>(rows.size());
    for (Written row : rows) {
      double[] prices = Arrays.stream(row.prices).mapToDouble(p -> price(p, mark, row)).toArray();
      entries.add(new Entry(row.line, row.date, row.hour, prices));
    }
    rows.clear();
    return entries;
  }

  private double price(String cell, DecimalMark mark, Written row) {
    if (!TextCells.hasDigit(cell) || cell.startsWith("#")) {
      return Double.NaN;
    }
    Optional<Double> price = Decimals.read(cell, mark);
    if (price.isEmpty()) {
      String cause =
          Decimals.readings(cell).isEmpty()
              ? " is not a price. Correct it, or leave the cell empty."
              : " does not have the decimal %s of the other prices."
                  .formatted(mark == DecimalMark.POINT ? "point" : "comma");
      throw source.refusal(row.line, PriceSource.quote(cell) + cause);
    }
    return price.get();
  }

  /** Takes the mark from the option, or else from the prices. */
  private DecimalMark decimalMark() {
    DecimalMarkJson given = options.given().decimalMark();
    if (given != null) {
      return given == DecimalMarkJson.POINT ? DecimalMark.POINT : DecimalMark.COMMA;
    }
    return shownBy(priceCells()).orElseGet(this::assumedMark);
  }

  private Stream<String> priceCells() {
    return rows.stream().flatMap(row -> Arrays.stream(row.prices));
  }

  /** Returns the mark of most of the first cells that can have only one. */
  private static Optional<DecimalMark> shownBy(Stream<String> cells) {
    int[] votes = cells.mapToInt(PriceFile::vote).filter(vote -> vote != 0).limit(9).toArray();
    return votes.length == 0
        ? Optional.empty()
        : Optional.of(Arrays.stream(votes).sum() >= 0 ? DecimalMark.POINT : DecimalMark.COMMA);
  }

  private static int vote(String cell) {
    return (Decimals.readFraction(cell, DecimalMark.POINT).isPresent() ? 1 : 0)
        - (Decimals.readFraction(cell, DecimalMark.COMMA).isPresent() ? 1 : 0);
  }

  /** Every price is whole, or like 31.150, whose mark is far likelier to stand before decimals. */
  private DecimalMark assumedMark() {
    Optional<String> doubtful =
        priceCells().filter(c -> Decimals.readings(c).size() > 1).findFirst();
    if (doubtful.isEmpty()) {
      return DecimalMark.POINT;
    }
    String cell = doubtful.get();
    boolean commas = layout.separator == Separator.COMMA;
    DecimalMark likely = cell.contains(",") && !commas ? DecimalMark.COMMA : DecimalMark.POINT;
    Optional<DecimalMark> others =
        shownBy(layout.sample.stream().flatMap(row -> row.cells().stream()));
    if (others.isPresent() && others.get() != likely) {
      throw options.refusal(
          "decimalMark",
          "Is needed, because %s could have decimals or thousands. Give point or comma."
              .formatted(PriceSource.quote(cell)));
    } else if (commas ? cell.contains(",") : others.isEmpty()) {
      source.note(
          "Prices such as %s were read with a decimal %s. If that is wrong, set decimalMark."
              .formatted(PriceSource.quote(cell), likely == DecimalMark.COMMA ? "comma" : "point"));
    }
    return likely;
  }
}
