package io.snell.engine.estimate;

import io.snell.engine.bound.martingale.PathBlock;
import io.snell.engine.control.Bellman;
import io.snell.engine.control.Choices;
import io.snell.engine.control.Moves;
import io.snell.engine.fit.Fit;
import io.snell.engine.fit.Surface;
import io.snell.engine.problem.PreparedProblem;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;

/** Reads a fit's value today. */
final class ValueToday {
  private final PreparedProblem prepared;
  private final Choices choices;
  private final int basisFunctions;
  private final PathBlock path;
  private final Moves moves = new Moves();

  ValueToday(PreparedProblem prepared, Fit fit) {
    this.prepared = prepared;
    choices = fit.choices();
    basisFunctions = fit.basisFunctions();
    path = new PathBlock(prepared, fit, 1);
  }

  int basisFunctions() {
    return basisFunctions;
  }

  /** Returns the value with fewer rights, by their number. */
  Map<Integer, Double> valueByRights() {
    Map<Integer, Double> byRights = new TreeMap<>();
    prepared
        .positions()
        .smallerHoldings()
        .forEach((uses, node) -> byRights.put(uses, value(node, move(node), 0, 0)));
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
    double[][] legs = legs();
    return new Bellman(choices).choose(0, choices.position(0, node), legs, 0, later(), moves);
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
    double[][] legs = legs();
    choices.list(0, choices.position(0, node), moves);
    double[] value = {moves.cash(move, legs, 0) + moves.continuation(move, later())};
    prepared.rewards().addForwards(legs, value, 1);
    return value[0];
  }

  private double[][] legs() {
    double[][] legs = prepared.rewards().allocate(1);
    path.rewards(0, new double[1][prepared.assets()], legs);
    return legs;
  }

  private boolean isExerciseDate() {
    return prepared.product().times()[0] == 0;
  }

  private IntToDoubleFunction later() {
    Surface surface = prepared.dates() > 1 ? path.enterAndLocate(1) : path.surface();
    return node -> surface.continuation(node, 0);
  }
}
