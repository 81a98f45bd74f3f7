package io.snell.engine.control;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * The best choice on one date: the maximum, over the allowed moves, of their cash plus the value of
 * the position that they lead to.
 *
 * <p>With fitted continuation values this is the exercise policy and the fit's backward step. With
 * the values that one path goes on to realise it is the dual recursion, and along the forward curve
 * it gives the intrinsic value. Every method takes the legs' values by leg and lane, and leaves the
 * moves that it tried in {@code moves}.
 */
public record Bellman(Choices choices) {
  /** Coefficients are kept as floats, which blur a value by about this share of it. */
  private static final double ROUNDING = 3e-7;

  /** The most that holding in near ties can cost over a contract's life, as a share of its cash. */
  private static final double COST_OF_TIES = 1e-4;

  /**
   * Returns the policy's move, given the values of the next date's nodes. Ties hold: a move must
   * beat the smallest one by more than rounding and a sliver of the cash that it changes.
   */
  public int choose(
      int date,
      double position,
      double[][] legs,
      int lane,
      IntToDoubleFunction continuation,
      Moves moves) {
    choices.list(date, position, moves);
    return chooseAmong(moves, date, position, legs, lane, continuation);
  }

  /** Does the same with the position's moves already listed. */
  public int chooseAmong(
      Moves moves,
      int date,
      double position,
      double[][] legs,
      int lane,
      IntToDoubleFunction continuation) {
    int smallest = moves.smallest();
    if (moves.size() == 1 || choices.waits(date, position, legs, lane)) {
      return smallest;
    }
    double idleCash = moves.cash(smallest, legs, lane);
    double idle = moves.continuation(smallest, continuation);
    int best = smallest;
    double bestGain = ROUNDING * Math.abs(idle);
    double sliver = COST_OF_TIES / choices.dates();
    for (int move = 0; move < moves.size(); move++) {
      if (move != smallest) {
        double cash = moves.cash(move, legs, lane) - idleCash;
        double gain =
            cash - sliver * Math.abs(cash) + moves.continuation(move, continuation) - idle;
        if (gain > bestGain) {
          best = move;
          bestGain = gain;
        }
      }
    }
    return best;
  }

  /** Returns the best move if the later prices are known, and the smallest in a tie. */
  public int best(
      int date,
      double position,
      double[][] legs,
      int lane,
      IntToDoubleFunction continuation,
      Moves moves) {
    choices.list(date, position, moves);
    return bestAmong(moves, date, position, legs, lane, continuation);
  }

  /** Does the same with the position's moves already listed. */
  public int bestAmong(
      Moves moves,
      int date,
      double position,
      double[][] legs,
      int lane,
      IntToDoubleFunction continuation) {
    int best = moves.smallest();
    if (choices.gainsNothing(date, position, legs, lane)) {
      return best;
    }
    double bestValue = moves.cash(best, legs, lane) + moves.continuation(best, continuation);
    double tie = 1e-13 * Math.abs(bestValue);
    for (int move = 0; move < moves.size(); move++) {
      double value = moves.cash(move, legs, lane) + moves.continuation(move, continuation);
      if (value > bestValue + tie) {
        best = move;
        bestValue = value;
      }
    }
    return best;
  }

  /**
   * Writes the best move's value from a node, at each of {@code size} points.
   *
   * @param later by next node and point; only the rows that this node's moves lead to are read
   */
  public void maximum(
      int date, int node, double[][] legs, double[][] later, double[] best, int size, Moves moves) {
    choices.list(date, choices.position(date, node), moves);
    maximum(moves, legs, later, best, size);
  }

  /** Writes the best value among moves that are already listed. */
  public static void maximum(
      Moves moves, double[][] legs, double[][] later, double[] best, int size) {
    Arrays.fill(best, 0, size, Double.NEGATIVE_INFINITY);
    for (int move = 0; move < moves.size(); move++) {
      int next = moves.node(move);
      double[] rewards = legs[moves.leg(move)];
      double count = moves.multiple(move);
      double fixed = moves.fixed(move);
      double share = moves.share(move);
      if (next == Choices.FINISHED) {
        improve(best, count, rewards, fixed, size);
      } else if (share == 0) {
        improve(best, count, rewards, fixed, later[next], size);
      } else {
        improve(best, count, rewards, fixed, later[next], share, later[next + 1], size);
      }
    }
  }

  private static void improve(double[] best, double count, double[] rewards, double fixed, int n) {
    for (int i = 0; i < n; i++) {
      best[i] = Math.max(best[i], count * rewards[i] + fixed);
    }
  }

  private static void improve(
      double[] best, double count, double[] rewards, double fixed, double[] later, int n) {
    for (int i = 0; i < n; i++) {
      best[i] = Math.max(best[i], count * rewards[i] + fixed + later[i]);
    }
  }

  private static void improve(
      double[] best,
      double count,
      double[] rewards,
      double fixed,
      double[] below,
      double share,
      double[] above,
      int n) {
    double rest = 1 - share;
    for (int i = 0; i < n; i++) {
      best[i] = Math.max(best[i], count * rewards[i] + fixed + rest * below[i] + share * above[i]);
    }
  }
}
