package io.snell.engine.fit.grid.spline;

import io.snell.engine.fit.basis.Axis;
import io.snell.engine.fit.basis.Block;
import io.snell.engine.fit.grid.layout.Projection;
import io.snell.engine.market.FactorModel;
import io.snell.engine.market.JumpDriver;
import io.snell.engine.market.JumpSize;
import io.snell.engine.math.Lanes;
import io.snell.engine.math.Matrices;
import io.snell.engine.math.Quadrature;
import io.snell.engine.problem.Step;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The expectations over one step's noise.
 *
 * @param diffusion one smoother for each independent direction of the Brownian noise
 * @param jumps by Poisson driver, the expectation over one jump's size and time of arrival
 */
public record StepFilters(List<Smoother> diffusion, List<Smoother> jumps) {
  private static final List<Quadrature> NORMAL_RULES =
      List.of(Quadrature.normal(3), Quadrature.normal(5), Quadrature.normal(7));

  /** Across axes each node costs filters of its own, so noise below this many cells gets two. */
  private static final double FAINT_NOISE = 0.2;

  private static final Quadrature TWO_POINT_RULE = Quadrature.normal(2);

  /** The standard deviations of noise, in cells, up to which three and five Gauss points do. */
  private static final double NARROW_NOISE = 0.7;

  private static final double WIDE_NOISE = 1.25;

  /** A lattice's widest spacing and its reach, in standard deviations. */
  private static final double WIDEST_SPACING = 0.8;

  private static final double LATTICE_REACH = 6;

  /** The spacing for a jump that moves along hats alone, whose knots thin out as the sizes do. */
  private static final double SPACING_ON_HATS = 0.3;

  private static final double[] TWO_GAUSS_POINTS = {
    0.5 - 0.5 / Math.sqrt(3), 0.5 + 0.5 / Math.sqrt(3)
  };

  public static StepFilters of(
      Projection projection, Block grid, Step step, List<Quadrature> sizes) {
    FactorModel model = step.model();
    List<Smoother> diffusion = new ArrayList<>();
    for (double[] direction :
        directions(Matrices.sandwich(projection.diffusing(), step.covariance()))) {
      double cells =
          IntStream.range(0, direction.length)
              .mapToDouble(a -> Math.abs(direction[a]) / cellWidth(grid, a))
              .max()
              .orElseThrow();
      if (cells > 0) {
        diffusion.add(along(grid, List.<double[]>of(direction), normalRule(cells, direction)));
      }
    }
    List<Smoother> jumps = new ArrayList<>();
    for (int k = 0; k < sizes.size(); k++) {
      int driver = k;
      double[] arrivals =
          model.fastestReversion() * step.length() > 0.3 ? TWO_GAUSS_POINTS : new double[] {0.5};
      List<double[]> impacts =
          Arrays.stream(arrivals)
              .mapToObj(share -> Matrices.times(projection.matrix(), step.impact(driver, share)))
              .toList();
      jumps.add(along(grid, impacts, sizes.get(k)));
    }
    return new StepFilters(diffusion, jumps);
  }

  /**
   * Returns a rule for noise of so many cells. A few Gauss points would leave ripples behind a kink
   * if they lay cells apart, so wide noise along one axis gets a lattice, which merges into one
   * filter.
   */
  private static Quadrature normalRule(double cells, double[] direction) {
    boolean oblique = Arrays.stream(direction).filter(move -> move != 0).count() > 1;
    if (oblique && cells < FAINT_NOISE) {
      return TWO_POINT_RULE;
    } else if (cells < WIDE_NOISE || oblique) {
      return NORMAL_RULES.get(cells < NARROW_NOISE ? 0 : cells < 2 * WIDE_NOISE ? 1 : 2);
    }
    return Quadrature.normalLattice(Math.min(1 / cells, WIDEST_SPACING), 0.5, LATTICE_REACH);
  }

  /** Returns nodes for a driver's jump sizes, close enough together for the grid's cells. */
  public static Quadrature sizes(JumpDriver jump, Projection projection, Block grid) {
    JumpSize size = jump.size();
    if (size instanceof JumpSize.Fixed) {
      return Quadrature.certain(size.mean());
    }
    // Along one axis all nodes merge into one filter; across axes each costs filters of its own.
    if (projection.movesSpikesAlone(jump.direction())) {
      return Quadrature.normalLattice(SPACING_ON_HATS, 0.5, LATTICE_REACH).mapped(size::atScore);
    }
    boolean oblique =
        Arrays.stream(Matrices.times(projection.matrix(), jump.direction()))
                .filter(move -> move != 0)
                .count()
            > 1;
    double cells = (size.atScore(1) - size.atScore(0)) / cellWidth(grid, 0);
    double spacing = Math.min(Math.max(1 / cells, oblique ? 0.4 : 0.02), WIDEST_SPACING);
    return Quadrature.normalLattice(spacing, 0.5, oblique ? 4.8 : LATTICE_REACH)
        .mapped(size::atScore);
  }

  /** Polynomials have no cells, so the distance between their middle peaks stands in. */
  private static double cellWidth(Block grid, int axis) {
    if (grid.axes().get(axis) instanceof Axis.Cubic cubic) {
      return cubic.cellWidth();
    }
    double[] peaks = ((Axis.Nodal) grid.axes().get(axis)).peaks();
    return peaks[peaks.length / 2] - peaks[peaks.length / 2 - 1];
  }

  /** Returns a Cholesky factor's columns, ordered so that the first axis has one to itself. */
  private static List<double[]> directions(double[][] covariance) {
    int last = covariance.length - 1;
    double[][] reversal = new double[last + 1][last + 1];
    for (int a = 0; a <= last; a++) {
      reversal[a][last - a] = 1;
    }
    return List.of(
        Matrices.transposed(
            Matrices.times(reversal, Matrices.cholesky(Matrices.sandwich(reversal, covariance)))));
  }

  /** Returns the smoother for shifts by a random multiple of one of equally likely directions. */
  private static Smoother along(Block grid, List<double[]> directions, Quadrature rule) {
    double[][] shifts = new double[directions.size() * rule.size()][grid.axes().size()];
    double[] weights = new double[shifts.length];
    for (int n = 0; n < shifts.length; n++) {
      Lanes.set(
          shifts[n],
          rule.nodes()[n % rule.size()],
          directions.get(n / rule.size()),
          directions.get(0).length);
      weights[n] = rule.weights()[n % rule.size()] / directions.size();
    }
    return Smoother.of(grid, shifts, weights);
  }
}
