package io.snell.engine.contract;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * The moves worth trying from one position on one date, as a list that one thread fills again and
 * again. Each pays a multiple of the date's reward plus a fixed amount, in today's money, and ends
 * on one of the next date's nodes or a share of the way to the one after it.
 */
public final class Moves {
  private int size;
  private int smallest;
  private double[] amounts = new double[8];
  private double[] perReward = new double[8];
  private double[] fixed = new double[8];
  private double[] positions = new double[8];
  private int[] nodes = new int[8];
  private double[] shares = new double[8];

  void clear() {
    size = 0;
  }

  void add(double amount, double rewards, double cash, double position, int node, double share) {
    if (size == nodes.length) {
      grow();
    }
    smallest = size == 0 || Math.abs(amount) < Math.abs(amounts[smallest]) ? size : smallest;
    amounts[size] = amount;
    perReward[size] = rewards;
    fixed[size] = cash;
    positions[size] = position;
    nodes[size] = node;
    shares[size++] = share;
  }

  private void grow() {
    amounts = Arrays.copyOf(amounts, 2 * size);
    perReward = Arrays.copyOf(perReward, 2 * size);
    fixed = Arrays.copyOf(fixed, 2 * size);
    positions = Arrays.copyOf(positions, 2 * size);
    nodes = Arrays.copyOf(nodes, 2 * size);
    shares = Arrays.copyOf(shares, 2 * size);
  }

  public int size() {
    return size;
  }

  /** Returns the rights used, the volume taken, or the change in a store's inventory. */
  public double amount(int move) {
    return amounts[move];
  }

  /** Returns the derivative of a move's cash by the date's reward. */
  public double perReward(int move) {
    return perReward[move];
  }

  /** Returns what a move pays. On the last date that includes any penalty and end value. */
  public double cash(int move, double reward) {
    return perReward[move] * reward + fixed[move];
  }

  /** Returns the position after a move: a contract state, or a closing level. */
  public double position(int move) {
    return positions[move];
  }

  /** Returns the node at or below the move's end, or {@link Choices#FINISHED}. */
  public int node(int move) {
    return nodes[move];
  }

  /** Returns the weight of the node after that one. It is 0 if the move ends on a node. */
  public double share(int move) {
    return shares[move];
  }

  /** Returns the value of the position after a move, given the values of the next date's nodes. */
  public double continuation(int move, IntToDoubleFunction byNode) {
    int node = nodes[move];
    if (node == Choices.FINISHED) {
      return 0;
    }
    double value = byNode.applyAsDouble(node);
    return shares[move] == 0
        ? value
        : value + shares[move] * (byNode.applyAsDouble(node + 1) - value);
  }

  /** Returns the move of the smallest amount: holding, where that is allowed. */
  public int smallest() {
    return smallest;
  }
}
