package io.snell.engine.market.filter;

import io.snell.engine.market.MeanReverting;
import io.snell.engine.market.Price;
import io.snell.engine.market.Scale;
import io.snell.engine.math.Lanes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/**
 * What is known of a model's factors on a date before its price is seen. It is made once for the
 * date, and then {@link #given} any number of prices cheaply, from any thread.
 */
final class FactorForecast {
  /** The share of a jump's root mean square size from which a spike is said to be under way. */
  private static final double UNDER_WAY = 0.25;

  /** A chance, or a share of the price's variance, below which a point is not worth its cost. */
  private static final double NEGLIGIBLE = 1e-4;

  private final List<MeanReverting.Spike> spikes;
  private final Scale scale;
  private final FactorFilter filter;
  private final FilterStep step;
  private final double level;

  /** The principal axes of the factors' normal spread at a given price, each one deviation long. */
  private final List<double[]> axes;

  FactorForecast(
      List<MeanReverting.Spike> spikes,
      Price price,
      FactorFilter filter,
      FilterStep step,
      double time) {
    this.spikes = spikes;
    scale = price.scale();
    this.filter = filter;
    this.step = step;
    level = price.level(time);
    filter.predict(step, price.weights(time));
    axes = principalAxes(filter);
  }

  /** Returns the law of the factors at a price, which must be above 0 on the log scale. */
  FactorLaw given(double price) {
    double innovation = scale.fromPrice(price) - level - filter.forecast;
    Surprise surprise = new Surprise(step.arrivals.length);
    surprise.weigh(step, innovation, filter.variance);
    double[] calm = filter.mean.clone();
    Lanes.add(calm, innovation, filter.gain, calm.length);

    Cloud cloud = new Cloud();
    cloud.add(surprise.chanceOfNone, calm, axes);
    double spikeChance = surprise.chanceOfNone * underWay(calm, 0, 0, 0);
    for (int factor = calm.length - spikes.size(); factor < calm.length; factor++) {
      double chance = 0;
      double amount = 0;
      double square = 0;
      for (int j = 0; j < step.arrivals.length; j++) {
        if (step.arrivals[j].factor() == factor) {
          double mean = surprise.mean[j];
          chance += surprise.chance[j];
          amount += surprise.chance[j] * mean;
          square += surprise.chance[j] * surprise.secondMoment[j];
          spikeChance +=
              surprise.chance[j]
                  * underWay(calm, factor, mean, surprise.secondMoment[j] - mean * mean);
        }
      }
      if (chance > NEGLIGIBLE) {
        double mean = amount / chance;
        double[] centre = along(factor, mean);
        Lanes.add(centre, 1, calm, calm.length);
        List<double[]> spread = new ArrayList<>(axes);
        spread.add(along(factor, Math.sqrt(Math.max(square / chance - mean * mean, 0))));
        cloud.add(chance, centre, spread);
      }
    }
    return cloud.law(calm.length, Math.min(spikeChance, 1));
  }

  /** Returns how an amount of jumps in one factor shifts them all, at a given price. */
  private double[] along(int jumping, double amount) {
    double[] shift = new double[filter.size];
    Arrays.setAll(shift, i -> amount * filter.direction(jumping, i));
    return shift;
  }

  /** Returns the chance of a spike, given the mean and variance of the jumps in one factor. */
  private double underWay(double[] calm, int jumping, double amount, double variance) {
    double none = 1;
    int factor = calm.length - spikes.size();
    for (MeanReverting.Spike spike : spikes) {
      double threshold = UNDER_WAY * Math.sqrt(spike.size().secondMoment());
      double along = filter.direction(jumping, factor);
      double mean = calm[factor] + along * amount;
      double spread = filter.covariance[factor * filter.size + factor] + along * along * variance;
      double deviation = Math.sqrt(Math.max(spread, Double.MIN_NORMAL));
      if (threshold > 0) {
        none *=
            MillsRatio.distribution((threshold - mean) / deviation)
                - MillsRatio.distribution((-threshold - mean) / deviation);
      }
      factor++;
    }
    return 1 - none;
  }

  private static List<double[]> principalAxes(FactorFilter filter) {
    int size = filter.size;
    EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(size, true, true);
    if (!eigen.decompose(DMatrixRMaj.wrap(size, size, filter.covariance.clone()))) {
      throw new IllegalStateException("The factors' covariance has no principal axes.");
    }
    List<double[]> axes = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      double variance = eigen.getEigenvalue(i).real;
      if (variance > NEGLIGIBLE * filter.variance) {
        double deviation = Math.sqrt(variance);
        axes.add(Arrays.stream(eigen.getEigenVector(i).data).map(x -> deviation * x).toArray());
      }
    }
    return axes;
  }

  /** Weighted points, gathered from the parts of a mixture. */
  private static final class Cloud {
    private final List<double[]> points = new ArrayList<>();
    private final List<Double> weights = new ArrayList<>();

    /** Two points on each of r axes, √r deviations out, have a part's mean and covariance. */
    void add(double chance, double[] centre, List<double[]> axes) {
      if (chance <= NEGLIGIBLE) {
        return;
      } else if (axes.isEmpty()) {
        points.add(centre);
        weights.add(chance);
      }
      for (double[] axis : axes) {
        for (int side = -1; side <= 1; side += 2) {
          double[] point = centre.clone();
          Lanes.add(point, side * Math.sqrt(axes.size()), axis, axis.length);
          points.add(point);
          weights.add(chance / (2 * axes.size()));
        }
      }
    }

    FactorLaw law(int size, double spikeChance) {
      double total = weights.stream().mapToDouble(Double::doubleValue).sum();
      double[] chances = weights.stream().mapToDouble(weight -> weight / total).toArray();
      double[] mean = new double[size];
      for (int i = 0; i < chances.length; i++) {
        Lanes.add(mean, chances[i], points.get(i), size);
      }
      return new FactorLaw(
          points.toArray(double[][]::new), chances, mean, spikeChance, new double[0]);
    }
  }
}
