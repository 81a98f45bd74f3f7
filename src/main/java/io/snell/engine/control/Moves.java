package io.snell.engine.control;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * The moves worth trying from one position on one date, as a list that one thread fills again and
 * again. Each pays a multiple of one of the product's legs plus a fixed amount, in today's money,
 * and ends on one of the next date's nodes or a share of the way to the one after it.
 */
public final class Moves {
  private int size;
  private int smallest;
  private double[] amounts = new double[8];
  private double[] multiples = new double[8];
  private double[] fixed = new double[8];
  private double[] positions = new double[8];
  private int[] legs = new int[8];
  private int[] nodes = new int[8];
  private double[] shares = new double[8];
  private double[] worths = new double[8];
  private double[] uses = new double[8];

  public void clear() {
    size = 0;
  }

  /** Adds a move that ends in a state, which may be {@link Choices#FINISHED}. */
  public void add(double amount, int leg, double multiple, double cash, int state) {
    add(amount, leg, multiple, cash, state, state, 0);
  }

  public void add(
      double amount,
      int leg,
      double multiple,
      double cash,
      double position,
      int node,
      double share) {
    if (size == nodes.length) {
      grow();
    }
    smallest = size == 0 || Math.abs(amount) < Math.abs(amounts[smallest]) ? size : smallest;
    amounts[size] = amount;
    legs[size] = leg;
    multiples[size] = multiple;
    fixed[size] = cash;
    positions[size] = position;
    nodes[size] = node;
    worths[size] = 0;
    uses[size] = Math.max(-amount, 0);
    shares[size++] = share;
  }

  /** Sets what the last move counts for against limits on use, in place of what it removes. */
  public void uses(double use) {
    uses[size - 1] = use;
  }

  /** Returns what a move counts for against limits on use. */
  public double use(int move) {
    return uses[move];
  }

  private void grow() {
    amounts = Arrays.copyOf(amounts, 2 * size);
    multiples = Arrays.copyOf(multiples, 2 * size);
    fixed = Arrays.copyOf(fixed, 2 * size);
    positions = Arrays.copyOf(positions, 2 * size);
    legs = Arrays.copyOf(legs, 2 * size);
    nodes = Arrays.copyOf(nodes, 2 * size);
    shares = Arrays.copyOf(shares, 2 * size);
    worths = Arrays.copyOf(worths, 2 * size);
    uses = Arrays.copyOf(uses, 2 * size);
  }

  public int size() {
    return size;
  }

  /** Returns the rights used, the volume taken, a store's change, or a plant's load. */
  public double amount(int move) {
    return amounts[move];
  }

  /** Returns the derivative of a move's cash by its leg. */
  public double multiple(int move) {
    return multiples[move];
  }

  public int leg(int move) {
    return legs[move];
  }

  /** Returns the rest of its cash. On the last date that includes any penalty and end value. */
  public double fixed(int move) {
    return fixed[move];
  }

  /** Returns what a move pays in a lane, given the legs' values by leg and lane. */
  public double cash(int move, double[][] values, int lane) {
    return multiples[move] * values[legs[move]][lane] + fixed[move];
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
    return worths[move]
        + (shares[move] == 0
            ? value
            : value + shares[move] * (byNode.applyAsDouble(node + 1) - value));
  }

  /** Adds an amount to a move's {@link #continuation}, for what its position does not count. */
  void setWorth(int move, double worth) {
    worths[move] = worth;
  }

  /** Returns the move of the smallest amount: holding, where that is allowed. */
  public int smallest() {
    return smallest;
  }
}
