package io.snell.request.text;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads days: in numbers, or with the month in English or one of five other languages. */
public final class Dates {
  private static final String MARK = "(?:[-/.,'] ?| )";
  private static final Pattern YEAR_FIRST =
      Pattern.compile("(\\d{4})" + MARK + "(\\d\\d?)" + MARK + "(\\d\\d?)\\.?");
  private static final Pattern COMPACT = Pattern.compile("([12]\\d{3})(\\d\\d)(\\d\\d)");
  private static final Pattern EAST_ASIAN =
      Pattern.compile("(\\d{4}) ?[年년] ?(\\d\\d?) ?[月월] ?(\\d\\d?) ?[日일]");
  private static final Pattern YEAR_LAST =
      Pattern.compile("(\\d\\d?)([-/. ]) ?(\\d\\d?)\\2 ?(\\d{4}|\\d\\d)\\.?");

  private static final Pattern WEEKDAY =
      Pattern.compile("^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\\.?,? ");
  private static final Pattern FILLER =
      Pattern.compile("(?<=\\d)(?:st|nd|rd|th|er)\\b| (?:of|de)\\b");
  private static final Pattern ONLY_WORDS_AND_MARKS =
      Pattern.compile("[\\p{L}\\d][\\p{L}\\d ,./'-]*");
  private static final Pattern PART = Pattern.compile("\\p{L}+|\\d+");

  /** "Jan-27 30" is a month and its price, and not a day in 2030. */
  private static final Pattern MONTH_AND_PRICE = Pattern.compile("\\p{L}+-\\d+ \\d+");

  /** The day counts of the years 1982 to 2118, which few prices can be mistaken for. */
  private static final Pattern SERIAL = Pattern.compile("[3-7]\\d{4}");

  private static final Pattern SERIAL_WITH_TIME = Pattern.compile("[3-7]\\d{4}[.,]\\d{1,15}");

  /** The day that a spreadsheet counts from, allowing for the leap day that it gives 1900. */
  public static final LocalDate SERIAL_1900 = LocalDate.of(1899, 12, 30);

  /** The day that old spreadsheets for the Macintosh count from. */
  public static final LocalDate SERIAL_1904 = LocalDate.of(1904, 1, 1);

  private Dates() {}

  /**
   * Reads a date that has one meaning, such as {@code 31/12/2026} but not {@code 01/02/2027}. It
   * may have the midnight that spreadsheets and data frames append, and no other time.
   */
  public static Optional<LocalDate> read(String text) {
    return MomentReader.read(text).filter(Moment::isMidnight).map(Moment::date);
  }

  /** Reads a date, taking its numbers in the given order unless their order is plain. */
  public static Optional<LocalDate> read(String text, DateOrder order) {
    return MomentReader.read(text, order).filter(Moment::isMidnight).map(Moment::date);
  }

  /** Reads the day count that a spreadsheet's date shows when it has lost its format. */
  public static Optional<LocalDate> readSerial(String text, LocalDate origin) {
    String digits = text.strip();
    return SERIAL.matcher(digits).matches()
        ? Optional.of(origin.plusDays(Integer.parseInt(digits)))
        : Optional.empty();
  }

  /** Reads such a day count, which may have the time of day as its fraction. */
  public static Optional<Moment> readSerialTime(String text, LocalDate origin) {
    String digits = text.strip();
    if (!SERIAL_WITH_TIME.matcher(digits).matches()) {
      return readSerial(digits, origin).map(Moment::of);
    }
    // Few decimals are shown, so the seconds are only rounding.
    long minutes = Math.round(Double.parseDouble(digits.replace(',', '.')) * 24 * 60);
    return Optional.of(Moment.of(origin.atStartOfDay().plusMinutes(minutes), null));
  }

  /** Says, in a sentence, why {@link #read(String)} found no date. */
  public static String remedy(String text) {
    return MomentReader.read(text).isPresent()
        ? "Write year-month-day with no time of day, as in \"2027-01-31\"."
        : MomentReader.remedy(text);
  }

  /** Reads a day with no time from a text that {@link Words#plain} has tidied. */
  static Optional<LocalDate> day(String text, DateOrder order) {
    String bare = WEEKDAY.matcher(text).replaceFirst("");
    Matcher parts = YEAR_FIRST.matcher(bare);
    if (parts.matches()
        || parts.usePattern(COMPACT).matches()
        || parts.usePattern(EAST_ASIAN).matches()) {
      return of(parts.group(1), Integer.parseInt(parts.group(2)), parts.group(3));
    } else if (!parts.usePattern(YEAR_LAST).matches()) {
      return withMonthName(bare);
    }
    String first = parts.group(1);
    String second = parts.group(3);
    String third = parts.group(4);
    return switch (order) {
      case DAY_FIRST -> of(third, Integer.parseInt(second), first);
      case MONTH_FIRST -> of(third, Integer.parseInt(first), second);
      case YEAR_FIRST -> of(first, Integer.parseInt(second), third);
    };
  }

  /** Whether a tidied text is written like a date in numbers, be there such a day or not. */
  static boolean isInNumbers(String text) {
    return YEAR_FIRST.matcher(text).matches() || YEAR_LAST.matcher(text).matches();
  }

  private static Optional<LocalDate> withMonthName(String text) {
    if (!ONLY_WORDS_AND_MARKS.matcher(text).matches() || MONTH_AND_PRICE.matcher(text).matches()) {
      return Optional.empty();
    }
    List<String> parts = new ArrayList<>();
    for (Matcher part = PART.matcher(FILLER.matcher(text).replaceAll("")); part.find(); ) {
      parts.add(part.group());
    }
    if (parts.size() != 3 || !isDigits(parts.get(2))) {
      return Optional.empty();
    } else if (isDigits(parts.get(1))) {
      return of(parts.get(2), Words.month(parts.get(0)), parts.get(1));
    } else if (!isDigits(parts.get(0))) {
      return Optional.empty();
    }
    int month = Words.month(parts.get(1));
    return parts.get(0).length() == 4
        ? of(parts.get(0), month, parts.get(2))
        : of(parts.get(2), month, parts.get(0));
  }

  private static boolean isDigits(String part) {
    return Character.isDigit(part.charAt(0));
  }

  private static Optional<LocalDate> of(String year, int month, String day) {
    if ((year.length() != 2 && year.length() != 4) || day.length() > 2 || month < 1 || month > 12) {
      return Optional.empty();
    }
    try {
      return Optional.of(LocalDate.of(Words.year(year), month, Integer.parseInt(day)));
    } catch (DateTimeException noSuchDay) {
      return Optional.empty();
    }
  }
}
