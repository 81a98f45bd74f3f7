package io.snell.engine.market;

import io.snell.engine.math.Checks;
import io.snell.engine.math.Matrices;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Prices that are each driven by a sum of Ornstein–Uhlenbeck factors and decaying spikes. The
 * factors of the {@link FactorModel} are all the diffusive ones in order, then all the spikes, and
 * then any {@link Copies}. A {@link MonthAheadIndex} is one more price, the last.
 */
public final class MeanReverting implements Market {
  /** The length of a seasonal cycle, 365.25 days, in years of 365 days. */
  private static final double CYCLE = 365.25 / 365;

  /**
   * A diffusive factor; one with no mean reversion is a long-term factor.
   *
   * @param seasonalPeak a time at which the factor's weight in the price, a yearly cosine, is 1;
   *     null if the weight is always 1
   */
  public record Factor(double meanReversion, Volatility volatility, @Nullable Double seasonalPeak) {
    public Factor {
      Checks.notNegative("mean reversion", meanReversion);
    }

    double weight(double time) {
      return seasonalPeak == null ? 1 : Math.cos(2 * Math.PI * (time - seasonalPeak) / CYCLE);
    }
  }

  /** A factor that jumps and decays. */
  public record Spike(double meanReversion, double intensity, JumpSize size) {
    public Spike {
      Checks.notNegative("mean reversion", meanReversion);
      Checks.notNegative("spike intensity", intensity);
    }
  }

  /** What sets one price. With no factors and no spikes it follows its anchor. */
  public record Commodity(List<Factor> factors, List<Spike> spikes, Anchor anchor, Scale scale) {}

  private final RateCurve rates;
  private final List<Commodity> commodities;
  private final double[][] correlation;
  private final MonthAheadIndex.@Nullable Terms indexTerms;
  private final List<Factor> factors;
  private final List<Spike> spikes;
  private final Copies copies;
  private final Dynamics dynamics;
  private final List<Price> prices = new ArrayList<>();
  private final @Nullable MonthAheadIndex index;

  /** Makes a market of one price. */
  public MeanReverting(
      RateCurve rates,
      List<Factor> factors,
      double[][] correlation,
      List<Spike> spikes,
      Anchor anchor,
      Scale scale) {
    this(rates, List.of(new Commodity(factors, spikes, anchor, scale)), correlation, null);
  }

  public MeanReverting(
      RateCurve rates,
      List<Commodity> commodities,
      double[][] correlation,
      MonthAheadIndex.@Nullable Terms indexTerms) {
    factors = commodities.stream().flatMap(each -> each.factors().stream()).toList();
    spikes = commodities.stream().flatMap(each -> each.spikes().stream()).toList();
    Checks.that(
        correlation.length == factors.size() && Matrices.isSemidefinite(correlation),
        "correlation must be positive semidefinite with a row for each factor");
    this.rates = rates;
    this.commodities = commodities;
    this.correlation = correlation;
    this.indexTerms = indexTerms;
    int size = drivers() + spikes.size();
    copies = indexTerms == null ? Copies.NONE : indexTerms.copies(size, own(indexTerms.price()));
    List<Volatility> byFactor = new ArrayList<>(volatilities());
    byFactor.addAll(
        Collections.nCopies(size + copies.count() - factors.size(), Volatility.constant(0)));
    dynamics = new Dynamics(withUnitVolatilities(byFactor.size()), byFactor);
    int quote = 0;
    for (Commodity commodity : commodities) {
      prices.add(new RevertingPrice(commodity, own(prices.size()), quote, dynamics));
      quote += commodity.anchor().prices().length;
    }
    index =
        indexTerms == null
            ? null
            : new MonthAheadIndex(
                indexTerms, prices.get(indexTerms.price()), copies, quote, dynamics);
    Stream.ofNullable(index).forEach(prices::add);
  }

  /** A market with no diffusive factor gets one that moves nothing, since paths need a driver. */
  private int drivers() {
    return Math.max(factors.size(), 1);
  }

  /** Returns the places of a price's factors and then of its spikes. */
  private int[] own(int price) {
    List<Commodity> before = commodities.subList(0, price);
    int factor = before.stream().mapToInt(each -> each.factors().size()).sum();
    int spike = drivers() + before.stream().mapToInt(each -> each.spikes().size()).sum();
    return IntStream.concat(
            IntStream.range(factor, factor + commodities.get(price).factors().size()),
            IntStream.range(spike, spike + commodities.get(price).spikes().size()))
        .toArray();
  }

  private FactorModel withUnitVolatilities(int size) {
    double[] speeds = new double[size];
    double[][] loading = new double[size][drivers()];
    System.arraycopy(Matrices.cholesky(correlation), 0, loading, 0, factors.size());
    for (int i = 0; i < factors.size(); i++) {
      speeds[i] = factors.get(i).meanReversion();
    }
    List<JumpDriver> jumps = new ArrayList<>();
    for (Spike spike : spikes) {
      int place = drivers() + jumps.size();
      speeds[place] = spike.meanReversion();
      jumps.add(new JumpDriver(spike.intensity(), spike.size(), Matrices.identity(size)[place]));
    }
    for (int copy = 0; copy < copies.count(); copy++) {
      speeds[copies.first() + copy] = speeds[copies.source(copy)];
    }
    return new FactorModel(new double[size], speeds, loading, jumps);
  }

  public List<Factor> factors() {
    return factors;
  }

  public List<Spike> spikes() {
    return spikes;
  }

  @Override
  public List<Price> prices() {
    return prices;
  }

  @Override
  public RateCurve rates() {
    return rates;
  }

  @Override
  public Dynamics dynamics() {
    return dynamics;
  }

  @Override
  public Optional<MonthAheadIndex> index() {
    return Optional.ofNullable(index);
  }

  @Override
  public Copies copies() {
    return copies;
  }

  @Override
  public MeanReverting withoutIndex() {
    return index == null ? this : new MeanReverting(rates, commodities, correlation, null);
  }

  @Override
  public int quotes() {
    return commodities.stream().mapToInt(each -> each.anchor().prices().length).sum()
        + (indexTerms == null ? 0 : indexTerms.months().size());
  }

  @Override
  public List<Volatility> volatilities() {
    return factors.stream().map(Factor::volatility).toList();
  }

  @Override
  public Market withVolatility(int factor, Volatility volatility) {
    int price = priceOf(factor);
    Commodity old = commodities.get(price);
    List<Factor> changed = new ArrayList<>(old.factors());
    Factor was = factors.get(factor);
    changed.set(
        factor - own(price)[0], new Factor(was.meanReversion(), volatility, was.seasonalPeak()));
    return with(price, new Commodity(changed, old.spikes(), old.anchor(), old.scale()));
  }

  @Override
  public Market shifted(int price, double amount) {
    Commodity old = commodities.get(price);
    return with(
        price, new Commodity(old.factors(), old.spikes(), old.anchor().plus(amount), old.scale()));
  }

  private Market with(int price, Commodity commodity) {
    List<Commodity> changed = new ArrayList<>(commodities);
    changed.set(price, commodity);
    return new MeanReverting(rates, changed, correlation, indexTerms);
  }
}
