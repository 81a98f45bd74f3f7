package io.snell.history;

import io.snell.api.DayKindJson;
import io.snell.api.DayProfileJson;
import io.snell.api.ShapeFormJson;
import io.snell.api.ShapeJson;
import io.snell.engine.market.Scale;
import io.snell.history.file.History;
import io.snell.history.file.Options;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The patterns of the day and the week in a history, as a request's {@code shape}.
 *
 * <p>Each price is set against the mean of its own month, as a ratio on the log scale and otherwise
 * as a difference. A value is the mean of those for one month, kind of day and time of day. It is a
 * mean of prices and not of their logarithms, since a forward price is an expected price.
 */
final class HistoryShape {
  private static final int DAY = 86_400;
  private static final int MONTHS = 12;
  private static final List<DayKindJson> KINDS =
      List.of(DayKindJson.WEEKDAYS, DayKindJson.SATURDAY, DayKindJson.SUNDAY);

  /** The seconds that a value may be for: those of the usual markets' periods. */
  private static final List<Integer> LENGTHS = List.of(300, 900, 1800, 3600);

  /** A month with prices on fewer days has a mean that depends on which days those are. */
  private static final int FEWEST_DAYS = 14;

  private static final MathContext SHOWN = new MathContext(4);

  private final boolean ratios;
  private final int parts;

  /** By month, kind of day and part of the day. The month after the last is all of them. */
  private final double[][][] sums;

  private final int[][][] counts;

  private HistoryShape(boolean ratios, int parts) {
    this.ratios = ratios;
    this.parts = parts;
    sums = new double[MONTHS + 1][KINDS.size()][parts];
    counts = new int[MONTHS + 1][KINDS.size()][parts];
  }

  /** Returns the shape for a mean-reverting model, if the history has several prices a day. */
  static @Nullable ShapeJson of(History history, Options options) {
    long[] instants = history.instants();
    long[] gaps =
        IntStream.range(1, history.size())
            .mapToLong(i -> instants[i] - instants[i - 1])
            .sorted()
            .toArray();
    if (options.isLognormal() || history.zone() == null || gaps[gaps.length / 2] > DAY / 2) {
      return null;
    }
    long gap = gaps[gaps.length / 2];
    int length = LENGTHS.stream().filter(usual -> usual >= gap).findFirst().orElse(3600);
    HistoryShape shape = new HistoryShape(options.scale() == Scale.LOG, DAY / length);
    // The price of a block of hours holds for each of them.
    int held = (int) Math.max(gap / length, 1);
    months(history).forEach(month -> shape.add(history, month, held));
    return shape.toJson();
  }

  /** Returns the prices' positions, by month. If all months are short, they are taken as one. */
  private static List<List<Integer>> months(History history) {
    long[] clock = history.clock();
    Map<YearMonth, List<Integer>> byMonth =
        IntStream.range(0, history.size())
            .boxed()
            .collect(
                Collectors.groupingBy(
                    i -> YearMonth.from(local(clock[i])), TreeMap::new, Collectors.toList()));
    List<List<Integer>> full =
        byMonth.values().stream().filter(month -> isEnough(history, month)).toList();
    return full.isEmpty() ? List.of(IntStream.range(0, history.size()).boxed().toList()) : full;
  }

  private static boolean isEnough(History history, List<Integer> positions) {
    return positions.stream().map(i -> Math.floorDiv(history.clock()[i], DAY)).distinct().count()
        >= FEWEST_DAYS;
  }

  private static LocalDateTime local(long clock) {
    return LocalDateTime.ofEpochSecond(clock, 0, ZoneOffset.UTC);
  }

  private void add(History history, List<Integer> positions, int held) {
    double[] prices = history.prices()[0];
    double mean = positions.stream().mapToDouble(i -> prices[i]).average().orElseThrow();
    boolean isAMonth = isEnough(history, positions);
    for (int i : positions) {
      for (int later = 0; later < held; later++) {
        LocalDateTime time = local(history.clock()[i] + (long) later * DAY / parts);
        int kind = Math.max(time.getDayOfWeek().getValue() - 5, 0);
        int part = time.toLocalTime().toSecondOfDay() * parts / DAY;
        for (int month : new int[] {time.getMonthValue() - 1, MONTHS}) {
          if (isAMonth || month == MONTHS) {
            sums[month][kind][part] += ratios ? prices[i] / mean : prices[i] - mean;
            counts[month][kind][part]++;
          }
        }
      }
    }
  }

  /** The pattern of all months comes first, if any month has none of its own. */
  private ShapeJson toJson() {
    List<DayProfileJson> profiles = new ArrayList<>();
    for (int kind = 0; kind < KINDS.size(); kind++) {
      int days = kind;
      int[] seen =
          IntStream.range(0, MONTHS)
              .filter(month -> Arrays.stream(counts[month][days]).sum() > 0)
              .toArray();
      if (seen.length < MONTHS) {
        profiles.add(profile(MONTHS, kind).build());
      }
      for (int month : seen) {
        profiles.add(profile(month, kind).months(List.of(month + 1)).build());
      }
    }
    return ShapeJson.builder()
        .form(ratios ? ShapeFormJson.MULTIPLICATIVE : ShapeFormJson.ADDITIVE)
        .profiles(profiles)
        .build();
  }

  private DayProfileJson.Builder profile(int month, int kind) {
    return DayProfileJson.builder()
        .days(List.of(KINDS.get(kind)))
        .values(IntStream.range(0, parts).mapToObj(part -> value(month, kind, part)).toList());
  }

  /** A time with no prices takes the value of all months, or else leaves the level as it is. */
  private double value(int month, int kind, int part) {
    int count = counts[month][kind][part];
    if (count == 0) {
      return month < MONTHS ? value(MONTHS, kind, part) : ratios ? 1 : 0;
    }
    return BigDecimal.valueOf(sums[month][kind][part] / count).round(SHOWN).doubleValue();
  }
}
