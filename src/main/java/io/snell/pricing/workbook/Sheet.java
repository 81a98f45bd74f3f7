package io.snell.pricing.workbook;

import io.snell.pricing.csv.Table;
import io.snell.request.time.LocalTimes;
import java.io.IOException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** Fills one worksheet from the top down. No cell is ever a formula. */
final class Sheet {
  private static final String FONT = "Calibri";
  private static final String HEADING_FILL = "E4E9F0";
  private static final int NARROWEST = 10;
  private static final int WIDEST = 48;
  private static final int LONGEST_TEXT = 32_000;
  private static final int LAST_ROW = Worksheet.MAX_ROWS - 1;

  /** The significant digits that the largest number of a column shows. */
  private static final int DIGITS = 5;

  /** Excel reads this as the code of a character, unless its underscore is written that way too. */
  private static final Pattern ESCAPE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

  /** A number that is shown in a format of its own. */
  record Shown(double value, String format) {
    static Shown percent(double share) {
      return new Shown(share, "0.00%");
    }
  }

  /** A day or a local time, as the API writes it. */
  record Moment(String text) {}

  private final Worksheet cells;
  private final Map<Integer, Integer> widths = new HashMap<>();
  private String money = "#,##0.00";
  private boolean left;
  private int row;

  Sheet(Worksheet cells) {
    this.cells = cells;
    cells.setFitToPage(true);
    cells.fitToHeight((short) 0);
  }

  void title(String text) {
    gap();
    cells.value(row, 0, storable(text));
    cells.style(row, 0).fontName(FONT).bold().fontSize(row == 0 ? 14 : 12).set();
    row++;
  }

  /** Writes sentences, each across the first columns. */
  void sentences(List<String> sentences) {
    for (String text : sentences) {
      cells.value(row, 0, storable(text));
      cells.range(row, 0, row, 5).style().merge().wrapText(true).verticalAlignment("top").set();
      // Excel does not fit a row to merged cells.
      cells.rowHeight(
          row++, Math.min(15.0 * Math.ceil((text.length() + 1) / 80.0), Worksheet.MAX_ROW_HEIGHT));
    }
  }

  /** Writes a name and its value, unless there is none. */
  void fact(String name, @Nullable Object value) {
    if (value != null) {
      line(
          List.of(
              name,
              value instanceof Double number ? new Shown(number, format(List.of(number))) : value));
      cells.style(row - 1, 1).horizontalAlignment("right").set();
    }
  }

  /** Gives the amounts that follow the decimals that suit one of this size. */
  void scale(double size) {
    money = size == 0 ? money : decimalsFor(size);
  }

  /** Writes a name and a sum of money, unless there is none. */
  void amount(String name, @Nullable Double value) {
    fact(name, value == null ? null : new Shown(value, money));
  }

  /** Writes a row whose numbers have all their digits. */
  void line(List<?> values) {
    if (row == LAST_ROW) {
      cells.value(row++, 0, "The rest does not fit on a sheet.");
    } else if (row < LAST_ROW) {
      for (int column = 0; column < values.size(); column++) {
        put(column, values.get(column));
        if (left && !(values.get(column) instanceof String)) {
          cells.style(row, column).horizontalAlignment("left").set();
        }
      }
      row++;
    }
  }

  /** Writes a table under headings in words, without the columns that are empty. */
  <T> void table(Table<T> table, T value) {
    List<String> header = table.header();
    table(
        header.stream().map(name -> name.equals("of") ? "Price" : inWords(name)).toList(),
        table
            .rows(value)
            .<List<?>>map(
                line ->
                    IntStream.range(0, line.size())
                        .mapToObj(
                            i ->
                                line.get(i) instanceof String text
                                        && Table.holdsDates(header.get(i))
                                    ? new Moment(text)
                                    : line.get(i))
                        .toList())
            .toList());
  }

  void table(List<String> header, List<List<?>> rows) {
    int[] used =
        IntStream.range(0, header.size())
            .filter(
                i -> rows.stream().anyMatch(line -> line.get(i) != null && !"".equals(line.get(i))))
            .toArray();
    if (used.length == 0) {
      return;
    }
    int top = row;
    headings(Arrays.stream(used).mapToObj(header::get).toList());
    String[] formats = new String[used.length];
    for (int column = 0; column < used.length; column++) {
      int i = used[column];
      List<Double> numbers =
          rows.stream()
              .map(line -> line.get(i))
              .filter(Double.class::isInstance)
              .map(Double.class::cast)
              .toList();
      formats[column] = format(numbers);
    }
    for (List<?> line : rows) {
      line(
          IntStream.range(0, used.length)
              .mapToObj(
                  column ->
                      line.get(used[column]) instanceof Double number
                          ? new Shown(number, formats[column])
                          : line.get(used[column]))
              .toList());
    }
    for (int column = 0; column < used.length; column++) {
      int i = used[column];
      if (rows.stream().anyMatch(line -> isOnTheRight(line.get(i)))) {
        cells.style(top, column).horizontalAlignment("right").set();
      } else if (column > 0) {
        cells
            .range(top, column, row - 1, column)
            .style()
            .horizontalAlignment("left")
            .indent(1)
            .set();
      }
    }
    if (top == 0) {
      cells.pageOrientation("landscape");
      cells.freezePane(0, 1);
      cells.repeatRows(0);
    }
  }

  private static boolean isOnTheRight(@Nullable Object value) {
    return value instanceof Number
        || value instanceof Shown
        || value instanceof Moment
        || value instanceof LocalDate;
  }

  /** Sets later values on the left, for a sheet whose columns mix words and numbers. */
  void alignLeft() {
    left = true;
  }

  void headings(List<String> names) {
    for (int i = 0; i < names.size() && row < LAST_ROW; i++) {
      put(i, names.get(i));
      cells.style(row, i).fontName(FONT).fontSize(11).bold().fillColor(HEADING_FILL).set();
    }
    row += row < LAST_ROW ? 1 : 0;
  }

  void gap() {
    row += row > 0 && row < LAST_ROW ? 1 : 0;
  }

  private void put(int column, @Nullable Object value) {
    if (value instanceof Shown number) {
      cells.value(row, column, number.value);
      double digits = Math.log10(Math.max(Math.abs(number.value), 1)) + 1;
      style(column, number.format, (int) (digits * 4 / 3) + number.format.length() - 3);
    } else if (value instanceof Number number) {
      cells.value(row, column, number);
      widen(column, Math.min(number.toString().length(), 12));
    } else if (value instanceof Boolean truth) {
      cells.value(row, column, truth);
    } else if (value instanceof LocalDate day) {
      cells.value(row, column, day);
      style(column, "yyyy-mm-dd", 10);
    } else if (value instanceof Moment moment) {
      moment(column, moment.text);
    } else if (value != null && !"".equals(value)) {
      String text = value.toString();
      cells.value(row, column, storable(text));
      widen(column, text.length());
      if (text.length() < WIDEST && !text.matches("\\p{L}[\\p{L} ]*")) {
        style(column, "@", 0); // It then stays text when the cell is edited.
      }
    }
  }

  /**
   * A cell has no time zone, so the offset of an hour that the clocks repeat goes in its format.
   */
  private void moment(int column, String text) {
    if (!LocalTimes.hasTimeOfDay(text)) {
      put(column, LocalDate.parse(text));
      return;
    }
    TemporalAccessor time = DateTimeFormatter.ISO_DATE_TIME.parse(text);
    String offset = LocalTimes.hasOffset(text) ? " \"" + ZoneOffset.from(time) + "\"" : "";
    cells.value(row, column, LocalDateTime.from(time));
    style(column, "yyyy-mm-dd hh:mm" + offset, 16 + offset.length());
  }

  private void style(int column, String format, int width) {
    cells.style(row, column).format(format).set();
    widen(column, width);
  }

  private void widen(int column, int characters) {
    widths.merge(column, characters, Math::max);
  }

  private static String format(List<Double> numbers) {
    double largest = numbers.stream().mapToDouble(Math::abs).max().orElse(0);
    boolean whole = numbers.stream().allMatch(number -> number == Math.rint(number));
    return whole ? "#,##0" : decimalsFor(largest);
  }

  private static String decimalsFor(double largest) {
    int decimals = Math.min(DIGITS - 1 - (int) Math.floor(Math.log10(largest)), DIGITS);

    return "#,##0" + (decimals > 0 ? "." + "0".repeat(decimals) : "");
  }

  /** Turns {@code intrinsicValue} into "Intrinsic value". */
  private static String inWords(String name) {
    String words =
        Pattern.compile("(?<=[a-z])([A-Z])(?=[a-z])")
            .matcher(name)
            .replaceAll(capital -> " " + capital.group().toLowerCase(Locale.ROOT))
            .replaceAll("(?<=[a-z])(?=[A-Z])", " ");
    return Character.toUpperCase(words.charAt(0)) + words.substring(1);
  }

  private static String storable(String text) {
    String cut = text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT) + "..." : text;
    return ESCAPE.matcher(cut).replaceAll("_x005F_");
  }

  /** Writes the sheet out, which frees its cells. */
  void finish() throws IOException {
    widths.forEach(
        (column, width) -> cells.width(column, Math.max(NARROWEST, Math.min(width, WIDEST)) + 3));
    cells.finish();
  }
}
