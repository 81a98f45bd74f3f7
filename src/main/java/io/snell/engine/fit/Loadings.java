package io.snell.engine.fit;

import io.snell.engine.math.Lanes;
import java.util.Arrays;

/**
 * How one period's nodes share a few fitted functions: V(x, node) = Σᵣ weight(node, r) · aᵣ(x).
 *
 * @param weights by node and then by component
 */
public record Loadings(int rank, float[] weights) {
  /** Each node is its own component. */
  public static final Loadings NONE = new Loadings(0, new float[0]);

  public boolean isShared() {
    return rank > 0;
  }

  /** Writes the weights of a position a share of the way from a node to the next. */
  public void at(int node, double share, double[] target) {
    int start = node * rank;
    for (int r = 0; r < rank; r++) {
      target[r] = weights[start + r];
    }
    for (int r = 0; share != 0 && r < rank; r++) {
      target[r] += share * (weights[start + rank + r] - target[r]);
    }
  }

  /** Returns a node's value in a lane, given the values by component and lane. */
  public double mix(int node, double[][] components, int lane) {
    double sum = 0;
    for (int r = 0; r < rank; r++) {
      sum += weights[node * rank + r] * components[r][lane];
    }
    return sum;
  }

  /** Writes a node's values in all lanes. */
  public void mix(int node, double[][] components, double[] values, int lanes) {
    Arrays.fill(values, 0, lanes, 0);
    for (int r = 0; r < rank; r++) {
      Lanes.add(values, weights[node * rank + r], components[r], lanes);
    }
  }

  public float[] of(int node) {
    return Arrays.copyOfRange(weights, node * rank, (node + 1) * rank);
  }
}
