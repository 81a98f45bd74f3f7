package io.snell.engine.contract;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * The best choice on one date: the maximum over allowed numbers of rights of their reward, less any
 * shortfall cost, plus the value of the state they lead to.
 *
 * <p>With fitted continuation values this is the exercise policy and the fit's backward step. With
 * the values that one path goes on to realise, it is the dual recursion.
 *
 * @param shortfallCost the cost, in today's money, of each right missing after the last date
 */
public record Bellman(ContractStates states, double shortfallCost) {

  /** Returns what a choice pays on its date. */
  public double cash(int date, int state, int used, double reward) {
    return used * reward - shortfallCost * states.shortfall(date, state, used);
  }

  /** Returns the value of one choice, or negative infinity if it is forbidden. */
  public double value(
      int date, int state, int used, double reward, IntToDoubleFunction continuation) {
    int next = states.next(date, state, used);
    if (next == ContractStates.FORBIDDEN) {
      return Double.NEGATIVE_INFINITY;
    }
    return cash(date, state, used, reward) + (next >= 0 ? continuation.applyAsDouble(next) : 0);
  }

  /**
   * Returns the best number of rights to use, the smallest in a tie. Where nothing is owed, a right
   * is never spent on a reward of zero or less, whatever noise in the continuation values suggests.
   */
  public int choose(int date, int state, double reward, IntToDoubleFunction continuation) {
    if (reward <= 0 && !states.owes(state)) {
      return 0;
    }
    int best = -1;
    double bestValue = Double.NEGATIVE_INFINITY;
    for (int used = 0; used <= states.mostUsable(state); used++) {
      if (states.next(date, state, used) != ContractStates.FORBIDDEN) {
        double value = value(date, state, used, reward, continuation);
        if (best < 0 || value > bestValue) {
          best = used;
          bestValue = value;
        }
      }
    }
    return best;
  }

  /**
   * Writes the best choice's value at each of {@code size} points.
   *
   * @param continuation by next state and point; only the rows of this state's successors are read
   */
  public void maximum(
      int date, int state, double[] rewards, double[][] continuation, double[] best, int size) {
    Arrays.fill(best, 0, size, Double.NEGATIVE_INFINITY);
    for (int used = 0; used <= states.mostUsable(state); used++) {
      int next = states.next(date, state, used);
      double count = used;
      if (next >= 0) {
        double[] later = continuation[next];
        for (int i = 0; i < size; i++) {
          best[i] = Math.max(best[i], count * rewards[i] + later[i]);
        }
      } else if (next == ContractStates.FINISHED) {
        double cost = shortfallCost * states.shortfall(date, state, used);
        for (int i = 0; i < size; i++) {
          best[i] = Math.max(best[i], count * rewards[i] - cost);
        }
      }
    }
  }
}
