package io.snell.engine.control;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * A holder on each of a block of paths, who follows a fitted policy with the true position. Every
 * method's lower bound, and every estimate from paths, moves its holders here. For one thread.
 */
public final class Holders {
  /** The fitted value, in a lane, of holding one of the next date's nodes. */
  @FunctionalInterface
  public interface Continuation {
    double of(int node, int lane);
  }

  /** Many paths share a position, so the moves from so many are kept during a date. */
  private static final int LISTS = 128;

  /** An odd number near 2³² over the golden ratio, which spreads the bits of an amount. */
  private static final int SCATTER = 0x9E3779B9;

  /** By lane: the position, the node at or below it, and the weight of the node after that. */
  public final double[] positions;

  public final int[] nodes;
  public final double[] shares;

  /** By lane, the last move's amount, its leg and its multiple of that; no amount once finished. */
  public final double[] amounts;

  public final int[] legs;
  public final double[] multiples;

  /** By lane: the cash so far, to which callers may add, and that total when the lane finished. */
  public final double[] totals;

  public final double[] results;
  public final boolean[] finished;

  private final Bellman bellman;
  private final Moves[] listed = new Moves[LISTS];
  private final double[] listedFrom = new double[LISTS];
  private final int[] listedIn = new int[LISTS];
  private final Rationing rationing;

  /** By lane, or by list, and then by limit on use: what is left. */
  private final double[][] left;

  private final double[][] listedWith;
  private int lane;

  /** Makes holders who all hold node 0. */
  public Holders(Choices choices, int lanes) {
    bellman = new Bellman(choices);
    positions = new double[lanes];
    nodes = new int[lanes];
    shares = new double[lanes];
    amounts = new double[lanes];
    legs = new int[lanes];
    multiples = new double[lanes];
    totals = new double[lanes];
    results = new double[lanes];
    finished = new boolean[lanes];
    Arrays.setAll(listed, i -> new Moves());
    rationing = choices.rationing();
    left = new double[lanes][0];
    listedWith = new double[LISTS][rationing.rations().size()];
  }

  /** Puts every holder on one of today's nodes. */
  public void start(int node) {
    Arrays.fill(nodes, node);
    Arrays.fill(shares, 0);
    Arrays.fill(positions, bellman.choices().position(0, node));
    Arrays.fill(finished, false);
    Arrays.fill(totals, 0);
    Arrays.setAll(left, i -> rationing.today());
  }

  /** Makes each holder's move, given the legs by leg and lane, and returns how many still run. */
  public int act(int date, double[][] values, Continuation continuation) {
    IntToDoubleFunction inLane = node -> continuation.of(node, lane);
    int running = 0;
    Arrays.fill(listedFrom, Double.NaN);
    for (lane = 0; lane < nodes.length; lane++) {
      amounts[lane] = 0;
      multiples[lane] = 0;
      if (!finished[lane]) {
        Moves moves = movesFrom(date, positions[lane], left[lane], values[0][lane]);
        int move = bellman.chooseAmong(moves, date, positions[lane], values, lane, inLane);
        totals[lane] += moves.cash(move, values, lane);
        results[lane] = totals[lane];
        amounts[lane] = moves.amount(move);
        rationing.spend(date, moves.use(move), left[lane]);
        legs[lane] = moves.leg(move);
        multiples[lane] = moves.multiple(move);
        positions[lane] = moves.position(move);
        nodes[lane] = moves.node(move);
        shares[lane] = moves.share(move);
        finished[lane] = nodes[lane] == Choices.FINISHED;
        running += finished[lane] ? 0 : 1;
      }
    }
    // A finished path keeps its lane, so that the random numbers stay those of the upper bound.
    int anyNode = running < nodes.length ? Math.max(anyNode(date + 1), 0) : 0;
    for (int i = 0; i < nodes.length; i++) {
      nodes[i] = finished[i] ? anyNode : nodes[i];
    }
    return running;
  }

  /** Returns the first node that can be held on the way to a date, or else FINISHED. */
  public int anyNode(int date) {
    int[] held = date < bellman.choices().dates() ? bellman.choices().reachable(date) : new int[0];
    return held.length > 0 ? held[0] : Choices.FINISHED;
  }

  private Moves movesFrom(int date, double position, double[] allowed, double leg) {
    int state = rationing.state(date, leg);
    int list = nodes[lane] + 37 * state;
    for (double amount : allowed) {
      list += (Float.floatToIntBits((float) amount) * SCATTER) >>> 25;
    }
    list %= LISTS;
    if (listedFrom[list] != position
        || listedIn[list] != state
        || !isSame(listedWith[list], allowed)) {
      listedFrom[list] = position;
      listedIn[list] = state;
      System.arraycopy(allowed, 0, listedWith[list], 0, allowed.length);
      rationing.list(bellman.choices(), date, position, allowed, leg, listed[list]);
    }
    return listed[list];
  }

  /** Sums of the same moves in another order differ in their last digits. */
  private static boolean isSame(double[] amounts, double[] others) {
    for (int k = 0; k < amounts.length; k++) {
      if (Math.abs(amounts[k] - others[k]) > 1e-13 * others[k]) {
        return false;
      }
    }
    return true;
  }
}
