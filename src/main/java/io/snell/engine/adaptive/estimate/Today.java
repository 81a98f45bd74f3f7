package io.snell.engine.adaptive.estimate;

import io.snell.engine.adaptive.martingale.Fit;
import io.snell.engine.adaptive.martingale.PathBlock;
import io.snell.engine.adaptive.martingale.Setting;
import io.snell.engine.adaptive.martingale.Surface;
import io.snell.engine.contract.Bellman;
import io.snell.engine.contract.Choices;
import io.snell.engine.contract.ContractState;
import io.snell.engine.contract.Moves;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;

/** Reads a fit's value today. */
final class Today {
  private final Setting setting;
  private final Choices choices;
  private final int basisFunctions;
  private final PathBlock path;
  private final Moves moves = new Moves();

  Today(Setting setting, Fit fit) {
    this.setting = setting;
    choices = fit.choices();
    basisFunctions = fit.basisFunctions();
    path = new PathBlock(setting, fit, 1);
  }

  int basisFunctions() {
    return basisFunctions;
  }

  /** Returns the value with fewer rights, by their number. */
  Map<Integer, Double> valueByRights() {
    Map<Integer, Double> byRights = new TreeMap<>();
    for (int state : setting.feasible(0)) {
      ContractState position = setting.states().describe(state);
      if (position.blockedDates() == 0) {
        byRights.put(position.rightsLeft(), value(state, move(state), 0, 0));
      }
    }
    return byRights;
  }

  /** Returns the index of the policy's move today, or 0 if today is no exercise date. */
  int move() {
    return move(choices.initial());
  }

  private int move(int node) {
    if (!isExerciseDate()) {
      return 0;
    }
    path.start(0);
    double reward = reward();
    return new Bellman(choices).choose(0, choices.position(0, node), reward, later(), moves);
  }

  /**
   * Returns the value if one factor started away from 0. Today's move is given, so that the value
   * has no kink where that move would change.
   */
  double value(int move, int factor, double start) {
    return value(choices.initial(), move, factor, start);
  }

  private double value(int node, int move, int factor, double start) {
    path.start(0);
    path.factors()[factor][0] += start;
    if (!isExerciseDate()) {
      return path.locate(0).continuation(node, 0);
    }
    double reward = reward();
    choices.list(0, choices.position(0, node), moves);
    return moves.cash(move, reward) + moves.continuation(move, later());
  }

  private double reward() {
    double[] reward = new double[1];
    path.rewards(0, new double[1][setting.model().assets()], reward);
    return reward[0];
  }

  private boolean isExerciseDate() {
    return setting.contract().times()[0] == 0;
  }

  private IntToDoubleFunction later() {
    Surface surface = setting.dates() > 1 ? path.enterAndLocate(1) : path.surface();
    return node -> surface.continuation(node, 0);
  }
}
