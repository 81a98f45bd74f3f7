package io.snell.history.curves;

import io.snell.engine.math.Matrices;
import io.snell.history.fit.Form;
import io.snell.history.fit.Likelihood;
import io.snell.history.fit.Parameter;
import io.snell.history.fit.Parameter.Role;
import io.snell.history.fit.Spacing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The likelihood of the curves' moves under one form of model.
 *
 * <p>A step's moves r, over the root of its length, are normal with the covariance B C Bᵀ + N. The
 * rows of B are the periods' weights, and C = L Lᵀ is the covariance of the {@link CurveFactors}. N
 * is diagonal, and holds what no factor explains. With A = B L, M = I + Aᵀ N⁻¹ A and h = Aᵀ N⁻¹ r,
 * the determinant is |N| |M| and the quadratic form is rᵀ N⁻¹ r − hᵀ M⁻¹ h. So only a matrix of
 * three rows is factored, however long the curve is.
 *
 * <p>A volatility by month is judged by each step's first move alone, and the other moves, given
 * that one, by the whole year's C. The far curve bends in ways that three factors cannot follow,
 * and that differ by season, so it would put the short factor's volatility in the wrong months.
 */
final class CurveLikelihood implements Likelihood {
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

  private static final double LOG_TWO_PI = Math.log(2 * Math.PI);

  private final CurveMoves moves;
  private final Form form;
  private final List<Parameter> parameters = new ArrayList<>();

  /** The curves that the steps start from and end with. */
  private final int first;

  private final int last;

  /** The share of the steps that each month has. */
  private final double[] monthShares = new double[12];

  CurveLikelihood(CurveMoves moves, Form form) {
    this(moves, form, 0, moves.steps());
  }

  private CurveLikelihood(CurveMoves moves, Form form, int first, int last) {
    this.moves = moves;
    this.form = form;
    this.first = first;
    this.last = last;
    for (int step = first + 1; step <= last; step++) {
      monthShares[moves.spacing.month(step)] += 1.0 / (last - first);
    }
    double realised = moves.realised;
    add(Role.SPEED, SLOWEST, FASTEST);
    parameters.addAll(Parameter.volatilities(form, realised / 100, realised * 50));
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

  private void add(Role role, double lowest, double highest) {
    parameters.add(Parameter.of(role, lowest, highest));
  }

  @Override
  public Form form() {
    return form;
  }

  @Override
  public List<Parameter> parameters() {
    return parameters;
  }

  @Override
  public int steps() {
    return last - first;
  }

  @Override
  public Likelihood half(boolean later) {
    int middle = (first + last) / 2;
    return new CurveLikelihood(moves, form, later ? middle : first, later ? last : middle);
  }

  @Override
  public double[] terms(double[] values) {
    int perBlock = (steps() + MOST_BLOCKS - 1) / MOST_BLOCKS;
    double[] terms = new double[(steps() + perBlock - 1) / perBlock];
    CurveFactors factors = new CurveFactors(moves, this, values);
    if (factors.independence() < LEAST_INDEPENDENCE) {
      Arrays.fill(terms, Double.NaN);
      return terms;
    }
    Steps steps = new Steps(factors);
    for (int step = first + 1; step <= last; step++) {
      terms[(step - 1 - first) / perBlock] += steps.logDensity(step) + steps.gainByMonth(step);
    }
    return terms;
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
    private final CurveFactors factors;

    /** By kind of step: C in its month, C over the whole year, and the L of that. */
    private final double[][][] inMonth;

    private final double[][][] allYear;
    private final double[][][] roots;

    /** By horizon: N⁻¹ and log N. */
    private final double[] precision;
    private final double[] logNoise;

    private double r00, r10, r11, r20, r21, r22;
    private double y0, y1, y2;

    Steps(CurveFactors factors) {
      this.factors = factors;
      List<Spacing.Kind> kinds = moves.spacing.kinds();
      inMonth = kinds.stream().map(factors::covariance).toArray(double[][][]::new);
      allYear =
          kinds.stream()
              .map(kind -> factors.covariance(kind.length(), monthShares))
              .toArray(double[][][]::new);
      roots = Arrays.stream(allYear).map(Matrices::cholesky).toArray(double[][][]::new);
      precision = Arrays.stream(factors.noise).map(variance -> 1 / variance).toArray();
      logNoise = Arrays.stream(factors.noise).map(Math::log).toArray();
    }

    double logDensity(int step) {
      double[][] root = roots[moves.spacing.kindOf(step)];
      double m00 = 1, m10 = 0, m11 = 1, m20 = 0, m21 = 0, m22 = 1;
      double h0 = 0, h1 = 0, h2 = 0;
      double squares = 0;
      double logs = 0;
      for (int move = moves.ends[step - 1]; move < moves.ends[step]; move++) {
        int horizon = moves.horizonOf[move];
        double wave = moves.waves[move].weight(factors.peak);
        double a0 = factors.shares[horizon] * root[0][0] + root[1][0] + wave * root[2][0];
        double a1 = root[1][1] + wave * root[2][1];
        double a2 = wave * root[2][2];
        double weight = precision[horizon];
        double weighted = weight * moves.sizes[move];
        m00 += weight * a0 * a0;
        m10 += weight * a0 * a1;
        m11 += weight * a1 * a1;
        m20 += weight * a0 * a2;
        m21 += weight * a1 * a2;
        m22 += weight * a2 * a2;
        h0 += weighted * a0;
        h1 += weighted * a1;
        h2 += weighted * a2;
        squares += weighted * moves.sizes[move];
        logs += logNoise[horizon];
      }
      r00 = Math.sqrt(m00);
      r10 = m10 / r00;
      r20 = m20 / r00;
      r11 = Math.sqrt(m11 - r10 * r10);
      r21 = (m21 - r20 * r10) / r11;
      r22 = Math.sqrt(m22 - r20 * r20 - r21 * r21);
      y0 = h0 / r00;
      y1 = (h1 - r10 * y0) / r11;
      y2 = (h2 - r20 * y0 - r21 * y1) / r22;
      double length = moves.spacing.length(step);
      int count = moves.ends[step] - moves.ends[step - 1];
      double quadratic = (squares - y0 * y0 - y1 * y1 - y2 * y2) / length;
      return -Math.log(r00 * r11 * r22)
          - (count * (LOG_TWO_PI + Math.log(length)) + logs + quadratic) / 2;
    }

    /** Returns what the first move's log density gains if C is that of its month. */
    double gainByMonth(int step) {
      int move = moves.ends[step - 1];
      if (!form.seasonal() || move == moves.ends[step]) {
        return 0;
      }
      double own = factors.variance(move, inMonth[moves.spacing.kindOf(step)]);
      double usual = factors.variance(move, allYear[moves.spacing.kindOf(step)]);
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
