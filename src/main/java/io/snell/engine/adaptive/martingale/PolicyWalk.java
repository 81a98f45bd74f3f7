package io.snell.engine.adaptive.martingale;

import io.snell.engine.contract.Bellman;
import io.snell.engine.contract.Choices;
import io.snell.engine.contract.Moves;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Follows the fitted policy along a block of paths, with their true positions. For one thread. */
public final class PolicyWalk {
  /** Moves the paths across the period that ends on a date, holding the given positions. */
  @FunctionalInterface
  public interface Crossing {
    void cross(int date, Holdings held, double[] totals);
  }

  /**
   * What each lane did on one date. A lane that had finished has an amount of 0.
   *
   * @param amounts the rights used, the volume taken, or the change in inventory
   * @param perReward the derivative of the lane's cash by the date's reward
   * @param positions after the move
   * @param prices by lane and asset
   * @param finished whether nothing more can be earned or lost after the move
   */
  public record Actions(
      double[] amounts,
      double[] perReward,
      double[] positions,
      double[][] prices,
      boolean[] finished) {}

  /** Hears of each date's actions. */
  @FunctionalInterface
  public interface Observer {
    void acted(int date, Actions actions);
  }

  /** Many paths share a position, so the moves from so many are kept during a date. */
  private static final int LISTS = 128;

  private final Bellman bellman;
  private final PathBlock paths;
  private final Holdings held;
  private final Actions actions;
  private final Moves[] listed = new Moves[LISTS];
  private final double[] listedFrom = new double[LISTS];
  private final boolean[] finished;
  private final double[] rewards;
  private final double[] totals;
  private final IntToDoubleFunction continuation;
  private int lane;

  public PolicyWalk(Choices choices, PathBlock paths, int assets, int lanes) {
    bellman = new Bellman(choices);
    this.paths = paths;
    Arrays.setAll(listed, i -> new Moves());
    held = Holdings.allocate(lanes);
    finished = new boolean[lanes];
    actions =
        new Actions(
            new double[lanes],
            new double[lanes],
            new double[lanes],
            new double[lanes][assets],
            finished);
    rewards = new double[lanes];
    totals = new double[lanes];
    Surface surface = paths.surface();
    continuation = node -> surface.continuation(node, lane);
  }

  /** Returns by path the cash collected, plus whatever the crossings added. */
  public double[] run(long key, Crossing crossing) {
    return walk(key, crossing, null);
  }

  /** Does the same, but carries every path's prices on to the last date for an observer. */
  public double[] run(long key, Crossing crossing, Observer observer) {
    return walk(key, crossing, observer);
  }

  /** Returns whether a lane's total is final, so that later crossings no longer count. */
  public boolean hasFinished(int path) {
    return finished[path];
  }

  private double[] walk(long key, Crossing crossing, @Nullable Observer observer) {
    Choices choices = bellman.choices();
    double[] results = new double[totals.length];
    paths.start(key);
    Arrays.fill(held.nodes(), choices.initial());
    Arrays.fill(held.shares(), 0);
    Arrays.fill(actions.positions(), choices.position(0, choices.initial()));
    Arrays.fill(finished, false);
    Arrays.fill(totals, 0);
    int running = totals.length;
    for (int date = 0; observer == null ? goesOn(date, running) : date < choices.dates(); date++) {
      crossing.cross(date, held, totals);
      paths.rewards(date, actions.prices(), rewards);
      // After the last date no move leads to a node, so the surface is never asked.
      if (date + 1 < choices.dates()) {
        paths.enterAndLocate(date + 1);
      }
      running = act(date, results);
      if (observer != null) {
        observer.acted(date, actions);
      }
    }
    return results;
  }

  /** A path bets after it has finished too, and that must not depend on when the others finish. */
  private boolean goesOn(int date, int running) {
    return running > 0 || (paths.underhedge() != null && anyNode(date) != Choices.FINISHED);
  }

  /** Returns the first node that can be held on the way to a date, if there is one. */
  private int anyNode(int date) {
    int[] nodes = date < bellman.choices().dates() ? bellman.choices().reachable(date) : new int[0];
    return nodes.length > 0 ? nodes[0] : Choices.FINISHED;
  }

  /** Makes each running path's move, and returns how many still run. */
  private int act(int date, double[] results) {
    int[] nodes = held.nodes();
    int running = 0;
    Arrays.fill(listedFrom, Double.NaN);
    for (lane = 0; lane < nodes.length; lane++) {
      actions.amounts()[lane] = 0;
      actions.perReward()[lane] = 0;
      if (!finished[lane]) {
        double reward = rewards[lane];
        double position = actions.positions()[lane];
        Moves moves = movesFrom(date, position, nodes[lane] % LISTS);
        int move = bellman.chooseAmong(moves, date, position, reward, continuation);
        totals[lane] += moves.cash(move, reward);
        actions.amounts()[lane] = moves.amount(move);
        actions.perReward()[lane] = moves.perReward(move);
        actions.positions()[lane] = moves.position(move);
        nodes[lane] = moves.node(move);
        held.shares()[lane] = moves.share(move);
        if (nodes[lane] == Choices.FINISHED) {
          finished[lane] = true;
          results[lane] = totals[lane];
        } else {
          running++;
        }
      }
    }
    // A finished path keeps its lane, so that the random numbers stay those of the upper bound.
    int anyNode = running < nodes.length ? Math.max(anyNode(date + 1), 0) : 0;
    for (int i = 0; i < nodes.length; i++) {
      nodes[i] = finished[i] ? anyNode : nodes[i];
    }
    return running;
  }

  private Moves movesFrom(int date, double position, int list) {
    if (listedFrom[list] != position) {
      listedFrom[list] = position;
      bellman.choices().list(date, position, listed[list]);
    }
    return listed[list];
  }
}
