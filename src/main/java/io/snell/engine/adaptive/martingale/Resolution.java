package io.snell.engine.adaptive.martingale;

/**
 * How fine a fit is, in each of the ways that it can be refined. At 1 each is coarse but useful,
 * and equal values are a fair balance for most problems.
 *
 * @param steps about the time steps in a period of average length
 * @param cells the fineness of the basis across the exercise boundary
 * @param smoothCells its fineness in the other directions, if there are any
 * @param positions the fineness over the contract's positions: the rank, and a volume's nodes
 */
public record Resolution(double steps, double cells, double smoothCells, double positions) {
  /** At 1, so many components carry the value, and a fit has so many cells across the levels. */
  private static final double RANK = 6;

  private static final double LEVEL_CELLS = 24;

  /** The singular values fall about as fast as the nodes' error does with these powers. */
  private static final double RANK_POWER = 0.4;

  private static final double LEVEL_POWER = 0.6;

  /** The dual's nodes cost less than the fit's, and their error is larger. */
  private static final double DUAL_CELLS_PER_CELL =
      Double.parseDouble(System.getProperty("dual", "2"));

  public static Resolution of(double all) {
    return new Resolution(all, all, all, all);
  }

  /** Returns the most components of a low-rank fit. */
  public int rank() {
    return Integer.getInteger("rank", 0) > 0
        ? Integer.getInteger("rank")
        : (int) Math.round(RANK * Math.pow(positions, RANK_POWER));
  }

  /** Returns about how many cells the fit has across the levels. */
  public double levelCells() {
    return LEVEL_CELLS * Math.pow(positions, LEVEL_POWER);
  }

  /** Returns about how many cells the dual recursion has across the levels. */
  public double dualCells() {
    return Double.parseDouble(System.getProperty("dual", "2")) * levelCells();
  }
}
