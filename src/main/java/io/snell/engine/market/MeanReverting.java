package io.snell.engine.market;

import io.snell.engine.math.Checks;
import io.snell.engine.math.Matrices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One price driven by a weighted sum of Ornstein–Uhlenbeck factors and decaying spikes. The factors
 * of the {@link FactorModel} are the diffusive ones in order, then the spikes.
 */
public final class MeanReverting implements Market, Price {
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

  private final RateCurve rates;
  private final List<Factor> factors;
  private final double[][] correlation;
  private final List<Spike> spikes;
  private final Anchor anchor;
  private final Scale scale;
  private final double[] ones;
  private final Dynamics dynamics;

  public MeanReverting(
      RateCurve rates,
      List<Factor> factors,
      double[][] correlation,
      List<Spike> spikes,
      Anchor anchor,
      Scale scale) {
    Checks.that(!factors.isEmpty(), "there must be a diffusive factor");
    Checks.that(
        correlation.length == factors.size() && Matrices.isSemidefinite(correlation),
        "correlation must be positive semidefinite with a row for each factor");
    this.rates = rates;
    this.factors = factors;
    this.correlation = correlation;
    this.spikes = spikes;
    this.anchor = anchor;
    this.scale = scale;
    ones = new double[factors.size() + spikes.size()];
    Arrays.fill(ones, 1);
    List<Volatility> byFactor = new ArrayList<>(volatilities());
    spikes.forEach(spike -> byFactor.add(Volatility.constant(0)));
    dynamics = new Dynamics(withUnitVolatilities(), byFactor);
  }

  private FactorModel withUnitVolatilities() {
    int diffusive = factors.size();
    int size = diffusive + spikes.size();
    double[] speeds = new double[size];
    double[][] loading = new double[size][diffusive];
    System.arraycopy(Matrices.cholesky(correlation), 0, loading, 0, diffusive);
    for (int i = 0; i < diffusive; i++) {
      speeds[i] = factors.get(i).meanReversion();
    }
    List<JumpDriver> jumps = new ArrayList<>();
    for (Spike spike : spikes) {
      int index = diffusive + jumps.size();
      speeds[index] = spike.meanReversion();
      jumps.add(new JumpDriver(spike.intensity(), spike.size(), Matrices.identity(size)[index]));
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
    return List.of(this);
  }

  @Override
  public Scale scale() {
    return scale;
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
  public double[] weights() {
    return ones;
  }

  @Override
  public double[] weights(double time) {
    double[] weights = ones.clone();
    for (int i = 0; i < factors.size(); i++) {
      weights[i] = factors.get(i).weight(time);
    }
    return Arrays.equals(weights, ones) ? ones : weights;
  }

  @Override
  public double level(double time) {
    double quote = scale.fromPrice(anchor.priceAt(time));
    return anchor instanceof Anchor.Spot ? quote : quote - expectedLift(time);
  }

  @Override
  public double forward(double time) {
    double quote = anchor.priceAt(time);
    return anchor instanceof Anchor.Spot
        ? scale.toPrice(scale.fromPrice(quote) + expectedLift(time))
        : quote;
  }

  /** Returns by how much the factors lift the expected price, on the model's scale. */
  private double expectedLift(double time) {
    double[] weights = weights(time);
    return scale == Scale.LOG
        ? dynamics.cumulant(weights, time)
        : Matrices.dot(weights, dynamics.mean(time));
  }

  @Override
  public int quotes() {
    return anchor.prices().length;
  }

  @Override
  public int quoteAt(double time) {
    return Timeline.indexAt(anchor.times(), time);
  }

  @Override
  public double levelByQuote(double time) {
    return scale == Scale.LOG ? 1 / anchor.priceAt(time) : 1;
  }

  @Override
  public List<Volatility> volatilities() {
    return factors.stream().map(Factor::volatility).toList();
  }

  @Override
  public Market withVolatility(int index, Volatility volatility) {
    List<Factor> changed = new ArrayList<>(factors);
    Factor old = factors.get(index);
    changed.set(index, new Factor(old.meanReversion(), volatility, old.seasonalPeak()));
    return new MeanReverting(rates, changed, correlation, spikes, anchor, scale);
  }

  @Override
  public Market shifted(int asset, double amount) {
    return new MeanReverting(rates, factors, correlation, spikes, anchor.plus(amount), scale);
  }
}
