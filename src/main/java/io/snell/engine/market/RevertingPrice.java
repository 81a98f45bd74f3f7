package io.snell.engine.market;

import java.util.Arrays;

/** One of the prices of a {@link MeanReverting} market. */
final class RevertingPrice implements Price {
  private final MeanReverting.Commodity commodity;
  private final Anchor anchor;
  private final int[] own;
  private final int firstQuote;
  private final Dynamics dynamics;
  private final double[] peaks;

  /** Takes the places of its factors and then its spikes, and that of its first quote. */
  RevertingPrice(MeanReverting.Commodity commodity, int[] own, int firstQuote, Dynamics dynamics) {
    this.commodity = commodity;
    this.own = own;
    this.firstQuote = firstQuote;
    this.dynamics = dynamics;
    anchor = commodity.anchor();
    peaks = new double[dynamics.unit().factors()];
    for (int factor : own) {
      peaks[factor] = 1;
    }
  }

  @Override
  public Scale scale() {
    return commodity.scale();
  }

  @Override
  public double[] weights() {
    return peaks;
  }

  @Override
  public double[] weights(double time) {
    double[] weights = peaks.clone();
    for (int i = 0; i < commodity.factors().size(); i++) {
      weights[own[i]] = commodity.factors().get(i).weight(time);
    }
    return Arrays.equals(weights, peaks) ? peaks : weights;
  }

  @Override
  public double level(double time) {
    double quote = scale().fromPrice(anchor.priceAt(time));
    return anchor instanceof Anchor.Spot ? quote : quote - expectedLift(time);
  }

  @Override
  public double forward(double time) {
    double quote = anchor.priceAt(time);
    return anchor instanceof Anchor.Spot
        ? scale().toPrice(scale().fromPrice(quote) + expectedLift(time))
        : quote;
  }

  private double expectedLift(double time) {
    return own.length == 0 ? 0 : dynamics.expectedLift(scale(), weights(time), time);
  }

  @Override
  public int quoteAt(double time) {
    return firstQuote + Timeline.indexAt(anchor.times(), time);
  }

  @Override
  public double levelByQuote(double time) {
    return scale() == Scale.LOG ? 1 / anchor.priceAt(time) : 1;
  }
}
