package io.snell.engine.market;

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
public final class Lognormal implements Market {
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
  }

  private final RateCurve rates;
  private final List<Asset> assets;
  private final double[][] correlation;
  private final List<JumpDriver> jumps;
  private final List<Price> prices;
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
    double[][] unit = Matrices.identity(assets.size());
    prices =
        IntStream.range(0, unit.length).<Price>mapToObj(i -> new AssetPrice(i, unit[i])).toList();
    dynamics =
        new Dynamics(
            new FactorModel(none, none, Matrices.cholesky(correlation), jumps), volatilities());
  }

  public List<Asset> assets() {
    return assets;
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
  public List<Price> prices() {
    return prices;
  }

  @Override
  public int quotes() {
    return assets.size();
  }

  @Override
  public List<Volatility> volatilities() {
    return assets.stream().map(Asset::volatility).toList();
  }

  @Override
  public Market withVolatility(int index, Volatility volatility) {
    Asset old = assets.get(index);
    return with(index, new Asset(old.spot(), volatility, old.dividendYield(), old.dividends()));
  }

  @Override
  public Market shifted(int asset, double amount) {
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

  private final class AssetPrice implements Price {
    private final int index;
    private final Asset asset;
    private final double[] weights;

    AssetPrice(int index, double[] weights) {
      this.index = index;
      this.weights = weights;
      asset = assets.get(index);
    }

    @Override
    public Scale scale() {
      return Scale.LOG;
    }

    @Override
    public double[] weights() {
      return weights;
    }

    @Override
    public double level(double time) {
      double level = Math.log(forward(time)) - asset.volatility().variance(time) / 2;
      for (JumpDriver jump : jumps) {
        level -=
            time * jump.intensity() * (jump.size().exponentialMoment(jump.direction()[index]) - 1);
      }
      return level;
    }

    /** A forward is 0 or less if the dividends up to its time are worth the spot or more. */
    @Override
    public double forward(double time) {
      return growth(time) * lessDividends(time);
    }

    @Override
    public int quoteAt(double time) {
      return index;
    }

    @Override
    public double levelByQuote(double time) {
      return 1 / lessDividends(time);
    }

    private double growth(double time) {
      return Math.exp((rates.zeroRate(time) - asset.dividendYield()) * time);
    }

    private double lessDividends(double time) {
      double rest = asset.spot();
      for (Dividend dividend : asset.dividends()) {
        if (dividend.time() <= time + Timeline.SAME_TIME) {
          rest -= dividend.amount() / growth(dividend.time());
        }
      }
      return rest;
    }
  }
}
