package io.snell.history.fit;

import io.snell.engine.math.Matrices;
import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;

/**
 * Climbs a likelihood to its nearest peak, by the quasi-Newton method BFGS.
 *
 * <p>The differences that give the gradient also give each block's score. If the model is true, the
 * scores' covariance is close to minus the Hessian, so the climb starts with that, however
 * differently the parameters are determined. Fat tails set the two far apart, and each step's
 * change of gradient corrects for it.
 */
final class Climb {
  /** A peak that is less above is within a fortieth of a standard error of the estimates. */
  private static final double SMALLEST_GAIN = 0.0003;

  /** With more observations a step is slow, and ten times that gain is enough. */
  private static final int LONG_HISTORY = 10_000;

  /** Bounds the time that any history can take. */
  private static final int MOST_STEPS = 80;

  /** A line is given up after this many ever shorter tries. */
  private static final int MOST_TRIES = 10;

  private static final double DIFFERENCE = 1e-6;

  /** Keeps the scores' covariance invertible where a parameter has no effect. */
  private static final double LEAST_CURVATURE = 0.01;

  /** A longer step could land where a coordinate's curve is too flat to come back from. */
  private static final double LONGEST_STEP = 1;

  private static final double RUNAWAY_STEP = 3 * LONGEST_STEP;

  private static final double IMPOSSIBLE = -1e100;

  private final Likelihood likelihood;

  /** The highest point so far, its terms, and their sum. */
  private double[] bestPoint = new double[0];

  private double[] bestTerms = new double[0];
  private double best = IMPOSSIBLE;
  private double[][] scoreCovariance = new double[0][];

  Climb(Likelihood likelihood) {
    this.likelihood = likelihood;
  }

  /**
   * Returns the fit at the peak above a start, which is in the optimiser's coordinates.
   *
   * @param pointless whether a fit on the way is not worth climbing on from
   */
  Fitted from(double[] start, Predicate<Fitted> pointless) {
    if (height(start) == IMPOSSIBLE) {
      return new Fitted(likelihood, start, IMPOSSIBLE);
    }
    double[] gradient = gradient();
    double[][] inverse = inverseFromScores(gradient);
    boolean fresh = true;
    double smallestGain = SMALLEST_GAIN * (likelihood.steps() < LONG_HISTORY ? 1 : 10);
    for (int steps = 0; steps < MOST_STEPS; steps++) {
      double[] from = bestPoint;
      double before = best;
      searchAlong(Matrices.times(inverse, gradient), gradient);
      if (best == before && fresh) {
        break;
      }
      double[] next = gradient();
      double[] step = minus(bestPoint, from);
      double[] fall = minus(gradient, next);
      gradient = next;
      boolean concave = Matrices.dot(step, fall) > 0;
      inverse = concave ? updated(inverse, step, fall) : inverse;
      boolean level =
          best - before < 10 * smallestGain && expectedGain(inverse, gradient) < smallestGain;
      // What was learnt far from here can hide a slope, or send a flat coordinate running.
      fresh = !concave || level || longestPart(Matrices.times(inverse, gradient)) > RUNAWAY_STEP;
      inverse = fresh ? inverseFromScores(gradient) : inverse;
      if (level && expectedGain(inverse, gradient) < smallestGain) {
        break;
      }
      if (pointless.test(new Fitted(likelihood, bestPoint, best))) {
        break;
      }
    }
    return new Fitted(likelihood, bestPoint, best);
  }

  private static double expectedGain(double[][] inverse, double[] gradient) {
    return Matrices.dot(gradient, Matrices.times(inverse, gradient)) / 2;
  }

  /** Tries a step, and then the top of the parabola that its height and the slope give. */
  private void searchAlong(double[] direction, double[] gradient) {
    double[] from = bestPoint;
    double base = best;
    double slope = Matrices.dot(direction, gradient);
    double longest = LONGEST_STEP / longestPart(direction);
    double length = Math.min(1, longest);
    for (int tries = 0; tries < MOST_TRIES; tries++) {
      double tried = length;
      double before = best;
      double[] point = new double[from.length];
      Arrays.setAll(point, i -> from[i] + tried * direction[i]);
      double bend = slope * tried - (height(point) - base);
      double ratio = bend > 0 ? slope * tried / (2 * bend) : Double.POSITIVE_INFINITY;
      length = Math.min(tried * Math.max(0.1, Math.min(ratio, 10)), longest);
      if (best > base && (best == before || Math.abs(length / tried - 1) < 0.3)) {
        return;
      }
    }
  }

  /**
   * Returns (I − s yᵀ / sᵀy) H (I − y sᵀ / sᵀy) + s sᵀ / sᵀy, for a step s over which the gradient
   * fell by y.
   */
  private static double[][] updated(double[][] inverse, double[] step, double[] fall) {
    double along = Matrices.dot(step, fall);
    double[] bent = Matrices.times(inverse, fall);
    double weight = 1 + Matrices.dot(fall, bent) / along;
    double[][] updated = new double[step.length][step.length];
    for (int i = 0; i < step.length; i++) {
      for (int j = 0; j < step.length; j++) {
        double change = weight * step[i] * step[j] - step[i] * bent[j] - bent[i] * step[j];
        updated[i][j] = inverse[i][j] + change / along;
      }
    }
    return updated;
  }

  private static double longestPart(double[] step) {
    return Arrays.stream(step).map(Math::abs).max().orElseThrow();
  }

  private static double[] minus(double[] a, double[] b) {
    double[] difference = new double[a.length];
    Arrays.setAll(difference, i -> a[i] - b[i]);
    return difference;
  }

  /** Returns the log-likelihood at a point, unless the thread has been told to stop. */
  double height(double[] point) {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
    if (!Arrays.stream(point).allMatch(Double::isFinite)) {
      return IMPOSSIBLE;
    }
    double[] terms = likelihood.terms(likelihood.values(point));
    double height = Arrays.stream(terms).sum();
    if (height > best) {
      best = height;
      bestPoint = point.clone();
      bestTerms = terms;
    }
    return height > IMPOSSIBLE ? height : IMPOSSIBLE;
  }

  /** Returns the gradient at the highest point so far, and keeps the scores' covariance there. */
  private double[] gradient() {
    double[] point = bestPoint;
    double[] terms = bestTerms;
    double[] gradient = new double[point.length];
    double[][] scores = new double[point.length][];
    for (int i = 0; i < point.length; i++) {
      double[] moved = point.clone();
      moved[i] += DIFFERENCE;
      double[] score = likelihood.terms(likelihood.values(moved));
      Arrays.setAll(score, block -> Statistics.orZero((score[block] - terms[block]) / DIFFERENCE));
      gradient[i] = Arrays.stream(score).sum();
      double mean = gradient[i] / score.length;
      scores[i] = Arrays.stream(score).map(blockScore -> blockScore - mean).toArray();
    }
    scoreCovariance = Matrices.timesTransposed(scores, scores);
    return gradient;
  }

  /** Returns the covariance of the gradient at a fit. */
  static double[][] scoreCovariance(Fitted fit) {
    Climb climb = new Climb(fit.likelihood);
    if (climb.height(fit.coordinates) == IMPOSSIBLE) {
      return Matrices.identity(fit.coordinates.length);
    }
    climb.gradient();
    return climb.scoreCovariance;
  }

  /** Inverts the scores' covariance, damping its flattest directions until a step is short. */
  private double[][] inverseFromScores(double[] gradient) {
    for (double floor = LEAST_CURVATURE; ; floor *= 4) {
      double[][] inverse = Statistics.inverse(scoreCovariance, floor);
      if (!(longestPart(Matrices.times(inverse, gradient)) > LONGEST_STEP)) {
        return inverse;
      }
    }
  }
}
