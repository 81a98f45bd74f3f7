package io.snell.engine.ambiguity;

import io.snell.engine.market.FactorModel;

/** A set of rival models as users state it. Drifts are per unit of volatility. */
public sealed interface Ambiguity {

  /** Returns the set for a model, as distances from that model's drifts and intensities. */
  AmbiguitySet around(FactorModel model);

  /** The reference model alone. */
  record None() implements Ambiguity {
    @Override
    public AmbiguitySet around(FactorModel model) {
      return new Box(0, 0).around(model);
    }
  }

  /** Euclidean radii for the vector of drifts and for the vector of intensities. */
  record Ball(double drift, double intensity) implements Ambiguity {
    @Override
    public AmbiguitySet around(FactorModel model) {
      return new AmbiguitySet(
          new BallRegion(model.brownianDrivers(), drift),
          new BallRegion(model.jumps().size(), intensity),
          model.intensities());
    }
  }

  /** A radius for each driver on its own. */
  record Box(double drift, double intensity) implements Ambiguity {
    @Override
    public AmbiguitySet around(FactorModel model) {
      return new AmbiguitySet(
          BoxRegion.cube(model.brownianDrivers(), drift),
          BoxRegion.cube(model.jumps().size(), intensity),
          model.intensities());
    }
  }

  /**
   * Any mixture of the listed drift vectors with any mixture of the listed intensity vectors, which
   * are absolute. An empty list leaves that part as in the reference model.
   */
  record Scenarios(double[][] drifts, double[][] intensities) implements Ambiguity {
    @Override
    public AmbiguitySet around(FactorModel model) {
      return new AmbiguitySet(
          hull(drifts, new double[model.brownianDrivers()]),
          hull(intensities, model.intensities()),
          model.intensities());
    }

    private static Region hull(double[][] points, double[] origin) {
      return points.length == 0
          ? BoxRegion.cube(origin.length, 0)
          : new HullRegion(points).less(origin);
    }
  }
}
