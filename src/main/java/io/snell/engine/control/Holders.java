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
  }

  /** Puts every holder on one of today's nodes. */
  public void start(int node) {
    Arrays.fill(nodes, node);
    Arrays.fill(shares, 0);
    Arrays.fill(positions, bellman.choices().position(0, node));
    Arrays.fill(finished, false);
    Arrays.fill(totals, 0);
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
        Moves moves = movesFrom(date, positions[lane], nodes[lane] % LISTS);
        int move = bellman.chooseAmong(moves, date, positions[lane], values, lane, inLane);
        totals[lane] += moves.cash(move, values, lane);
        results[lane] = totals[lane];
        amounts[lane] = moves.amount(move);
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

  private Moves movesFrom(int date, double position, int list) {
    if (listedFrom[list] != position) {
      listedFrom[list] = position;
      bellman.choices().list(date, position, listed[list]);
    }
    return listed[list];
  }
}
