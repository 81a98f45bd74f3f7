package io.snell.engine.model;

import io.snell.engine.math.Checks;
import io.snell.engine.math.Matrices;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Correlated geometric Brownian motions with jumps, compensated so that each asset's expected price
 * grows at the rate less its dividend yield. There is one factor and one driver for each asset.
 */
public record Lognormal(
    double rate, List<Asset> assets, double[][] correlation, List<JumpDriver> jumps)
    implements MarketModel {

  /** One asset's price today, and its volatility and continuous dividend yield per year. */
  public record Asset(double spot, double volatility, double dividendYield) {
    public Asset {
      Checks.positive("spot", spot);
      Checks.notNegative("volatility", volatility);
      Checks.finite("dividend yield", dividendYield);
    }
  }

  public Lognormal {
    Checks.finite("rate", rate);
    Checks.that(!assets.isEmpty(), "there must be an asset");
    Checks.that(
        correlation.length == assets.size() && Matrices.isSemidefinite(correlation),
        "correlation must be positive semidefinite with a row for each asset");
  }

  @Override
  public FactorModel factorModel() {
    int size = assets.size();
    double[][] loading = Matrices.cholesky(correlation);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        loading[i][j] *= assets.get(i).volatility();
      }
    }
    return new FactorModel(
        new double[size], new double[size], loading, jumps, Matrices.identity(size), Scale.LOG);
  }

  @Override
  public double[] levels(double time) {
    double[] levels = new double[assets.size()];
    for (int i = 0; i < levels.length; i++) {
      Asset asset = assets.get(i);
      double growth = rate - asset.dividendYield() - asset.volatility() * asset.volatility() / 2;
      for (JumpDriver jump : jumps) {
        growth -= jump.intensity() * (jump.size().exponentialMoment(jump.direction()[i]) - 1);
      }
      levels[i] = Math.log(asset.spot()) + growth * time;
    }
    return levels;
  }

  @Override
  public double[] forwards(double time) {
    return assets.stream()
        .mapToDouble(a -> a.spot() * Math.exp((rate - a.dividendYield()) * time))
        .toArray();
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
  public double priceByQuote(int asset, double time, double price) {
    return price / assets.get(asset).spot();
  }
}
