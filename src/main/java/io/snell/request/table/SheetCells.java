package io.snell.request.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.jspecify.annotations.Nullable;

/**
 * Writes a workbook's cells as text that has one reading. A workbook stores a date as a count of
 * days, so only the cell's format tells it from a number.
 */
final class SheetCells {
  /** The parts of a format that stand for themselves, and its colours and locales. */
  private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?!h+])[^]]*]");

  /** Spreadsheets show 15 digits; any further ones come from binary fractions. */
  private static final MathContext SHOWN = new MathContext(15);

  private static final Pattern ISO =
      Pattern.compile("(?<day>\\d{4}-\\d\\d-\\d\\d)?(?:T?(?<time>\\d\\d:[\\d:.]+))?Z?");

  private static final int SECONDS_IN_AN_HOUR = 3600;
  private static final int SECONDS_IN_A_DAY = 86_400;
  private static final int LAST_DAY = 2_958_465;

  private enum Shown {
    NUMBER,
    MONTH,
    TIME
  }

  private final Map<Integer, Shown> formats = new HashMap<>();

  String text(@Nullable Cell cell) {
    if (cell == null) {
      return "";
    } else if (!(cell.getValue() instanceof BigDecimal)) {
      return cell.getType() == CellType.FORMULA ? isoDate(cell) : cell.getText();
    }
    double value = Double.parseDouble(cell.getRawValue());
    Shown shown = value < 0 || value > LAST_DAY ? Shown.NUMBER : shown(cell);
    if (shown == Shown.NUMBER) {
      return number(value);
    }
    long seconds = Math.round(value * SECONDS_IN_A_DAY);
    return seconds <= SECONDS_IN_A_DAY + SECONDS_IN_AN_HOUR
        ? clock(seconds)
        : date(cell.asDate(), shown);
  }

  /** Reads one of the {@link IsoDates}. A spreadsheet shows its clock as it is, whatever the Z. */
  private String isoDate(Cell cell) {
    String text = cell.getText();
    Matcher iso = ISO.matcher(text);
    if (cell.getFormula() != null || text.isEmpty() || !iso.matches()) {
      return text;
    }
    try {
      LocalTime time = LocalTime.parse(Objects.toString(iso.group("time"), "00:00"));
      String day = iso.group("day");
      return day == null || day.startsWith("1899-12-3")
          ? clock(Math.round(time.toNanoOfDay() / 1e9))
          : date(LocalDate.parse(day).atTime(time), shown(cell));
    } catch (DateTimeException noSuchDate) {
      return text;
    }
  }

  /** The end of a day's last hour may be 24:00, or 25:00 when the clocks go back. */
  private static String clock(long seconds) {
    String clock = LocalTime.ofSecondOfDay(seconds % SECONDS_IN_A_DAY).toString();
    return seconds < SECONDS_IN_A_DAY ? clock : seconds / SECONDS_IN_AN_HOUR + clock.substring(2);
  }

  private static String date(LocalDateTime stored, Shown shown) {
    LocalDateTime time = stored.plusNanos(500_000_000).truncatedTo(ChronoUnit.SECONDS);
    if (!time.toLocalTime().equals(LocalTime.MIDNIGHT)) {
      return time.toString();
    }
    boolean isMonth = shown == Shown.MONTH && time.getDayOfMonth() == 1;
    return (isMonth ? YearMonth.from(time) : time.toLocalDate()).toString();
  }

  private Shown shown(Cell cell) {
    Integer format = cell.getDataFormatId();
    return format == null
        ? Shown.NUMBER
        : formats.computeIfAbsent(format, id -> shown(id, cell.getDataFormatString()));
  }

  /** The formats 27 to 36 and 50 to 58 are East Asian dates, which a workbook need not spell. */
  private static Shown shown(int id, @Nullable String format) {
    String code = LITERAL.matcher(Objects.toString(format, "")).replaceAll("");
    code = code.toLowerCase(Locale.ROOT);
    if (code.contains("y") && code.contains("m") && !code.contains("d")) {
      return Shown.MONTH;
    }
    boolean asian = format == null && ((id >= 27 && id <= 36) || (id >= 50 && id <= 58));
    boolean dated = code.matches(".*[dmyh].*") && !code.matches(".*(#|0\\.0).*");
    return asian || dated ? Shown.TIME : Shown.NUMBER;
  }

  /** Three decimals get a fourth, since 3.957 could also be read as thousands. */
  private static String number(double value) {
    if (!Double.isFinite(value)) {
      return "#NUM!";
    }
    BigDecimal digits = BigDecimal.valueOf(value).round(SHOWN).stripTrailingZeros();
    return Math.abs(digits.scale()) > 30
        ? digits.toString()
        : digits.toPlainString() + (digits.scale() == 3 ? "0" : "");
  }
}
