package io.snell.engine.policy;

import io.snell.engine.control.Bellman;
import io.snell.engine.control.Choices;
import io.snell.engine.control.Moves;
import io.snell.engine.fit.basis.Basis;
import io.snell.engine.fit.basis.FitStep;
import io.snell.engine.market.filter.FactorLaw;
import io.snell.engine.math.Matrices;
import io.snell.engine.problem.PreparedProblem;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The fitted policy on one date.
 *
 * <p>Where the factors are not known, every set that their law allows gives the same price, and so
 * the same cash. The move with the best expected value is then the Bellman step on continuation
 * values that are averaged over that law.
 */
public final class DatePolicy {
  /** One market on this date: its legs in one lane, and the value of each of the next nodes. */
  record Outlook(
      double price, double[][] legs, IntToDoubleFunction continuation, boolean inRange) {}

  private final PreparedProblem prepared;
  private final Bellman bellman;
  private final int date;
  private final @Nullable FitStep step;
  private final float[][] components;

  /** By node of the next date, its row in the step. */
  private final int[] rows;

  /** By limit on use, what is left; null if the holder pays the fees instead. */
  private final double @Nullable [] left;

  DatePolicy(
      PreparedProblem prepared,
      Choices choices,
      int date,
      @Nullable FitStep step,
      double @Nullable [] left) {
    this.left = left;
    this.prepared = prepared;
    this.date = date;
    this.step = step;
    Choices.Stored stored =
        step == null
            ? new Choices.Stored(choices, new int[0])
            : choices.asStored(date + 1, new Choices.Rows(step.states(), step.levels()));
    bellman = new Bellman(stored.choices());
    rows = stored.rowOfNode();
    components = step == null ? new float[0][] : step.components();
  }

  /** Returns the choice in a position from which the terms can be met. */
  public Decision decide(double position, FactorLaw law) {
    Outlook market = market(law);
    if (isFinished(position)) {
      Decision.Choice nothing = new Decision.Choice(0, position, 0, 0, 0);
      return new Decision(nothing, List.of(nothing), market.inRange(), true);
    }
    Moves moves = new Moves();
    int best = choose(position, market, moves);
    IntStream shown =
        !prepared.positions().interpolates()
            ? IntStream.range(0, moves.size())
            : IntStream.of(0, moves.smallest(), best, moves.size() - 1).distinct().sorted();
    return new Decision(
        choice(moves, best, market),
        shown.mapToObj(move -> choice(moves, move, market)).toList(),
        market.inRange(),
        endsAmongNodes(moves));
  }

  /** Returns that choice alone. */
  public Move move(double position, FactorLaw law) {
    Moves moves = new Moves();
    return isFinished(position)
        ? Move.finished(date)
        : Move.of(date, moves, choose(position, market(law), moves));
  }

  /** Returns whether a market lies in the range that was fitted. */
  public boolean covers(FactorLaw law) {
    return market(law).inRange();
  }

  /** Returns the fit's value of each position that this date's move can lead to. */
  public DoubleUnaryOperator valueAfter(FactorLaw law) {
    return valueAfter(market(law));
  }

  DoubleUnaryOperator valueAfter(Outlook market) {
    IntToDoubleFunction byNode = market.continuation();
    return step == null || step.levels().length == 0
        ? position -> isFinished(position) ? 0 : byNode.applyAsDouble((int) position)
        : between(step.levels(), byNode);
  }

  /** Returns the function of a level that is linear between some nodes, and beyond them. */
  static DoubleUnaryOperator between(double[] levels, IntToDoubleFunction byNode) {
    if (levels.length == 1) {
      return level -> byNode.applyAsDouble(0);
    }
    return level -> {
      int node = Choices.cellOf(levels, level, levels.length - 2);
      double below = byNode.applyAsDouble(node);
      double share = (level - levels[node]) / (levels[node + 1] - levels[node]);
      return below + share * (byNode.applyAsDouble(node + 1) - below);
    };
  }

  private static Decision.Choice choice(Moves moves, int move, Outlook market) {
    return new Decision.Choice(
        moves.amount(move),
        moves.position(move),
        moves.leg(move),
        moves.cash(move, market.legs(), 0),
        moves.continuation(move, market.continuation()));
  }

  private boolean endsAmongNodes(Moves moves) {
    if (step == null || step.levels().length == 0) {
      return true;
    }
    double[] levels = step.levels();
    return moves.position(0) >= levels[0]
        && moves.position(moves.size() - 1) <= levels[levels.length - 1];
  }

  /** Returns whether a position is that of a contract with no rights left to use. */
  boolean isFinished(double position) {
    return position == Choices.FINISHED;
  }

  /** Lists the moves from a position, by rising amount. */
  void list(double position, Moves moves) {
    bellman.choices().list(date, position, moves);
  }

  /** Lists the moves from a position, and returns the policy's. */
  int choose(double position, Outlook market, Moves moves) {
    Choices choices = bellman.choices();
    if (left == null) {
      list(position, moves);
    } else {
      choices.rationing().list(choices, date, position, left, market.legs()[0][0], moves);
    }
    return bellman.chooseAmong(moves, date, position, market.legs(), 0, market.continuation());
  }

  Outlook market(FactorLaw law) {
    double[][] prices = {law.prices()};
    double[][] legs = prepared.rewards().allocate(1);
    if (prices[0].length > 0) {
      prepared.rewards().atPrices(date, prices[0], legs, 0);
    } else {
      prices[0] = new double[prepared.assets()];
      prepared.rewards().at(date, Matrices.transposed(new double[][] {law.mean()}), prices, legs);
    }
    double price = prepared.product().underlying().of(prices[0]);
    FitStep fit = step;
    if (fit == null) {
      return new Outlook(price, legs, node -> 0, true);
    }
    double[] weights = law.weights();
    Basis.Row[] points = new Basis.Row[weights.length];
    double chanceInRange = 0;
    for (int i = 0; i < points.length; i++) {
      points[i] = fit.basis().at(law.points()[i]);
      chanceInRange += points[i].inRange() ? weights[i] : 0;
    }
    return new Outlook(price, legs, continuation(fit, points, weights), chanceInRange > 0.5);
  }

  /** A fit of full rank can have thousands of rows, so only those that a move needs are valued. */
  private IntToDoubleFunction continuation(FitStep fit, Basis.Row[] points, double[] weights) {
    if (fit.weights().length == 0) {
      return node -> mean(components[rows[node]], points, weights);
    }
    double[] values = new double[components.length];
    Arrays.setAll(values, component -> mean(components[component], points, weights));
    return node -> fit.valueOf(rows[node], values);
  }

  private static double mean(float[] coefficients, Basis.Row[] points, double[] weights) {
    double sum = 0;
    for (int i = 0; i < points.length; i++) {
      sum += weights[i] * points[i].dot(coefficients);
    }
    return sum;
  }
}
