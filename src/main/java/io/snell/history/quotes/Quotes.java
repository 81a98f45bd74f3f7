package io.snell.history.quotes;

import io.snell.api.LoadBlockJson;
import io.snell.api.SkippedRowsJson;
import io.snell.engine.market.Scale;
import io.snell.history.curves.PastCurve;
import io.snell.history.file.History;
import io.snell.history.file.Options;
import io.snell.history.file.PriceSource;
import io.snell.request.input.Faults;
import io.snell.request.input.Refusal;
import io.snell.request.text.DeliveryPeriod;
import io.snell.request.text.QuotedPeriod;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Gathers prices into curves. It keeps those that a fit or a back-test can use, and counts the
 * others.
 */
final class Quotes {
  private static final String DELIVERING = "delivery had begun";
  private static final String EXPIRED = "after the last trade date";
  private static final String TOO_FAR = "over three years before delivery";

  /** These are a matter of course, and get no warning. */
  private static final Set<String> USUAL_REASONS =
      Set.of(History.OUTSIDE_THE_WINDOW, DELIVERING, EXPIRED, TOO_FAR);

  /** Prices further out are seldom traded, and would outnumber those that contracts depend on. */
  private static final int MOST_YEARS_AHEAD = 3;

  /** Days and weeks move with the fast factor, which the spot shows. */
  private static final int FEWEST_DAYS = 28;

  private static final int FEWEST_DATES = 30;
  private static final double LARGEST_PRICE = 1e12;

  private final Options options;
  private final PriceSource source;
  private final @Nullable Expiries expiries;
  private final NavigableMap<LocalDate, NavigableMap<DeliveryPeriod, Double>> byDate =
      new TreeMap<>();

  /** The peak and off-peak prices, which only a back-test uses. */
  private final Map<LocalDate, Map<QuotedPeriod, Double>> ofBlocks = new TreeMap<>();

  Quotes(Options options, PriceSource source, @Nullable Expiries expiries) {
    this.options = options;
    this.source = source;
    this.expiries = expiries;
  }

  /** Whether a price could say something about a month or more that is still to come. */
  static boolean isForward(LocalDate date, DeliveryPeriod period) {
    return period.first().isAfter(date) && period.days() >= FEWEST_DAYS;
  }

  /** Takes one base price. */
  void add(int row, LocalDate date, DeliveryPeriod period, double price, String remedy) {
    add(row, date, new QuotedPeriod(period, LoadBlockJson.BASE), price, remedy);
  }

  /**
   * Takes one price.
   *
   * @param remedy says what to do if the row's date and period already have another price
   */
  void add(int row, LocalDate date, QuotedPeriod period, double price, String remedy) {
    boolean isBase = period.block() == LoadBlockJson.BASE;
    String reason =
        !isBase && options.isForFit()
            ? "a peak or off-peak quote"
            : whyNot(date, period.days(), price);
    if (reason != null) {
      source.skip(row, reason);
      return;
    }
    if (Math.abs(price) > LARGEST_PRICE || (price < 0 && options.scale() == Scale.LOG)) {
      throw source.refusal(
          row,
          "The price of %s on %s is %s, %s"
              .formatted(
                  period,
                  date,
                  Faults.plain(price),
                  Math.abs(price) > LARGEST_PRICE
                      ? "which is over the limit of a million million."
                      : "but prices on the log scale are above 0. Set scale to arithmetic, or use"
                          + " from and to to leave that date out."));
    }
    Double other =
        isBase
            ? byDate
                .computeIfAbsent(date, key -> new TreeMap<>(PastCurve.ORDER))
                .put(period.days(), price)
            : ofBlocks.computeIfAbsent(date, key -> new LinkedHashMap<>()).put(period, price);
    if (other != null && other != price) {
      throw source.refusal(
          row, "There are two prices for %s on %s. %s".formatted(period, date, remedy));
    } else if (other != null) {
      source.skip(row, "the same date, period and price as another");
    }
  }

  private @Nullable String whyNot(LocalDate date, DeliveryPeriod period, double price) {
    if (!options.isInWindow(date)) {
      return History.OUTSIDE_THE_WINDOW;
    } else if (period.days() < FEWEST_DAYS && options.isForFit()) {
      return "a period shorter than a month";
    } else if (!(options.isForFit() ? period.first() : period.last()).isAfter(date)) {
      return DELIVERING;
    } else if (expiries != null && expiries.hasExpired(period, date)) {
      return EXPIRED;
    } else if (period.first().isAfter(date.plusYears(MOST_YEARS_AHEAD)) && options.isForFit()) {
      return TOO_FAR;
    }
    return price == 0 && options.scale() == Scale.LOG ? "a price of 0" : null;
  }

  /** Returns the curves, or throws a {@link Refusal} if there are too few. */
  CurveHistory curves() {
    if (options.isForFit()) {
      dropFrozenEnds();
    }
    byDate.values().removeIf(Map::isEmpty);
    if (byDate.size() < FEWEST_DATES && options.isForFit()) {
      throw source.refusal(
          "There are curves on %s trade dates, and a fit needs at least %s.%s"
              .formatted(
                  byDate.size(),
                  FEWEST_DATES,
                  source.skipped().stream()
                      .map(
                          some -> " Prices skipped: %s (%s).".formatted(some.rows(), some.reason()))
                      .collect(Collectors.joining())));
    }
    List<String> notes = new ArrayList<>(source.notes());
    for (SkippedRowsJson some : source.skipped()) {
      if (!USUAL_REASONS.contains(some.reason())) {
        String count = some.rows() == 1 ? "1 price was" : some.rows() + " prices were";
        notes.add(
            "In the curves, %s skipped, from %s on: %s."
                .formatted(count, some.first(), some.reason()));
      }
    }
    List<PastCurve> curves = new ArrayList<>();
    byDate.forEach((date, prices) -> curves.add(new PastCurve(date, prices)));
    return new CurveHistory(curves, ofBlocks, source.pointer(), source.skipped(), notes);
  }

  /**
   * Some files repeat a contract's last price from its expiry until its delivery, which would look
   * like a calm. So a period that has left the curve ends with its last change.
   */
  private void dropFrozenEnds() {
    Set<DeliveryPeriod> settled = new HashSet<>();
    Map<DeliveryPeriod, NavigableMap<DeliveryPeriod, Double>> nextCurve = new HashMap<>();
    for (NavigableMap<DeliveryPeriod, Double> curve : byDate.descendingMap().values()) {
      if (nextCurve.isEmpty()) {
        settled.addAll(curve.keySet());
      }
      curve.forEach(
          (period, price) -> {
            NavigableMap<DeliveryPeriod, Double> next = nextCurve.put(period, curve);
            if (next != null && !settled.contains(period)) {
              if (price.equals(next.get(period))) {
                next.remove(period);
              } else {
                settled.add(period);
              }
            }
          });
    }
  }
}
