package io.snell.engine.policy;

import java.util.List;

/**
 * The fitted policy's choice on one date.
 *
 * @param choices by rising amount: every allowed number of rights; or, of real volumes, the least,
 *     the most, holding and the best
 * @param marketInRange whether the market lies in the range that was fitted
 * @param levelInRange whether the choices end among the levels that were fitted
 */
public record Decision(
    Choice best, List<Choice> choices, boolean marketInRange, boolean levelInRange) {

  /**
   * One allowed move, with values in today's money for the whole quantity.
   *
   * @param amount the rights used, the volume taken, or the change in a store's inventory
   * @param position the position afterwards, which is the closing level if there are levels
   * @param cash what this date pays; on the last date, with any penalty and end value
   * @param continuation the fitted value of what is left afterwards
   */
  public record Choice(double amount, double position, int leg, double cash, double continuation) {}
}
