package io.snell.engine.policy;

import io.snell.engine.control.Choices;
import io.snell.engine.control.Moves;
import io.snell.engine.math.Lanes;
import io.snell.engine.problem.PreparedProblem;

/**
 * A move that was chosen, and whose cash can be found at any prices.
 *
 * @param amount the rights used, the volume taken, or the change in a store's inventory
 * @param position the position afterwards, which is the closing level if there are levels
 * @param use what it counts for against limits on use
 */
public record Move(
    int date, double amount, double position, int leg, double multiple, double fixed, double use) {
  static Move of(int date, Moves moves, int move) {
    return new Move(
        date,
        moves.amount(move),
        moves.position(move),
        moves.leg(move),
        moves.multiple(move),
        moves.fixed(move),
        moves.use(move));
  }

  /** Returns the move of a holder who has nothing left to do. */
  static Move finished(int date) {
    return new Move(date, 0, Choices.FINISHED, 0, 0, 0, 0);
  }

  public double cash(PreparedProblem prepared, double[] prices) {
    return multiple * prepared.rewards().legs().get(leg).value(date, prices) + fixed;
  }

  /** Returns by price the volume whose sale forward makes the cash stand still at these prices. */
  public double[] delivered(PreparedProblem prepared, double[] prices) {
    double[] volumes = new double[prices.length];
    prepared.rewards().legs().get(leg).gradient(date, prices, volumes);
    double discount = prepared.market().rates().discount(prepared.product().paymentTimes()[date]);
    Lanes.set(volumes, multiple / discount, volumes, volumes.length);
    return volumes;
  }
}
