package io.snell.engine.published.regression;

import io.snell.engine.ambiguity.AmbiguitySet;
import io.snell.engine.published.plan.TimeGrid.TimeStep;
import io.snell.engine.published.spline.Mesh;
import java.util.Arrays;

/**
 * One step of a backward regression.
 *
 * @param coefficients by target, term and node; the terms are γ and then one for each driver
 */
record StepFit(TimeStep step, Mesh mesh, float[][][] coefficients) {

  /** Returns one term by target and node. */
  float[][] term(int term) {
    return Arrays.stream(coefficients).map(terms -> terms[term]).toArray(float[][]::new);
  }

  /** Returns, by node, a target's value at the start of the step: γ + g(β, β̃) h. */
  float[] value(int target, AmbiguitySet ambiguity) {
    float[][] terms = coefficients[target];
    double[] z = new double[ambiguity.drift().dimension()];
    double[] jumpZ = new double[ambiguity.intensity().dimension()];
    float[] value = new float[terms[0].length];
    for (int node = 0; node < value.length; node++) {
      int at = node;
      Arrays.setAll(z, j -> terms[1 + j][at]);
      Arrays.setAll(jumpZ, k -> terms[1 + z.length + k][at]);
      value[node] = (float) (terms[0][node] + ambiguity.driver(z, jumpZ) * step.length());
    }
    return value;
  }
}
