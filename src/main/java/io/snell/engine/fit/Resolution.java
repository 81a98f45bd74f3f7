package io.snell.engine.fit;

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

  /** With these powers, the errors of the rank and of the nodes fall about equally fast. */
  private static final double RANK_POWER = 0.4;

  private static final double LEVEL_POWER = 0.6;

  /**
   * The dual's nodes need no fit, and its lift falls only in proportion to them. So it gets more,
   * and they grow faster.
   */
  private static final double DUAL_CELLS_PER_CELL = 2.5;

  /** One way to refine. */
  public enum Part {
    STEPS,
    CELLS,
    SMOOTH_CELLS,
    POSITIONS
  }

  public static Resolution of(double all) {
    return new Resolution(all, all, all, all);
  }

  public double get(Part part) {
    return switch (part) {
      case STEPS -> steps;
      case CELLS -> cells;
      case SMOOTH_CELLS -> smoothCells;
      case POSITIONS -> positions;
    };
  }

  public Resolution with(Part part, double value) {
    return new Resolution(
        part == Part.STEPS ? value : steps,
        part == Part.CELLS ? value : cells,
        part == Part.SMOOTH_CELLS ? value : smoothCells,
        part == Part.POSITIONS ? value : positions);
  }

  /** Returns the most components of a low-rank fit. */
  public int rank() {
    return (int) Math.max(Math.round(RANK * Math.pow(positions, RANK_POWER)), 1);
  }

  /** Returns about how many cells the fit has across the levels. */
  public double levelCells() {
    return LEVEL_CELLS * Math.pow(positions, LEVEL_POWER);
  }

  /** Returns about how many cells the dual recursion has across the levels. */
  public double dualCells() {
    return DUAL_CELLS_PER_CELL * Math.max(levelCells(), LEVEL_CELLS * positions);
  }
}
