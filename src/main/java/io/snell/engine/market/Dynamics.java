package io.snell.engine.market;

import io.snell.engine.math.Lanes;
import io.snell.engine.math.Matrices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * The factors' law over time: one {@link FactorModel} after another, which differ only in their
 * volatilities. Times are years from today.
 */
public final class Dynamics {
  /** A stretch of time over which the volatilities, by factor, stay the same. */
  public record Piece(double length, List<Double> volatilities) {}

  /** The mean and covariance of the factors without their jumps. */
  private record Gaussian(double[] mean, double[][] covariance) {}

  private final FactorModel unit;
  private final List<Volatility> volatilities;
  private final double[] driverDrift;

  /** Today, and every later time at which a volatility changes. */
  private final double[] starts;

  /** The law at each start. Only models with few factors ask for it, so it is made on demand. */
  private volatile Gaussian @Nullable [] atStarts;

  /**
   * Scales a model's factors by volatilities.
   *
   * @param unit the model with no drift and all volatilities 1
   * @param volatilities by factor
   */
  Dynamics(FactorModel unit, List<Volatility> volatilities) {
    this(unit, volatilities, new double[unit.brownianDrivers()]);
  }

  private Dynamics(FactorModel unit, List<Volatility> volatilities, double[] driverDrift) {
    this.unit = unit;
    this.volatilities = volatilities;
    this.driverDrift = driverDrift;
    starts =
        DoubleStream.concat(
                DoubleStream.of(0),
                volatilities.stream().map(Volatility::changes).flatMapToDouble(Arrays::stream))
            .sorted()
            .distinct()
            .toArray();
  }

  /** Returns the model with no drift and all volatilities 1. */
  public FactorModel unit() {
    return unit;
  }

  /** Returns the times after today at which a volatility changes. */
  public double[] changes() {
    return Arrays.copyOfRange(starts, 1, starts.length);
  }

  /** Returns the model that holds from a time on. */
  public FactorModel at(double time) {
    return with(volatilitiesAt(time));
  }

  /** Returns the model whose constant volatilities gather the same variances up to a time. */
  public FactorModel average(double time) {
    return with(volatilities.stream().map(curve -> curve.average(time)).toList());
  }

  /** Returns the model that has these volatilities, by factor. */
  public FactorModel with(List<Double> byFactor) {
    double[][] loading = new double[unit.factors()][unit.brownianDrivers()];
    for (int i = 0; i < loading.length; i++) {
      Lanes.set(loading[i], byFactor.get(i), unit.loading()[i], loading[i].length);
    }
    return new FactorModel(
        Matrices.times(loading, driverDrift), unit.meanReversion(), loading, unit.jumps());
  }

  private List<Double> volatilitiesAt(double time) {
    return volatilities.stream().map(curve -> curve.at(time)).toList();
  }

  /** Cuts a stretch of time where a volatility changes. One of no length has no pieces. */
  public List<Piece> pieces(double from, double to) {
    List<Piece> pieces = new ArrayList<>();
    double start = from;
    for (int i = Timeline.indexAt(starts, from) + 1; start < to; i++) {
      double end = i < starts.length && starts[i] < to - Timeline.SAME_TIME ? starts[i] : to;
      pieces.add(new Piece(end - start, volatilitiesAt(start)));
      start = end;
    }
    return pieces;
  }

  /** Returns the covariance of the Brownian noise that the factors gather between two times. */
  public double[][] covariance(double from, double to) {
    return (from == 0 ? normalAt(to) : advanced(origin(), from, to)).covariance();
  }

  /** Returns the expected factors at a time. */
  public double[] mean(double time) {
    double[] mean = unit.mean(time);
    Lanes.add(mean, 1, normalAt(time).mean(), mean.length);
    return mean;
  }

  /** Returns log E exp(w · x) at a time. */
  public double cumulant(double[] weights, double time) {
    Gaussian normal = normalAt(time);
    return Matrices.dot(weights, normal.mean())
        + Matrices.dot(weights, Matrices.times(normal.covariance(), weights)) / 2
        + unit.jumpCumulant(weights, time);
  }

  /** Returns by how much w · x lifts an expected price at a time, on the price's scale. */
  double expectedLift(Scale scale, double[] weights, double time) {
    return scale == Scale.LOG ? cumulant(weights, time) : Matrices.dot(weights, mean(time));
  }

  /** Returns by factor and driver how far a unit drift from today on has moved it by a time. */
  public double[][] driftResponse(double time) {
    double[][] response = new double[unit.factors()][unit.brownianDrivers()];
    for (Piece piece : pieces(0, time)) {
      double[] decay = unit.decay(piece.length());
      double[][] added = with(piece.volatilities()).driftResponse(piece.length());
      for (int i = 0; i < response.length; i++) {
        Lanes.add(added[i], decay[i], response[i], added[i].length);
      }
      response = added;
    }
    return response;
  }

  /** Returns the rival whose drivers have an extra drift, per unit of volatility, and intensity. */
  public Dynamics tilted(double[] extraDrift, double[] extraIntensity) {
    double[] drift = driverDrift.clone();
    Lanes.add(drift, 1, extraDrift, drift.length);
    return new Dynamics(unit.withMoreJumps(extraIntensity), volatilities, drift);
  }

  private Gaussian origin() {
    return new Gaussian(new double[unit.factors()], new double[unit.factors()][unit.factors()]);
  }

  private Gaussian normalAt(double time) {
    Gaussian[] known = atStarts;
    if (known == null) {
      known = new Gaussian[starts.length];
      known[0] = origin();
      for (int i = 1; i < starts.length; i++) {
        known[i] = advanced(known[i - 1], starts[i - 1], starts[i]);
      }
      atStarts = known;
    }
    int last = Timeline.indexAt(starts, time);
    return advanced(known[last], starts[last], time);
  }

  private Gaussian advanced(Gaussian start, double from, double to) {
    Gaussian law = start;
    for (Piece piece : pieces(from, to)) {
      FactorModel model = with(piece.volatilities());
      double[] decay = model.decay(piece.length());
      double[] mean = model.shift(piece.length());
      double[][] covariance = model.covariance(piece.length());
      for (int i = 0; i < mean.length; i++) {
        mean[i] += decay[i] * law.mean()[i];
        Lanes.addProduct(covariance[i], decay[i], decay, law.covariance()[i], mean.length);
      }
      law = new Gaussian(mean, covariance);
    }
    return law;
  }
}
