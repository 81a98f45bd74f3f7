package io.snell.request.market;

import static java.util.Objects.requireNonNull;

import io.snell.api.AssetJson;
import io.snell.api.DatedVolatilityJson;
import io.snell.api.FactorJson;
import io.snell.api.LognormalModelJson;
import io.snell.api.ModelJson;
import io.snell.engine.market.Volatility;
import io.snell.request.fields.Parts;
import io.snell.request.fields.StatedPrice;
import io.snell.request.schedule.Schedule;
import io.snell.request.time.DayCount;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The volatility of an asset or a factor, in whichever of its three forms the request gives it.
 *
 * @param at the pointer to the asset or factor
 * @param log whether its price is on the log scale
 * @param meanReversion 0 for an asset, and null if it could not be read
 */
public record StatedVolatility(
    String at,
    boolean log,
    @Nullable Double meanReversion,
    @Nullable Double constant,
    @Nullable List<DatedVolatilityJson> byDate,
    @Nullable List<Double> byMonth) {

  /** A volatility, the field that gives it, and the years from which it holds. */
  public record Change(double from, double value, String pointer) {}

  /** Returns one for each asset or factor that could be read, in order. */
  public static List<StatedVolatility> all(@Nullable ModelJson model) {
    List<StatedVolatility> all = new ArrayList<>();
    if (model instanceof LognormalModelJson lognormal) {
      Parts.each(lognormal.assets(), "/model/assets", (asset, at) -> all.add(of(asset, at)));
    }
    for (StatedPrice price : StatedPrice.all(model)) {
      Parts.each(
          price.factors(),
          price.at() + "/factors",
          (factor, at) -> all.add(of(factor, at, price.log())));
    }
    return all;
  }

  private static StatedVolatility of(AssetJson asset, String at) {
    return new StatedVolatility(
        at, true, 0.0, asset.volatility(), asset.volatilities(), asset.volatilityByMonth());
  }

  private static StatedVolatility of(FactorJson factor, String at, boolean log) {
    return new StatedVolatility(
        at,
        log,
        factor.meanReversion(),
        factor.volatility(),
        factor.volatilities(),
        factor.volatilityByMonth());
  }

  /** Returns the steps in order of time. The first also holds before its start. */
  public List<Change> steps(Schedule schedule) {
    if (constant != null) {
      return List.of(new Change(0, constant, at + "/volatility"));
    }
    DayCount count = schedule.requireDayCount();
    NavigableMap<LocalDate, Change> steps = new TreeMap<>();
    Parts.each(
        byDate,
        at + "/volatilities",
        (point, pointer) -> {
          LocalDate day = LocalDate.parse(point.date());
          steps.put(day, new Change(count.years(day), point.volatility(), pointer + "/volatility"));
        });
    if (byMonth != null) {
      LocalDate last = schedule.day(schedule.size() - 1);
      for (LocalDate first = count.today().withDayOfMonth(1);
          !first.isAfter(last);
          first = first.plusMonths(1)) {
        int month = first.getMonthValue() - 1;
        steps.put(
            first,
            new Change(count.years(first), byMonth.get(month), at + "/volatilityByMonth/" + month));
      }
    }
    return List.copyOf(steps.values());
  }

  Volatility resolve(Schedule schedule) {
    List<Change> steps = steps(schedule);
    return new Volatility(
        steps.stream().mapToDouble(Change::from).toArray(),
        steps.stream().mapToDouble(Change::value).toArray());
  }

  /**
   * Returns whether a value on the log scale looks like a percentage. A fast factor may be very
   * volatile, as long as its long-run deviation is at most 1.
   */
  public boolean looksLikePercentage(double volatility) {
    return volatility >= 5 && volatility * volatility > 2 * requireNonNull(meanReversion);
  }
}
