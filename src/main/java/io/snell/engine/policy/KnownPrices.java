package io.snell.engine.policy;

import io.snell.engine.control.Bellman;
import io.snell.engine.control.Choices;
import io.snell.engine.control.Moves;
import io.snell.engine.control.Positions;
import io.snell.engine.control.Rationing;
import io.snell.engine.problem.PreparedProblem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the best moves when the prices of some dates are known. With rights they are exact. With
 * real volumes they are planned on fine nodes and followed with the true level, so they are always
 * feasible, and their value is at most a trace below the best. Under limits on use it can be lower
 * by about a hundredth. For one thread.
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
  }

  /** Levels get as many cells as keep the moves tried to about this number, within these limits. */
  private static final double MOVES_TRIED = 5e6;

  private static final double FEWEST_CELLS = 48;
  private static final double MOST_CELLS = 1000;

  private static final int ROUNDS_FOR_TWO_LIMITS = 5;

  /** With at most this many values in all, every date's are kept. */
  private static final long ALL_KEPT = 4_000_000;

  private final PreparedProblem prepared;
  private final Choices choices;
  private final @Nullable Steering steering;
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
    int limits = choices.rationing().rations().size();
    double effort = MOVES_TRIED * (limits == 1 ? 2 : 0.4);
    steering = limits == 0 ? null : new Steering(prepared, date, position, effort);
    fromToday = date == 0 && position == choices.position(0, choices.initial());
  }

  private static double movesOnADate(Positions.Size size) {
    return size.nodes() * size.moves();
  }

  /**
   * Plans the dates from the first up to, but not, the end.
   *
   * @param left by limit on use, on the way to the first
   * @param after the value of each position that the last of them can lead to
   * @param given the fees that went into that value, and the worth of what is then left
   */
  public Plan plan(
      int first,
      int end,
      double position,
      double[] left,
      IntFunction<double[]> prices,
      DoubleUnaryOperator after,
      Rationing given) {
    double[][] legs = prepared.rewards().allocate(end - first);
    for (int date = first; date < end; date++) {
      prepared.rewards().atPrices(date, prices.apply(date), legs, date - first);
    }
    Rationing fees =
        end < choices.dates() ? given : given.charging(each -> new double[each.fees().length]);
    BackwardPlan plan = new BackwardPlan(first, end, legs, after, fees);
    if (steering == null) {
      return plan.follow(position, left.clone(), given);
    }
    // Fees that are about right leave the coarse nodes little to do. A fit's must stay as they are.
    int rounds = end < choices.dates() ? 1 : left.length == 1 ? 2 : ROUNDS_FOR_TWO_LIMITS;
    List<Plan> plans = new ArrayList<>();
    while (true) {
      Rationing steered =
          steering.steer(
              plan.bellman.choices().rationing(), first, end, position, left, plan::known);
      plans.add(plan.follow(position, left.clone(), steered));
      if (plans.size() == rounds) {
        return Collections.max(plans, Comparator.comparingDouble(Plan::value));
      }
      plan = new BackwardPlan(first, end, legs, after, steered.recharged(plans.size()));
    }
  }

  private int[] nodes(int date) {
    return fromToday ? choices.reachable(date) : choices.nodes(date);
  }

  /** Keeps the values of every few dates, and works out those between again when it needs them. */
  private final class BackwardPlan {
    private final Bellman bellman;
    private final int first;
    private final int count;
    private final double[][] legs;

    /** By date from the first, and by node. */
    private final double[][] values;

    BackwardPlan(int first, int end, double[][] legs, DoubleUnaryOperator after, Rationing fees) {
      bellman = new Bellman(choices.with(fees));
      this.first = first;
      this.legs = legs;
      count = end - first;
      values = new double[count + 1][];
      values[count] = new double[choices.width()];
      for (int node : end < choices.dates() ? nodes(end) : new int[0]) {
        values[count][node] = after.applyAsDouble(choices.position(end, node));
      }
      int stride =
          (long) count * choices.width() <= ALL_KEPT || steering != null
              ? 1
              : (int) Math.sqrt(count) + 1;
      for (int i = count - 1; i > 0; i--) {
        stepBack(i);
        if ((i + 1) % stride != 0 && i + 1 < count) {
          values[i + 1] = null;
        }
      }
    }

    /** Returns a date's one market. */
    Steering.Cases known(int date) {
      double[][] own =
          Arrays.stream(legs).map(leg -> new double[] {leg[date - first]}).toArray(double[][]::new);
      double[] later = values[date - first + 1];
      double[] levels = date + 1 < choices.dates() ? choices.positions(date + 1) : new double[1];
      return new Steering.Cases(
          List.of(new Steering.Case(own, DatePolicy.between(levels, node -> later[node]))), 0);
    }

    Plan follow(double start, double[] left, Rationing steered) {
      List<Move> chosen = new ArrayList<>();
      double total = 0;
      double position = start;
      for (int i = 0; i < count && position != Choices.FINISHED; i++) {
        restore(i + 1);
        double[] later = values[i + 1];
        steered.list(choices, first + i, position, left, legs[0][i], moves);
        int move = bellman.bestAmong(moves, first + i, position, legs, i, node -> later[node]);
        steered.spend(first + i, moves.use(move), left);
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
