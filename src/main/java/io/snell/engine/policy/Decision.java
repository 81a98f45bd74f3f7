package io.snell.engine.policy;

import java.util.List;

/**
 * The fitted policy's choice on one date.
 *
 * @param exercise the number of rights to use
 * @param choices every allowed number of rights with its value, from the fewest
 * @param inRange whether the market state lies in the range that was fitted
 */
public record Decision(int exercise, List<Choice> choices, boolean inRange) {

  /**
   * One allowed number of rights, with values in today's money for the whole quantity.
   *
   * @param cash the rewards of this date, less the shortfall penalty if it is the last
   * @param continuation the fitted value of what is left afterwards
   */
  public record Choice(int exercise, double cash, double continuation) {}
}
