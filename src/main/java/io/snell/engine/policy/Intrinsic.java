package io.snell.engine.policy;

import io.snell.engine.control.Bellman;
import io.snell.engine.control.Choices;
import io.snell.engine.control.Moves;
import io.snell.engine.control.Positions;
import io.snell.engine.math.Lanes;
import io.snell.engine.problem.Hedge;
import io.snell.engine.problem.PreparedProblem;
import io.snell.engine.problem.Problem;
import io.snell.engine.product.Forwards;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;

/**
 * The best schedule if the prices were known. With rights it is exact. With real volumes it is
 * planned on fine nodes and followed with the true level, so it is always feasible, and its value
 * is at most a trace below the best.
 *
 * @param value the schedule's total of discounted cash, without that of any hedge
 * @param amounts by date, and 0 before the first, the rights used, the volume taken, or the change
 *     in inventory
 * @param positions by date, the position after that move: the closing level, if there are levels
 * @param slopes by date and price, the derivative of the schedule's cash
 */
public record Intrinsic(double value, double[] amounts, double[] positions, double[][] slopes) {
  /** Levels get as many cells as keep the moves tried to about this number, within these limits. */
  private static final double MOVES_TRIED = 5e6;

  private static final double FEWEST_CELLS = 48;
  private static final double MOST_CELLS = 1000;

  /** Plans from today's position, along the reference model's expected prices. */
  public static Intrinsic of(PreparedProblem prepared) {
    Choices today = prepared.positions().choices(1);
    double[] times = prepared.product().times();
    return of(
        prepared,
        0,
        today.position(0, today.initial()),
        date -> prepared.market().forwards(times[date]));
  }

  /** Returns a problem whose forwards also sell what its intrinsic schedule delivers. */
  public static Problem hedged(Problem problem) {
    Hedge hedge = problem.hedge();
    double[][] slopes = of(PreparedProblem.of(problem)).slopes();
    Forwards whole = hedge.forwards().orElseThrow().offsetting(slopes);
    return problem.with(new Hedge(Optional.of(whole), hedge.factors()));
  }

  /** Plans from a position on any date from which the terms can be met, along prices by date. */
  public static Intrinsic of(
      PreparedProblem prepared, int first, double position, IntFunction<double[]> prices) {
    double[][] legs = prepared.rewards().allocate(prepared.dates());
    for (int date = first; date < prepared.dates(); date++) {
      prepared.rewards().atPrices(date, prices.apply(date), legs, date);
    }
    double cells = MOST_CELLS;
    while (cells > FEWEST_CELLS
        && prepared.dates() * movesOnADate(prepared.positions().size(cells)) > MOVES_TRIED) {
      cells /= Math.sqrt(2);
    }
    Choices choices = prepared.positions().ahead(first, position, cells);
    boolean fromToday = first == 0 && position == choices.position(0, choices.initial());
    return new BackwardPlan(choices, legs, fromToday).follow(first, position, prepared, prices);
  }

  private static double movesOnADate(Positions.Size size) {
    return size.nodes() * size.moves();
  }

  /** Keeps the values of every few dates, and works out those between again when it needs them. */
  private static final class BackwardPlan {
    /** With at most this many values in all, every date's are kept. */
    private static final long ALL_KEPT = 4_000_000;

    private final Bellman bellman;
    private final Choices choices;
    private final double[][] legs;
    private final boolean fromToday;
    private final Moves moves = new Moves();

    /** By date and node. */
    private final double[][] values;

    BackwardPlan(Choices choices, double[][] legs, boolean fromToday) {
      this.choices = choices;
      this.legs = legs;
      this.fromToday = fromToday;
      bellman = new Bellman(choices);
      values = new double[choices.dates() + 1][];
    }

    Intrinsic follow(
        int first, double start, PreparedProblem prepared, IntFunction<double[]> prices) {
      int dates = choices.dates();
      int stride = (long) dates * choices.width() <= ALL_KEPT ? 1 : (int) Math.sqrt(dates) + 1;
      values[dates] = new double[0];
      for (int date = dates - 1; date > first; date--) {
        stepBack(date);
        if ((date + 1) % stride != 0 && date + 1 < dates) {
          values[date + 1] = null;
        }
      }
      double[] amounts = new double[dates];
      double[] positions = new double[dates];
      double[][] slopes = new double[dates][prepared.assets()];
      double total = 0;
      double position = start;
      for (int date = first; date < dates; date++) {
        restore(date + 1);
        double[] later = values[date + 1];
        int move = bellman.best(date, position, legs, date, node -> later[node], moves);
        total += moves.cash(move, legs, date);
        amounts[date] = moves.amount(move);
        prepared
            .rewards()
            .legs()
            .get(moves.leg(move))
            .gradient(date, prices.apply(date), slopes[date]);
        Lanes.set(slopes[date], moves.multiple(move), slopes[date], prepared.assets());
        position = moves.position(move);
        positions[date] = position;
        values[date + 1] = null;
        if (moves.node(move) == Choices.FINISHED) {
          break;
        }
      }
      return new Intrinsic(total, amounts, positions, slopes);
    }

    private void restore(int date) {
      int known = date;
      while (values[known] == null) {
        known++;
      }
      for (int earlier = known - 1; earlier >= date; earlier--) {
        stepBack(earlier);
      }
    }

    private void stepBack(int date) {
      double[] later = values[date + 1];
      IntToDoubleFunction continuation = node -> later[node];
      values[date] = new double[choices.width()];
      for (int node : fromToday ? choices.reachable(date) : choices.nodes(date)) {
        int move =
            bellman.best(date, choices.position(date, node), legs, date, continuation, moves);
        values[date][node] = moves.cash(move, legs, date) + moves.continuation(move, continuation);
      }
    }
  }
}
