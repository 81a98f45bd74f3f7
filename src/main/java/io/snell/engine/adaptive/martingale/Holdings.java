package io.snell.engine.adaptive.martingale;

/**
 * One position in each lane.
 *
 * @param nodes by lane, the node at or below the position
 * @param shares by lane, the weight of the node after that one; always 0 with rights
 */
public record Holdings(int[] nodes, double[] shares) {
  /** Returns lanes that all hold node 0. */
  public static Holdings allocate(int lanes) {
    return new Holdings(new int[lanes], new double[lanes]);
  }
}
