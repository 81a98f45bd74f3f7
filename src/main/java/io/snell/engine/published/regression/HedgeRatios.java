package io.snell.engine.published.regression;

import io.snell.engine.ambiguity.AmbiguitySet;
import io.snell.engine.math.Lanes;
import io.snell.engine.published.plan.PublishedProblem;
import io.snell.engine.published.spline.Cells;
import java.util.Arrays;

/**
 * The fitted exposures (z, z̃) of one target on a block of paths.
 *
 * <p>Held for a time h they give the increment z·ΔW + z̃·ΔÑ − g(z, z̃) h. Its mean is at most zero
 * under every rival model, and zero under the one that attains g.
 */
public final class HedgeRatios {
  private final AmbiguitySet ambiguity;
  private final boolean uncertainDrift;
  private final boolean uncertainIntensity;
  private final double[][] exposures;
  private final double[][] brownian;
  private final double[][] jumps;
  private final double[] driver;
  private final double[] scratch;
  private int lanes;

  public HedgeRatios(PublishedProblem problem, int mostLanes) {
    ambiguity = problem.ambiguity();
    uncertainDrift = ambiguity.drift().radius() > 0;
    uncertainIntensity = ambiguity.intensity().radius() > 0;
    exposures = new double[problem.drivers()][mostLanes];
    brownian = Arrays.copyOf(exposures, problem.model().brownianDrivers());
    jumps = Arrays.copyOfRange(exposures, brownian.length, exposures.length);
    driver = new double[mostLanes];
    scratch = new double[mostLanes];
  }

  /** Returns whether g can be other than zero. */
  boolean hasDriver() {
    return uncertainDrift || uncertainIntensity;
  }

  /** Evaluates the exposures from a target's coefficients, by term and node. */
  void set(Cells cells, float[][] coefficients) {
    lanes = cells.lanes();
    for (int d = 0; d < exposures.length; d++) {
      cells.evaluate(coefficients[1 + d], exposures[d]);
    }
  }

  /** Returns z, by Brownian driver and lane. */
  public double[][] brownian() {
    return brownian;
  }

  /** Returns z̃, by Poisson driver and lane. */
  public double[][] jumps() {
    return jumps;
  }

  /** Adds g(z, z̃) times a length of time. */
  void addDriver(double[] sum, double length) {
    if (hasDriver()) {
      Arrays.fill(driver, 0);
      if (uncertainDrift) {
        ambiguity.drift().addExtreme(brownian, 1, driver, scratch, lanes);
      }
      if (uncertainIntensity) {
        ambiguity.intensity().addExtreme(jumps, 1, driver, scratch, lanes);
      }
      Lanes.add(sum, length, driver, lanes);
    }
  }

  /** Adds the martingale's increment, given the {@link Paths#noise}. */
  public void addIncrement(double[] sum, double[][] noise, double length) {
    for (int d = 0; d < exposures.length; d++) {
      Lanes.addProduct(sum, 1, exposures[d], noise[d], lanes);
    }
    addDriver(sum, -length);
  }
}
