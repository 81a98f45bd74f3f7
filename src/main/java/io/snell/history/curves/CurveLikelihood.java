package io.snell.history.curves;

import io.snell.engine.math.Matrices;
import io.snell.history.fit.Form;
import io.snell.history.fit.Likelihood;
import io.snell.history.fit.Parameter.Role;
import io.snell.history.fit.Spacing;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The likelihood of the curves' moves under one form of model.
 *
 * <p>A step's moves r, over the root of its length, are normal with the covariance B C Bᵀ + N. The
 * rows of B are the periods' {@link Weights}, and C = L Lᵀ is the covariance of the {@link
 * CurveFactors}. N is diagonal, and holds what no factor explains. With A = B L, M = I + Aᵀ N⁻¹ A
 * and h = Aᵀ N⁻¹ r, the determinant is |N| |M| and the quadratic form is rᵀ N⁻¹ r − hᵀ M⁻¹ h. So
 * only a matrix of three rows is factored, however long the curve is.
 *
 * <p>A volatility by month is judged by each step's first move alone, and the other moves, given
 * that one, by the whole year's C. The far curve bends in ways that three factors cannot follow,
 * and that differ by season, so it would put the short factor's volatility in the wrong months.
 */
final class CurveLikelihood extends Likelihood {
  /** Volatility comes in spells, so the standard errors take a long history in blocks of weeks. */
  private static final int MOST_BLOCKS = 250;

  /** Below this speed a short factor is a second long-term one. */
  private static final double SLOWEST = 0.05;

  /** Above this speed a factor hardly moves the price of next month. */
  private static final double FASTEST = 50;

  private static final double LARGEST_CORRELATION = 0.98;

  /** Keeps the correlations positive definite after they are rounded. */
  private static final double LEAST_INDEPENDENCE = 1e-3;

  private static final double HALF_A_YEAR = 182;

  private static final int MOST_RECENT = 6;

  private static final double LOG_TWO_PI = Math.log(2 * Math.PI);

  private final CurveMoves moves;

  /** The share of the steps that each month has. */
  private final double[] monthShares = new double[12];

  /** Most differences change only volatilities or correlations, and so reuse the last weights. */
  private final Map<Weights.Key, Weights> recent = new LinkedHashMap<>(16, 0.75f, true);

  CurveLikelihood(CurveMoves moves, Form form) {
    this(moves, form, 0, moves.steps());
  }

  private CurveLikelihood(CurveMoves moves, Form form, int first, int last) {
    super(form, first, last);
    this.moves = moves;
    for (int step = first + 1; step <= last; step++) {
      monthShares[moves.spacing.month(step)] += 1.0 / (last - first);
    }
    double realised = moves.realised;
    add(Role.SPEED, SLOWEST, FASTEST);
    addVolatilities(realised / 100, realised * 50);
    if (form.factors() > 1) {
      add(Role.LONG_TERM_VOLATILITY, realised / 1000, realised * 5);
    }
    if (form.factors() > 2) {
      add(Role.SEASONAL_VOLATILITY, realised / 1000, realised * 5);
      add(Role.SEASONAL_PEAK, -HALF_A_YEAR, HALF_A_YEAR);
    }
    if (form.correlated()) {
      add(Role.SHORT_LONG_CORRELATION, -LARGEST_CORRELATION, LARGEST_CORRELATION);
    }
    if (form.correlated() && form.factors() > 2) {
      add(Role.SHORT_SEASONAL_CORRELATION, -LARGEST_CORRELATION, LARGEST_CORRELATION);
      add(Role.LONG_SEASONAL_CORRELATION, -LARGEST_CORRELATION, LARGEST_CORRELATION);
    }
    add(Role.NOISE, realised / 300, realised * 3);
    add(Role.FRONT_NOISE, realised / 1000, realised * 30);
  }

  @Override
  protected Likelihood between(int first, int last) {
    return new CurveLikelihood(moves, form, first, last);
  }

  @Override
  public double[] terms(double[] values) {
    CurveFactors factors = factors(values);
    if (factors.independence() < LEAST_INDEPENDENCE) {
      return inBlocks(MOST_BLOCKS, step -> Double.NaN);
    }
    Steps steps = new Steps(factors);
    return inBlocks(MOST_BLOCKS, step -> steps.logDensity(step) + steps.gainByMonth(step));
  }

  /** Returns the factors at some values of the parameters. */
  CurveFactors factors(double[] values) {
    Weights.Key key = Weights.Key.of(role -> valueOf(role, 0, values));
    Weights weights = recent.computeIfAbsent(key, absent -> new Weights(moves, key, first, last));
    if (recent.size() > MOST_RECENT) {
      recent.remove(recent.keySet().iterator().next());
    }
    return new CurveFactors(weights, this, values);
  }

  /** Returns, by step, the shocks that the factors are expected to have had, given its moves. */
  double[][] shocks(CurveFactors factors) {
    Steps steps = new Steps(factors);
    double[][] shocks = new double[moves.steps() + 1][CurveFactors.COUNT];
    for (int step = 1; step < shocks.length; step++) {
      steps.logDensity(step);
      shocks[step] = steps.shocks(step);
    }
    return shocks;
  }

  /** Works through one step at a time. It keeps R, where M = R Rᵀ, and y = R⁻¹ h, of the last. */
  private final class Steps {
    private final Weights weights;

    /** By kind of step: C in its month, C over the whole year, and the L of that. */
    private final double[][][] inMonth;

    private final double[][][] allYear;
    private final double[][][] roots;

    /** By kind of step, log 2πt for its length t. */
    private final double[] logLengths;

    private double r00, r10, r11, r20, r21, r22;
    private double y0, y1, y2;

    Steps(CurveFactors factors) {
      weights = factors.weights;
      List<Spacing.Kind> kinds = moves.spacing.kinds();
      inMonth = kinds.stream().map(factors::covariance).toArray(double[][][]::new);
      allYear =
          kinds.stream()
              .map(kind -> factors.covariance(kind.length(), monthShares))
              .toArray(double[][][]::new);
      roots = Arrays.stream(allYear).map(Matrices::cholesky).toArray(double[][][]::new);
      logLengths =
          kinds.stream().mapToDouble(kind -> LOG_TWO_PI + Math.log(kind.length())).toArray();
    }

    /** With G = Bᵀ N⁻¹ B and P = G L, M is I + Lᵀ P. */
    double logDensity(int step) {
      int kind = moves.spacing.kindOf(step);
      double[][] root = roots[kind];
      double l00 = root[0][0], l10 = root[1][0], l11 = root[1][1];
      double l20 = root[2][0], l21 = root[2][1], l22 = root[2][2];
      double[] sums = weights.sums;
      int at = Weights.SUMS * step;
      int g = at + Weights.PRODUCTS;
      double p00 = sums[g] * l00 + sums[g + 1] * l10 + sums[g + 3] * l20;
      double p10 = sums[g + 1] * l00 + sums[g + 2] * l10 + sums[g + 4] * l20;
      double p20 = sums[g + 3] * l00 + sums[g + 4] * l10 + sums[g + 5] * l20;
      double p11 = sums[g + 2] * l11 + sums[g + 4] * l21;
      double p21 = sums[g + 4] * l11 + sums[g + 5] * l21;
      r00 = Math.sqrt(1 + l00 * p00 + l10 * p10 + l20 * p20);
      r10 = (l11 * p10 + l21 * p20) / r00;
      r20 = l22 * p20 / r00;
      r11 = Math.sqrt(1 + l11 * p11 + l21 * p21 - r10 * r10);
      r21 = (l22 * p21 - r20 * r10) / r11;
      r22 = Math.sqrt(1 + l22 * sums[g + 5] * l22 - r20 * r20 - r21 * r21);
      int b = at + Weights.MOVES;
      y0 = (l00 * sums[b] + l10 * sums[b + 1] + l20 * sums[b + 2]) / r00;
      y1 = (l11 * sums[b + 1] + l21 * sums[b + 2] - r10 * y0) / r11;
      y2 = (l22 * sums[b + 2] - r20 * y0 - r21 * y1) / r22;
      double squares = sums[at + Weights.SQUARES] - y0 * y0 - y1 * y1 - y2 * y2;
      int count = moves.ends[step] - moves.ends[step - 1];
      double logs = count * logLengths[kind] + sums[at + Weights.LOGS];
      return -Math.log(r00 * r11 * r22) - (logs + squares / moves.spacing.length(step)) / 2;
    }

    /** Returns what the first move's log density gains if C is that of its month. */
    double gainByMonth(int step) {
      int move = moves.ends[step - 1];
      if (!form.seasonal() || move == moves.ends[step]) {
        return 0;
      }
      double own = weights.variance(move, inMonth[moves.spacing.kindOf(step)]);
      double usual = weights.variance(move, allYear[moves.spacing.kindOf(step)]);
      double square = moves.sizes[move] * moves.sizes[move] / moves.spacing.length(step);
      return (Math.log(usual / own) + square / usual - square / own) / 2;
    }

    /** Returns L M⁻¹ h for the step whose density was taken last. */
    double[] shocks(int step) {
      double z2 = y2 / r22;
      double z1 = (y1 - r21 * z2) / r11;
      double z0 = (y0 - r10 * z1 - r20 * z2) / r00;
      return Matrices.times(roots[moves.spacing.kindOf(step)], new double[] {z0, z1, z2});
    }
  }
}
