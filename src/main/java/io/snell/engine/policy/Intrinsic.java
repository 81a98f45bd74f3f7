package io.snell.engine.policy;

import io.snell.engine.ExerciseProblem;
import io.snell.engine.Problem;
import io.snell.engine.contract.Bellman;
import io.snell.engine.contract.Choices;
import io.snell.engine.contract.Contract;
import io.snell.engine.contract.LevelSpacing;
import io.snell.engine.contract.Moves;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The best schedule if every price simply followed its forward curve. With rights it is exact. With
 * real volumes it is planned on fine nodes and followed with the true level, so it is always
 * feasible, and its value is at most a trace below the best.
 *
 * @param value the schedule's total of discounted cash
 * @param amounts by date, the rights used, the volume taken, or the change in inventory
 * @param positions by date, the position after that move: the closing level, if there are levels
 */
public record Intrinsic(double value, double[] amounts, double[] positions) {
  /** Levels get as many cells as keep the moves tried to about this number, within these limits. */
  private static final double MOVES_TRIED = 5e6;

  private static final double FEWEST_CELLS = 48;
  private static final double MOST_CELLS = 1000;

  /** Plans along the reference model's expected prices. */
  public static Intrinsic of(Problem problem) {
    Contract contract = problem.contract();
    ExerciseProblem exercise = new ExerciseProblem(problem);
    double[] rewards =
        IntStream.range(0, contract.dates())
            .mapToDouble(
                date -> {
                  double[] forwards = problem.model().forwards(contract.times()[date]);
                  return exercise.rewards().atPrice(date, contract.underlying().of(forwards));
                })
            .toArray();
    Choices choices = exercise.choices(1);
    if (exercise.hasLevels()) {
      double cells = MOST_CELLS;
      while (cells > FEWEST_CELLS
          && contract.dates() * movesOnADate(exercise, cells) > MOVES_TRIED) {
        cells /= Math.sqrt(2);
      }
      choices = exercise.refined(choices, cells);
    }
    return new BackwardPlan(new Bellman(choices), rewards).follow();
  }

  private static double movesOnADate(ExerciseProblem exercise, double cells) {
    LevelSpacing.Layout layout = exercise.layout(cells);
    return layout.nodes() * exercise.spacing().moves(layout);
  }

  /** Keeps the values of every few dates, and works out those between again when it needs them. */
  private static final class BackwardPlan {
    /** With at most this many values in all, every date's are kept. */
    private static final long ALL_KEPT = 4_000_000;

    private final Bellman bellman;
    private final Choices choices;
    private final double[] rewards;
    private final Moves moves = new Moves();

    /** By date and node. */
    private final double[][] values;

    BackwardPlan(Bellman bellman, double[] rewards) {
      this.bellman = bellman;
      this.rewards = rewards;
      choices = bellman.choices();
      values = new double[rewards.length + 1][];
    }

    Intrinsic follow() {
      int dates = rewards.length;
      int stride = (long) dates * choices.width() <= ALL_KEPT ? 1 : (int) Math.sqrt(dates) + 1;
      values[dates] = new double[0];
      for (int date = dates - 1; date > 0; date--) {
        stepBack(date);
        if ((date + 1) % stride != 0 && date + 1 < dates) {
          values[date + 1] = null;
        }
      }
      double[] amounts = new double[dates];
      double[] positions = new double[dates];
      double total = 0;
      double position = choices.position(0, choices.initial());
      for (int date = 0; date < dates; date++) {
        restore(date + 1);
        double[] later = values[date + 1];
        int move = bellman.best(date, position, rewards[date], node -> later[node], moves);
        total += moves.cash(move, rewards[date]);
        amounts[date] = moves.amount(move);
        position = moves.position(move);
        positions[date] = position;
        values[date + 1] = null;
        if (moves.node(move) == Choices.FINISHED) {
          break;
        }
      }
      return new Intrinsic(total, amounts, positions);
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
      for (int node : choices.reachable(date)) {
        int move =
            bellman.best(date, choices.position(date, node), rewards[date], continuation, moves);
        values[date][node] =
            moves.cash(move, rewards[date]) + moves.continuation(move, continuation);
      }
    }
  }
}
