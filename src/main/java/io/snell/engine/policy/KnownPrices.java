package io.snell.engine.policy;

import io.snell.engine.control.Bellman;
import io.snell.engine.control.Choices;
import io.snell.engine.control.Moves;
import io.snell.engine.control.Positions;
import io.snell.engine.problem.PreparedProblem;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Finds the best moves when the prices of some dates are known. With rights they are exact. With
 * real volumes they are planned on fine nodes and followed with the true level, so they are always
 * feasible, and their value is at most a trace below the best. For one thread.
 */
public final class KnownPrices {
  /**
   * A move on each of some consecutive dates.
   *
   * @param value their total of discounted cash, without that of any hedge
   */
  public record Plan(List<Move> moves, double value) {
    public Move on(int date) {
      return moves.get(date - moves.get(0).date());
    }

    public Move last() {
      return moves.get(moves.size() - 1);
    }
  }

  /** Levels get as many cells as keep the moves tried to about this number, within these limits. */
  private static final double MOVES_TRIED = 5e6;

  private static final double FEWEST_CELLS = 48;
  private static final double MOST_CELLS = 1000;

  /** With at most this many values in all, every date's are kept. */
  private static final long ALL_KEPT = 4_000_000;

  private final PreparedProblem prepared;
  private final Choices choices;
  private final Bellman bellman;
  private final boolean fromToday;
  private final Moves moves = new Moves();

  /** Prepares for all that can follow a position on a date, from which the terms can be met. */
  public KnownPrices(PreparedProblem prepared, int date, double position) {
    this.prepared = prepared;
    double cells = MOST_CELLS;
    while (cells > FEWEST_CELLS
        && prepared.dates() * movesOnADate(prepared.positions().size(cells)) > MOVES_TRIED) {
      cells /= Math.sqrt(2);
    }
    choices = prepared.positions().ahead(date, position, cells);
    bellman = new Bellman(choices);
    fromToday = date == 0 && position == choices.position(0, choices.initial());
  }

  private static double movesOnADate(Positions.Size size) {
    return size.nodes() * size.moves();
  }

  /**
   * Plans the dates from the first up to, but not, the end.
   *
   * @param after the value of each position that the last of them can lead to
   */
  public Plan plan(
      int first,
      int end,
      double position,
      IntFunction<double[]> prices,
      DoubleUnaryOperator after) {
    double[][] legs = prepared.rewards().allocate(end - first);
    for (int date = first; date < end; date++) {
      prepared.rewards().atPrices(date, prices.apply(date), legs, date - first);
    }
    return new BackwardPlan(first, end, legs, after).follow(position);
  }

  private int[] nodes(int date) {
    return fromToday ? choices.reachable(date) : choices.nodes(date);
  }

  /** Keeps the values of every few dates, and works out those between again when it needs them. */
  private final class BackwardPlan {
    private final int first;
    private final int count;
    private final double[][] legs;

    /** By date from the first, and by node. */
    private final double[][] values;

    BackwardPlan(int first, int end, double[][] legs, DoubleUnaryOperator after) {
      this.first = first;
      this.legs = legs;
      count = end - first;
      values = new double[count + 1][];
      values[count] = new double[choices.width()];
      for (int node : end < choices.dates() ? nodes(end) : new int[0]) {
        values[count][node] = after.applyAsDouble(choices.position(end, node));
      }
      int stride = (long) count * choices.width() <= ALL_KEPT ? 1 : (int) Math.sqrt(count) + 1;
      for (int i = count - 1; i > 0; i--) {
        stepBack(i);
        if ((i + 1) % stride != 0 && i + 1 < count) {
          values[i + 1] = null;
        }
      }
    }

    Plan follow(double start) {
      List<Move> chosen = new ArrayList<>();
      double total = 0;
      double position = start;
      for (int i = 0; i < count && position != Choices.FINISHED; i++) {
        restore(i + 1);
        double[] later = values[i + 1];
        int move = bellman.best(first + i, position, legs, i, node -> later[node], moves);
        total += moves.cash(move, legs, i);
        chosen.add(Move.of(first + i, moves, move));
        position = moves.position(move);
        values[i + 1] = null;
      }
      IntStream.range(first + chosen.size(), first + count)
          .mapToObj(Move::finished)
          .forEach(chosen::add);
      return new Plan(chosen, total);
    }

    private void restore(int index) {
      int known = index;
      while (values[known] == null) {
        known++;
      }
      for (int earlier = known - 1; earlier >= index; earlier--) {
        stepBack(earlier);
      }
    }

    private void stepBack(int i) {
      int date = first + i;
      double[] later = values[i + 1];
      IntToDoubleFunction continuation = node -> later[node];
      values[i] = new double[choices.width()];
      for (int node : nodes(date)) {
        int move = bellman.best(date, choices.position(date, node), legs, i, continuation, moves);
        values[i][node] = moves.cash(move, legs, i) + moves.continuation(move, continuation);
      }
    }
  }
}
