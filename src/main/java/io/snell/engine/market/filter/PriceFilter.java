package io.snell.engine.market.filter;

import io.snell.engine.market.Market;
import io.snell.engine.market.MeanReverting;
import io.snell.engine.market.MonthAheadIndex;
import io.snell.engine.market.Price;
import io.snell.engine.math.Checks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What the prices so far say about a market's factors. It is immutable, and takes one date at a
 * time.
 */
public final class PriceFilter {
  /** Eight classes of age put the mean size of a decayed spike within 30% of its class's. */
  private static final int AGES = 8;

  /** Today's factors are all 0, so a price that differs from today's counts as a day's move. */
  private static final double A_DAY = 1.0 / 365;

  /** A forecast of the last price to be observed, which holds for as long as the others stay. */
  private record Forecast(double[] others, FactorForecast ofLast) {}

  /** The market without any index, and that index. */
  private final Market market;

  private final Optional<MonthAheadIndex> index;
  private final FactorFilter filter;
  private final double last;

  private PriceFilter(
      Market market, Optional<MonthAheadIndex> index, FactorFilter filter, double last) {
    this.market = market;
    this.index = index;
    this.filter = filter;
    this.last = last;
  }

  /** Starts today, when all factors are 0. */
  public static PriceFilter of(Market market) {
    Market plain = market.withoutIndex();
    int size = isNeeded(plain) ? plain.dynamics().unit().factors() : 0;
    return new PriceFilter(
        plain, market.index(), new FactorFilter(new double[size], new double[size][size]), 0);
  }

  /** Returns whether the prices leave some factor open, as they do with a second one or a spike. */
  public static boolean isNeeded(Market market) {
    return market instanceof MeanReverting
        && market.prices().stream().anyMatch(price -> factorsOf(price) > 1);
  }

  private static double factorsOf(Price price) {
    return Arrays.stream(price.weights()).sum();
  }

  /** Returns the filter after the prices of a later time. Those up to today are ignored. */
  public PriceFilter observe(double time, double[] prices) {
    if (time <= 0 || !isNeeded(market)) {
      return this;
    }
    int[] order = order();
    return new PriceFilter(market, index, after(order, order.length, time, time, prices), time);
  }

  /**
   * Returns the prices that move, in the order in which they are observed. Only the last keeps the
   * whole law of its spikes, so the first that has any comes last, or else the first, which a scan
   * varies.
   */
  private int[] order() {
    int count = market.prices().size();
    return IntStream.range(0, count)
        .map(i -> count - 1 - i)
        .filter(i -> factorsOf(market.price(i)) > 0)
        .boxed()
        .sorted(Comparator.comparing(i -> hasSpikes(market.price(i))))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  private boolean hasSpikes(Price price) {
    return Arrays.stream(price.weights(), filter.size - spikes().size(), filter.size).sum() > 0;
  }

  /** Takes a step to a time, and observes so many of the prices one after another. */
  private FactorFilter after(int[] order, int count, double to, double time, double[] prices) {
    FactorFilter next = filter.copy();
    for (int k = 0; k < count; k++) {
      Price price = market.price(order[k]);
      double sum = price.scale().fromPrice(prices[order[k]]) - price.level(time);
      next.observe(step(price, k == 0, to), price.weights(time), sum);
    }
    return next;
  }

  /** Returns the law of the factors at a later time, as a cheap function of the prices then. */
  public Function<double[], FactorLaw> on(double time) {
    Function<double[], FactorLaw> plain =
        isNeeded(market)
            ? inference(time)
            : prices -> FactorLaw.known(market.factorsAt(time, prices));
    return prices -> {
      FactorLaw law = plain.apply(prices);
      if (index.isEmpty()) {
        return law.at(prices, factors -> factors);
      }
      double lift = index.get().liftTo(time, prices[prices.length - 1]);
      return law.at(prices, factors -> index.get().withCopies(time, factors, lift));
    };
  }

  private Function<double[], FactorLaw> inference(double time) {
    int[] order = order();
    int rest = order.length - 1;
    Price price = market.price(order[rest]);
    double to = time > 0 ? time : A_DAY;
    AtomicReference<@Nullable Forecast> latest = new AtomicReference<>();
    return prices -> {
      double[] others = Arrays.stream(order, 0, rest).mapToDouble(i -> prices[i]).toArray();
      Forecast forecast = latest.get();
      if (forecast == null || !Arrays.equals(forecast.others(), others)) {
        FactorFilter before = after(order, rest, to, time, prices);
        forecast =
            new Forecast(
                others,
                new FactorForecast(spikes(), price, before, step(price, rest == 0, to), time));
        latest.set(forecast);
      }
      return forecast.ofLast().given(prices[order[rest]]);
    };
  }

  private List<MeanReverting.Spike> spikes() {
    return ((MeanReverting) market).spikes();
  }

  /** The first price of a date brings all the decay and noise, and each brings its own spikes. */
  private FilterStep step(Price price, boolean first, double to) {
    Checks.that(to > last, "a history's times must rise to the date");
    int size = filter.size;
    List<MeanReverting.Spike> own = new ArrayList<>();
    for (MeanReverting.Spike spike : spikes()) {
      double share = price.weights()[size - spikes().size() + own.size()];
      own.add(
          new MeanReverting.Spike(spike.meanReversion(), share * spike.intensity(), spike.size()));
    }
    return new FilterStep(
        to - last,
        first ? market.dynamics().unit().meanReversion() : new double[size],
        new double[size],
        first ? market.dynamics().covariance(last, to) : new double[size][size],
        own,
        AGES);
  }
}
