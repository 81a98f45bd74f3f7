package io.snell.engine.fit.grid;

import io.snell.engine.fit.grid.layout.Projection;
import io.snell.engine.fit.grid.spline.Design;
import io.snell.engine.market.Copies;
import io.snell.engine.market.FactorModel;
import io.snell.engine.market.JumpDriver;
import io.snell.engine.math.Lanes;
import io.snell.engine.math.Matrices;
import io.snell.engine.problem.Period;
import io.snell.engine.problem.PreparedProblem;
import java.util.Arrays;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.apache.commons.math3.special.Erf;

/**
 * The design points at which a date's value is looked at for every node: an even sample of a law
 * that is somewhat wider than the factors' own.
 */
final class DesignSample {
  /** The sample is this many times as wide as the factors' law. */
  private static final double WIDENING = 1.5;

  /**
   * Early dates are sampled as if this share of the life had passed, for advice off today's curve.
   */
  private static final double HEAD_START = 0.1;

  /** The share of the points that have just seen a jump, however rare jumps are. */
  private static final double JUMPED = 0.25;

  /** They are weighted down towards their true share, but no further than this. */
  private static final double LEAST_JUMPED_WEIGHT = 0.3;

  /** The points for each coordinate of the grid, and for each component beyond those. */
  private static final int POINTS_PER_AXIS = 24;

  private static final int POINTS_PER_COMPONENT = 4;

  /**
   * A few more points lie where the price is so many standard deviations off. Paths hardly go
   * there, but a user may ask for advice there.
   */
  private static final double[] TAILS = {-5.2, -4.4, -3.6, 3.6, 4.4, 5.2};

  /** Their weight on a line, beside 1 for the others. A larger grid has less rank to spare. */
  private static final double TAIL_WEIGHT = 2;

  /** The law is worked out anew once the time has fallen to this share of that of the last. */
  private static final double STALE = 0.95;

  /** A copy lies about so many years of noise from its source. */
  private static final double SINCE_FIXING = 16.0 / 365;

  private final PreparedProblem prepared;
  private final Design design;
  private final double[] weights;

  /** By point: a normal score for each factor, and what a jump adds to the factors. */
  private final double[][] scores;

  private final double[][] jumps;
  private double[][] factors = {};
  private double time = Double.POSITIVE_INFINITY;

  DesignSample(PreparedProblem prepared, Design design, int axes, int rank) {
    this.prepared = prepared;
    this.design = design;

    FactorModel model = prepared.model();
    int size = size(axes, rank) - TAILS.length;
    weights = new double[size + TAILS.length];
    Arrays.fill(weights, 0, size, 1);
    Arrays.fill(weights, size, weights.length, TAIL_WEIGHT / (axes * axes));
    double jumpedWeight = jumpedWeight(prepared);
    scores = new double[size][];
    jumps = new double[size][model.factors()];
    SobolSequenceGenerator sequence = new SobolSequenceGenerator(model.factors() + 2);
    sequence.nextVector();
    for (int s = 0; s < size; s++) {
      double[] uniform = sequence.nextVector();
      scores[s] = Arrays.stream(uniform, 2, uniform.length).map(DesignSample::score).toArray();
      if (uniform[0] < JUMPED && !model.jumps().isEmpty()) {
        JumpDriver jump = model.jumps().get((int) (uniform[0] / JUMPED * model.jumps().size()));
        Lanes.set(
            jumps[s], jump.size().atScore(score(uniform[1])), jump.direction(), model.factors());
        weights[s] = jumpedWeight;
      }
    }
  }

  /** A jump shows on the next date, and then until it has decayed. Weights count as squares. */
  private static double jumpedWeight(PreparedProblem prepared) {
    double period = Period.averageLength(prepared);
    double share = 0;
    for (JumpDriver jump : prepared.model().jumps()) {
      double speed = Matrices.dot(jump.direction(), prepared.model().meanReversion());
      share += jump.intensity() * (period + FactorModel.decayIntegral(speed, prepared.maturity()));
    }
    return Math.max(Math.min(Math.sqrt(share / JUMPED), 1), LEAST_JUMPED_WEIGHT);
  }

  private static double score(double uniform) {
    return Math.sqrt(2) * Erf.erfInv(2 * uniform - 1);
  }

  static int size(int axes, int rank) {
    return POINTS_PER_AXIS * axes + POINTS_PER_COMPONENT * rank + TAILS.length;
  }

  int size() {
    return scores.length + TAILS.length;
  }

  double weight(int point) {
    return weights[point];
  }

  /** Returns the indices of a date's points. Dates must be asked for from the last. */
  int[] on(int date, Projection projection) {
    double now = Math.max(prepared.product().times()[date], HEAD_START * prepared.maturity());
    if (!(now > STALE * time)) {
      time = now;
      factors = draw();
    }
    return Arrays.stream(factors)
        .mapToInt(x -> design.nearest(Matrices.times(projection.matrix(), x)))
        .toArray();
  }

  private double[][] draw() {
    FactorModel model = prepared.model();
    double[][] covariance = model.covarianceWithJumps(time);
    double[] mean = prepared.dynamics().mean(time);
    double[][] root = Matrices.cholesky(covariance);
    // A rival drift moves the factors by up to its radius times √t standard deviations.
    double width = Math.hypot(WIDENING, prepared.set().drift().radius() * Math.sqrt(time));
    double[][] points = new double[size()][];
    for (int s = 0; s < scores.length; s++) {
      points[s] = mean.clone();
      Lanes.add(points[s], width, Matrices.times(root, scores[s]), 1, jumps[s], mean.length);
    }
    Copies copies = prepared.market().copies();
    double[][] since = model.covariance(Math.min(time, SINCE_FIXING));
    for (int copy = 0; copy < copies.count(); copy++) {
      int source = copies.source(copy);
      int own = copies.first() + copy;
      for (int s = 0; s < scores.length; s++) {
        points[s][own] =
            points[s][source] + width * Math.sqrt(since[source][source]) * scores[s][own];
      }
    }
    double[] price = prepared.lead().weights();
    double[] withPrice = Matrices.times(covariance, price);
    double deviation = Math.sqrt(Matrices.dot(withPrice, price));
    for (int t = 0; t < TAILS.length; t++) {
      double[] tail = mean.clone();
      Lanes.add(tail, deviation > 0 ? TAILS[t] / deviation : 0, withPrice, mean.length);
      points[scores.length + t] = tail;
    }
    return points;
  }
}
