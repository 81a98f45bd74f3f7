package io.snell.history.fit;

import io.snell.engine.math.Matrices;
import java.util.Arrays;
import java.util.function.Predicate;
import org.apache.commons.math3.optim.ConvergenceChecker;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.PointValuePair;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunctionGradient;
import org.apache.commons.math3.optim.nonlinear.scalar.gradient.NonLinearConjugateGradientOptimizer;
import org.apache.commons.math3.optim.nonlinear.scalar.gradient.NonLinearConjugateGradientOptimizer.Formula;

/**
 * Climbs a likelihood to its nearest peak, by conjugate gradients.
 *
 * <p>The differences that give the gradient also give each block's score. Near the peak the scores'
 * covariance is close to minus the Hessian, so it serves as the preconditioner, and a few steps
 * suffice however differently the parameters are determined.
 */
final class Climb {
  /** A peak that is less above is within a tenth of a standard error of the estimates. */
  private static final double SMALLEST_GAIN = 0.003;

  /** Bounds the time that any history can take. */
  private static final int MOST_STEPS = 30;

  private static final double SMALLEST_GAIN_ON_A_LINE = 0.05;
  private static final double DIFFERENCE = 1e-6;

  /** Keeps the preconditioner invertible where a parameter has no effect. */
  private static final double LEAST_CURVATURE = 0.01;

  /** A longer first try could land where a coordinate's curve is too flat to come back from. */
  private static final double LONGEST_TRY = 1;

  private static final double IMPOSSIBLE = -1e100;

  private final Likelihood likelihood;
  private double[] lastPoint = new double[0];
  private double[] lastTerms = new double[0];
  private double[] bestPoint = new double[0];
  private double[] bestTerms = new double[0];
  private double best = IMPOSSIBLE;
  private double expectedGain;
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
    ConvergenceChecker<PointValuePair> done =
        (steps, before, now) ->
            steps > MOST_STEPS
                || isAtPeak(now.getValue() - before.getValue())
                || pointless.test(new Fitted(likelihood, now.getPoint(), now.getValue()));
    new NonLinearConjugateGradientOptimizer(
            Formula.POLAK_RIBIERE, done, 0, SMALLEST_GAIN_ON_A_LINE, 1, this::precondition)
        .optimize(
            new ObjectiveFunction(this::height),
            new ObjectiveFunctionGradient(this::gradient),
            GoalType.MAXIMIZE,
            new InitialGuess(start),
            MaxEval.unlimited());
    return new Fitted(likelihood, bestPoint.length == 0 ? start : bestPoint, best);
  }

  /** One poor direction can gain little far from the peak, so the gradient must agree. */
  private boolean isAtPeak(double gained) {
    return !(gained > 0) || (gained < 10 * SMALLEST_GAIN && expectedGain < SMALLEST_GAIN);
  }

  /** Returns the log-likelihood at a point. */
  double height(double[] point) {
    if (!Arrays.stream(point).allMatch(Double::isFinite)) {
      return IMPOSSIBLE;
    }
    double[] terms = terms(point);
    double height = Arrays.stream(terms).sum();
    if (height > best) {
      best = height;
      bestPoint = point.clone();
      bestTerms = terms;
    }
    return height > IMPOSSIBLE ? height : IMPOSSIBLE;
  }

  /** The optimiser asks again for the point that it has just reached. */
  private double[] terms(double[] point) {
    if (Arrays.equals(point, bestPoint)) {
      return bestTerms;
    } else if (!Arrays.equals(point, lastPoint)) {
      lastPoint = point.clone();
      lastTerms = likelihood.terms(likelihood.values(point));
    }
    return lastTerms;
  }

  /** Returns the gradient at a point, and keeps the covariance of the scores there. */
  double[] gradient(double[] point) {
    double[] gradient = new double[point.length];
    if (height(point) == IMPOSSIBLE) {
      scoreCovariance = Matrices.identity(point.length);
      return gradient;
    }
    double[] terms = terms(point);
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

  /** Returns the covariance of the gradient at the point where it was last taken. */
  double[][] scoreCovariance() {
    return scoreCovariance;
  }

  /** Damps the flattest directions first, until the step is short enough. */
  private double[] precondition(double[] point, double[] gradient) {
    for (double floor = LEAST_CURVATURE; ; floor *= 4) {
      double[] step = Matrices.times(Statistics.inverse(scoreCovariance, floor), gradient);
      if (Arrays.stream(step).noneMatch(part -> Math.abs(part) > LONGEST_TRY)) {
        expectedGain = Matrices.dot(gradient, step) / 2;
        return step;
      }
    }
  }
}
