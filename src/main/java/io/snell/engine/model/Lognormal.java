package io.snell.engine.model;

import io.snell.engine.math.Checks;
import io.snell.engine.math.Matrices;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Correlated geometric Brownian motions with jumps, compensated so that each asset's expected price
 * is its forward. There is one factor and one driver for each asset.
 *
 * <p>With G(t) the growth at the rate less the dividend yield, the forward is G(t) · (spot − Σ
 * amount / G(time)) over the cash dividends up to and including t.
 */
public final class Lognormal implements MarketModel {
  /** A cash amount that leaves the price at a time. */
  public record Dividend(double time, double amount) {
    public Dividend {
      Checks.notNegative("dividend time", time);
      Checks.notNegative("dividend", amount);
    }
  }

  /** One asset's price today, its volatility and continuous yield per year, and its dividends. */
  public record Asset(
      double spot, Volatility volatility, double dividendYield, List<Dividend> dividends) {
    public Asset {
      Checks.positive("spot", spot);
      Checks.finite("dividend yield", dividendYield);
    }

    public Asset(double spot, double volatility, double dividendYield) {
      this(spot, Volatility.constant(volatility), dividendYield, List.of());
    }
  }

  private final RateCurve rates;
  private final List<Asset> assets;
  private final double[][] correlation;
  private final List<JumpDriver> jumps;
  private final double[][] exposure;
  private final Dynamics dynamics;

  public Lognormal(
      RateCurve rates, List<Asset> assets, double[][] correlation, List<JumpDriver> jumps) {
    Checks.that(!assets.isEmpty(), "there must be an asset");
    Checks.that(
        correlation.length == assets.size() && Matrices.isSemidefinite(correlation),
        "correlation must be positive semidefinite with a row for each asset");
    this.rates = rates;
    this.assets = assets;
    this.correlation = correlation;
    this.jumps = jumps;
    double[] none = new double[assets.size()];
    exposure = Matrices.identity(assets.size());
    dynamics =
        new Dynamics(
            new FactorModel(none, none, Matrices.cholesky(correlation), jumps, exposure, Scale.LOG),
            volatilities());
  }

  public Lognormal(
      double rate, List<Asset> assets, double[][] correlation, List<JumpDriver> jumps) {
    this(RateCurve.flat(rate), assets, correlation, jumps);
  }

  public List<Asset> assets() {
    return assets;
  }

  public double[][] correlation() {
    return correlation;
  }

  public List<JumpDriver> jumps() {
    return jumps;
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
  public double[][] exposure(double time) {
    return exposure;
  }

  @Override
  public Scale scale() {
    return Scale.LOG;
  }

  @Override
  public double[] levels(double time) {
    double[] levels = forwards(time);
    for (int i = 0; i < levels.length; i++) {
      levels[i] = Math.log(levels[i]) - assets.get(i).volatility().variance(time) / 2;
      for (JumpDriver jump : jumps) {
        levels[i] -=
            time * jump.intensity() * (jump.size().exponentialMoment(jump.direction()[i]) - 1);
      }
    }
    return levels;
  }

  /** A forward is 0 or less if the dividends up to its time are worth the spot or more. */
  @Override
  public double[] forwards(double time) {
    return assets.stream()
        .mapToDouble(asset -> growth(asset, time) * lessDividends(asset, time))
        .toArray();
  }

  private double growth(Asset asset, double time) {
    return Math.exp((rates.zeroRate(time) - asset.dividendYield()) * time);
  }

  private double lessDividends(Asset asset, double time) {
    double rest = asset.spot();
    for (Dividend dividend : asset.dividends()) {
      if (dividend.time() <= time + Timeline.SAME_TIME) {
        rest -= dividend.amount() / growth(asset, dividend.time());
      }
    }
    return rest;
  }

  @Override
  public double[] factorsAt(double time, double[] prices) {
    double[] levels = levels(time);
    return IntStream.range(0, levels.length)
        .mapToDouble(i -> Math.log(prices[i]) - levels[i])
        .toArray();
  }

  @Override
  public int quotes() {
    return assets.size();
  }

  @Override
  public int quoteOf(int asset, double time) {
    return asset;
  }

  @Override
  public double levelByQuote(int asset, double time) {
    return 1 / lessDividends(assets.get(asset), time);
  }

  @Override
  public List<Volatility> volatilities() {
    return assets.stream().map(Asset::volatility).toList();
  }

  @Override
  public MarketModel withVolatility(int index, Volatility volatility) {
    Asset old = assets.get(index);
    return with(index, new Asset(old.spot(), volatility, old.dividendYield(), old.dividends()));
  }

  @Override
  public MarketModel shifted(int asset, double amount) {
    Asset old = assets.get(asset);
    return with(
        asset,
        new Asset(old.spot() + amount, old.volatility(), old.dividendYield(), old.dividends()));
  }

  private Lognormal with(int index, Asset asset) {
    List<Asset> changed = new ArrayList<>(assets);
    changed.set(index, asset);
    return new Lognormal(rates, changed, correlation, jumps);
  }
}
