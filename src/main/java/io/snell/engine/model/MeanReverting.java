package io.snell.engine.model;

import io.snell.engine.math.Checks;
import io.snell.engine.math.Matrices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * One price driven by the sum of Ornstein–Uhlenbeck factors and decaying spikes. The factors of the
 * {@link FactorModel} are the diffusive ones in order, then the spikes.
 */
public record MeanReverting(
    double rate,
    List<Factor> factors,
    double[][] correlation,
    List<Spike> spikes,
    Anchor anchor,
    Scale scale)
    implements MarketModel {

  /** A diffusive factor; one with no mean reversion is a long-term factor. */
  public record Factor(double meanReversion, double volatility) {
    public Factor {
      Checks.notNegative("mean reversion", meanReversion);
      Checks.notNegative("volatility", volatility);
    }
  }

  /** A factor that jumps and decays. */
  public record Spike(double meanReversion, double intensity, JumpSize size) {
    public Spike {
      Checks.notNegative("mean reversion", meanReversion);
      Checks.notNegative("spike intensity", intensity);
    }
  }

  public MeanReverting {
    Checks.finite("rate", rate);
    Checks.that(!factors.isEmpty(), "there must be a diffusive factor");
    Checks.that(
        correlation.length == factors.size() && Matrices.isSemidefinite(correlation),
        "correlation must be positive semidefinite with a row for each factor");
  }

  @Override
  public FactorModel factorModel() {
    int diffusive = factors.size();
    int size = diffusive + spikes.size();
    double[][] root = Matrices.cholesky(correlation);
    double[] speeds = new double[size];
    double[][] loading = new double[size][diffusive];
    for (int i = 0; i < diffusive; i++) {
      speeds[i] = factors.get(i).meanReversion();
      for (int j = 0; j <= i; j++) {
        loading[i][j] = factors.get(i).volatility() * root[i][j];
      }
    }
    List<JumpDriver> jumps = new ArrayList<>();
    for (Spike spike : spikes) {
      int index = diffusive + jumps.size();
      speeds[index] = spike.meanReversion();
      jumps.add(new JumpDriver(spike.intensity(), spike.size(), Matrices.identity(size)[index]));
    }
    double[][] exposure = new double[1][size];
    Arrays.fill(exposure[0], 1);
    return new FactorModel(new double[size], speeds, loading, jumps, exposure, scale);
  }

  @Override
  public double[] levels(double time) {
    double quote = scale.fromPrice(anchor.priceAt(time));
    return new double[] {anchor instanceof Anchor.Spot ? quote : quote - expectedLift(time)};
  }

  @Override
  public double[] forwards(double time) {
    double quote = anchor.priceAt(time);
    return new double[] {
      anchor instanceof Anchor.Spot
          ? scale.toPrice(scale.fromPrice(quote) + expectedLift(time))
          : quote
    };
  }

  /** Returns by how much the factors lift the expected price, on the model's scale. */
  private double expectedLift(double time) {
    FactorModel model = factorModel();
    double[] sum = model.exposure()[0];
    return scale == Scale.LOG ? model.cumulant(sum, time) : Matrices.dot(sum, model.mean(time));
  }

  @Override
  public double[] factorsAt(double time, double[] prices) {
    FactorModel model = factorModel();
    double[] shares = Matrices.times(model.covariance(Math.max(time, 1e-6)), model.exposure()[0]);
    if (!(Arrays.stream(shares).sum() > 0)) {
      Arrays.setAll(shares, i -> i == 0 ? 1 : 0);
    }
    double perShare = (scale.fromPrice(prices[0]) - levels(time)[0]) / Arrays.stream(shares).sum();
    return Arrays.stream(shares).map(share -> share * perShare).toArray();
  }

  @Override
  public int quotes() {
    return anchor.size();
  }

  @Override
  public int quoteOf(int asset, double time) {
    return anchor.indexAt(time);
  }

  @Override
  public double priceByQuote(int asset, double time, double price) {
    return scale == Scale.LOG ? price / anchor.priceAt(time) : 1;
  }
}
