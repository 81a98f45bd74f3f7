package io.snell.request.text;

import java.time.LocalDate;
import java.time.temporal.IsoFields;
import java.time.temporal.WeekFields;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Reads delivery periods: days, weeks, months, quarters, halves, seasons, calendar and gas years,
 * and ranges of them. A market's name may stand before or after, as in {@code TTF Jan-27}.
 */
public final class Periods {
  private static final String GAP = "[-/.,'_ ]{0,3}";
  private static final String LONG_YEAR = "(?<year>(?:19|20|21)\\d\\d)";
  private static final String YEAR = "(?<year>(?:19|20|21)\\d\\d|\\d\\d)";

  /** A winter or a gas year may name the year of its end too, as in {@code Win-27/28}. */
  private static final String TWO_YEARS = YEAR + "(?:[-/](?<end>\\d{4}|\\d\\d))?";

  /** The letters by which futures exchanges name January to December. */
  private static final String MONTH_CODES = "fghjkmnquvxz";

  private static final String TICKER = "(?:ng|hh|cl|ho|rb|co|brn|ttf|tfm|tg|tzt|nbp|jkm)?";

  private record Spelled(Pattern pattern, Function<Matcher, Optional<DeliveryPeriod>> period) {
    Spelled(String pattern, Function<Matcher, Optional<DeliveryPeriod>> period) {
      this(Pattern.compile(pattern), period);
    }
  }

  private static final Spelled CODE =
      new Spelled(
          TICKER + "(?<code>[" + MONTH_CODES + "])[-' ]?" + YEAR + "(?:\\.nym)?",
          m -> months(m, MONTH_CODES.indexOf(m.group("code")) + 1, 1));

  private static final List<Spelled> SPELLINGS =
      List.of(
          new Spelled(LONG_YEAR + "(?:[-/]|-?m)(?<n>\\d\\d?)", m -> nth(m, 1)),
          new Spelled(LONG_YEAR + "\\.?(?<n>\\d\\d)", m -> nth(m, 1)),
          new Spelled("(?<n>\\d\\d?)[-/.]" + LONG_YEAR, m -> nth(m, 1)),
          new Spelled("m(?<n>\\d\\d?)[-/ ]" + YEAR, m -> nth(m, 1)),
          new Spelled("(?:q|qtr|quarter) ?(?<n>\\d)" + GAP + YEAR, m -> nth(m, 3)),
          new Spelled("(?<n>\\d)\\.? ?(?:q|quartal)" + GAP + YEAR, m -> nth(m, 3)),
          new Spelled(YEAR + GAP + "q(?<n>\\d)", m -> nth(m, 3)),
          new Spelled("h(?<n>\\d)" + GAP + YEAR, m -> nth(m, 6)),
          new Spelled("(?<n>\\d)h" + GAP + YEAR, m -> nth(m, 6)),
          new Spelled(LONG_YEAR + GAP + "h(?<n>\\d)", m -> nth(m, 6)),
          new Spelled("(?:s|su|sum|summer|sommer)" + GAP + YEAR, m -> months(m, 4, 6)),
          new Spelled(LONG_YEAR + GAP + "(?:sum|summer)", m -> months(m, 4, 6)),
          new Spelled("(?:w|wi|win|wint|winter)" + GAP + TWO_YEARS, m -> fromOctober(m, 6)),
          new Spelled(LONG_YEAR + GAP + "(?:win|winter)", m -> months(m, 10, 6)),
          new Spelled(
              "(?:gy|gas" + GAP + "(?:year|yr))" + GAP + TWO_YEARS, m -> fromOctober(m, 12)),
          new Spelled("(?:cal|cy|calendar(?: year)?)" + GAP + YEAR, m -> months(m, 1, 12)),
          new Spelled("(?:wk|week|cw|kw) ?(?<n>\\d\\d?)[-/ ]" + YEAR, Periods::week),
          new Spelled(LONG_YEAR + "-?w(?<n>\\d\\d)", Periods::week),
          new Spelled("(?<name>\\p{L}{3,})" + GAP + YEAR, Periods::namedMonth),
          new Spelled(LONG_YEAR + GAP + "(?<name>\\p{L}{3,})\\.?", Periods::namedMonth),
          CODE);

  /** Read only when it stands alone, since a "storage year" or a "fiscal year" is another thing. */
  private static final Pattern PLAIN_YEAR =
      Pattern.compile("(?:(?:y|yr|year|jahr)" + GAP + "|(?=\\d{4}))" + YEAR);

  private static final Pattern MONTH_RANGE =
      Pattern.compile("(\\p{L}{3,}) ?- ?(\\p{L}{3,}" + GAP + YEAR + ")");
  private static final Pattern UNTIL =
      Pattern.compile(" (?:to|bis) | ?(?:-|\\.\\.) ?|/(?=\\d{4}-)");

  private static final Pattern MARKET_WORD = Pattern.compile("\\(?\\p{L}{2,}[:)]?|-");

  /** Words that make a quote something else than the average over all of a period's hours. */
  private static final Pattern OTHER_PRODUCT =
      Pattern.compile(
          "\\b(?:(?:off|on)?peak\\w*|pk|bal|balmo|balance|bo[mqwy]|rest|spread|vs|week\\w*|wk\\w*"
              + "|mid|end|early|late|from|to|until|sum|summer|win|winter|cal|gy)\\b");

  private static final Pattern SPACE = Pattern.compile("[ _]");
  private static final int MOST_WORDS = 8;

  private Periods() {}

  /** Reads a period that has one meaning. A single date is the period of that day. */
  public static Optional<DeliveryPeriod> read(String text) {
    return read(text, Dates::read);
  }

  /** Reads a period, taking the numbers of any date in it in the given order. */
  public static Optional<DeliveryPeriod> read(String text, DateOrder order) {
    return read(text, part -> Dates.read(part, order));
  }

  /** Reads only an exchange's code for a month, such as {@code NGH27}. */
  public static Optional<DeliveryPeriod> readCode(String text) {
    Matcher parts = CODE.pattern().matcher(Words.plain(text));
    return parts.matches() ? CODE.period().apply(parts) : Optional.empty();
  }

  /** Says, in a sentence, what {@link #read(String)} would have understood. */
  public static String remedy(String text) {
    if (Arrays.stream(DateOrder.values()).anyMatch(order -> read(text, order).isPresent())) {
      return "Day and month could be either way round: write year-month-day.";
    }
    return "Write a period such as Jan-27, 2027-01, Q1-27, Sum-27, Win-27, Cal-27 or GY-27,"
        + " or its days, as in \"2027-01-10 to 2027-01-31\".";
  }

  private static Optional<DeliveryPeriod> read(
      String text, Function<String, Optional<LocalDate>> days) {
    if (text.length() > Words.LONGEST) {
      return Optional.empty();
    }
    String plain = Words.plain(text);
    Matcher year = PLAIN_YEAR.matcher(plain);
    if (year.matches()) {
      return months(year, 1, 12);
    }
    return single(plain, days).or(() -> range(plain, days)).or(() -> besideMarket(plain));
  }

  private static Optional<DeliveryPeriod> single(
      String text, Function<String, Optional<LocalDate>> days) {
    return named(text).or(() -> days.apply(text).map(day -> new DeliveryPeriod(day, day)));
  }

  private static Optional<DeliveryPeriod> named(String text) {
    for (Spelled spelling : SPELLINGS) {
      Matcher parts = spelling.pattern().matcher(text);
      Optional<DeliveryPeriod> period =
          parts.matches() ? spelling.period().apply(parts) : Optional.empty();
      if (period.isPresent()) {
        return period;
      }
    }
    return Optional.empty();
  }

  private static Optional<DeliveryPeriod> range(
      String text, Function<String, Optional<LocalDate>> days) {
    Matcher months = MONTH_RANGE.matcher(text);
    if (months.matches() && Words.month(months.group(1)) > 0) {
      // "Nov-Mar 27" could start or end in 2027, so only a range within one year is read.
      return join(named(months.group(1) + months.group("year")), named(months.group(2)));
    }
    for (Matcher until = UNTIL.matcher(text); until.find(); ) {
      Optional<DeliveryPeriod> range =
          join(
              single(text.substring(0, until.start()), days),
              single(text.substring(until.end()), days));
      if (range.isPresent()) {
        return range;
      }
    }
    return Optional.empty();
  }

  private static Optional<DeliveryPeriod> join(
      Optional<DeliveryPeriod> from, Optional<DeliveryPeriod> to) {
    return from.flatMap(
        start ->
            to.filter(end -> !end.first().isBefore(start.first()))
                .map(end -> new DeliveryPeriod(start.first(), end.last())));
  }

  /** Finds the longest run of words that is a period, where the others only name a market. */
  private static Optional<DeliveryPeriod> besideMarket(String text) {
    List<String> words = SPACE.splitAsStream(text).toList();
    int count = words.size();
    for (int length = count > MOST_WORDS ? 0 : count - 1; length > 0; length--) {
      for (int start = 0; start + length <= count; start++) {
        int from = start;
        int to = start + length;
        if (IntStream.range(0, count)
            .allMatch(i -> (i >= from && i < to) || namesMarket(words.get(i)))) {
          String rest = String.join(" ", words.subList(from, to));
          Optional<DeliveryPeriod> period =
              rest.matches("[\\d.]+") ? Optional.empty() : named(rest);
          if (period.isPresent()) {
            return period;
          }
        }
      }
    }
    return Optional.empty();
  }

  private static boolean namesMarket(String word) {
    return MARKET_WORD.matcher(word).matches()
        && Words.month(word) == 0
        && !OTHER_PRODUCT.matcher(word).find();
  }

  /** The nth month, quarter or half of a year. */
  private static Optional<DeliveryPeriod> nth(Matcher parts, int months) {
    return months(parts, (Integer.parseInt(parts.group("n")) - 1) * months + 1, months);
  }

  private static Optional<DeliveryPeriod> namedMonth(Matcher parts) {
    return months(parts, Words.month(parts.group("name")), 1);
  }

  private static Optional<DeliveryPeriod> fromOctober(Matcher parts, int months) {
    String end = parts.group("end");
    return months(parts, 10, months)
        .filter(period -> end == null || Words.year(end) == period.last().getYear());
  }

  private static Optional<DeliveryPeriod> months(Matcher parts, int first, int months) {
    return first < 1 || first > 12
        ? Optional.empty()
        : Optional.of(DeliveryPeriod.ofMonths(Words.year(parts.group("year")), first, months));
  }

  /** A week as ISO 8601 counts them: from Monday, the first being the one with 4 January. */
  private static Optional<DeliveryPeriod> week(Matcher parts) {
    int year = Words.year(parts.group("year"));
    LocalDate monday =
        LocalDate.of(year, 1, 4)
            .with(WeekFields.ISO.dayOfWeek(), 1)
            .plusWeeks(Integer.parseInt(parts.group("n")) - 1L);
    return monday.get(IsoFields.WEEK_BASED_YEAR) == year
        ? Optional.of(new DeliveryPeriod(monday, monday.plusDays(6)))
        : Optional.empty();
  }
}
