package io.snell.engine.bound.martingale;

import io.snell.engine.problem.PreparedProblem;
import java.util.Arrays;
import java.util.stream.Stream;

/**
 * A hedge's exposures at a random {@link RandomInstant}, times the step's length, by driver and
 * lane. They are linear in the fit. Drivers of a kind that is certain have no rows.
 *
 * @param brownian Z
 * @param effects K, the part of Z̃ that is known at the step's start
 * @param swings the rest of Z̃
 */
record Integrands(double[][] brownian, double[][] effects, double[][] swings) {

  static Integrands allocate(PreparedProblem prepared, int lanes) {
    int drivers = prepared.uncertainDrifts();
    int jumps = prepared.uncertainIntensities();
    return new Integrands(
        new double[drivers][lanes], new double[jumps][lanes], new double[jumps][lanes]);
  }

  double[][] rows() {
    return Stream.of(brownian, effects, swings).flatMap(Arrays::stream).toArray(double[][]::new);
  }
}
