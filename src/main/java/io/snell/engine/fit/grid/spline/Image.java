package io.snell.engine.fit.grid.spline;

/** Evaluates splines on one grid at the images of a {@link Design}'s points. */
public interface Image {
  /** Writes the spline's values. Overwrites two scratch arrays. */
  void evaluate(
      double[] coefficients,
      double[] values,
      double[] scratch,
      double[] moreScratch,
      RowPartition runs);
}
