package io.snell.engine.control;

import java.util.Arrays;
import java.util.List;

/**
 * What the holder may do on each date, where that leads, and what it pays.
 *
 * <p>A position is a number: the index of a state, or a level. Values are kept at a date's nodes,
 * which are numbered positions. Every state is a node. A level may lie between two neighbouring
 * nodes, and its value is then on the line between theirs.
 */
public interface Choices {
  /** The node after a move beyond which nothing can be earned or lost. */
  int FINISHED = -1;

  /** How a stored fit names one date's nodes: as states, or else as levels. */
  record Rows(List<ContractState> states, double[] levels) {}

  /** The choices that lead to a stored fit's nodes, and the row of each of those nodes. */
  record Stored(Choices choices, int[] rowOfNode) {}

  int dates();

  /** Returns the length of an array indexed by node. */
  int width();

  /** Returns today's node. */
  int initial();

  /** Returns the nodes on the way to a date, in rising order. */
  int[] nodes(int date);

  /** Returns those of a date's nodes that a policy can meet on its way from today. */
  int[] reachable(int date);

  double position(int date, int node);

  /** Returns the positions of a date's nodes. */
  default double[] positions(int date) {
    return Arrays.stream(nodes(date)).mapToDouble(node -> position(date, node)).toArray();
  }

  /**
   * Lists the moves from a position from which the terms can be met, by rising amount. If values
   * are linear between the next date's nodes, then one of these is as good as any move that is
   * allowed.
   */
  void list(int date, double position, Moves moves);

  /**
   * Returns the limits on use that positions do not count, and the fees that {@link #list} charges.
   */
  default Rationing rationing() {
    return Rationing.NONE;
  }

  /** Returns the same nodes with other fees. */
  default Choices with(Rationing other) {
    return this;
  }

  /** Lists, with no fees, the moves after which all terms can be met with what is left by limit. */
  default void listWithin(int date, double position, double[] left, Moves moves) {
    list(date, position, moves);
  }

  /** Returns whether, in a lane, the smallest move is best whatever the later prices are. */
  default boolean gainsNothing(int date, double position, double[][] legs, int lane) {
    return false;
  }

  /** Returns whether it is known to be best while those are unknown. */
  default boolean waits(int date, double position, double[][] legs, int lane) {
    return gainsNothing(date, position, legs, lane);
  }

  /** Returns choices for the upper bound, whose nodes include all of these that can be reached. */
  default Choices refined(double cells) {
    return this;
  }

  /** Returns the recursion on these nodes, for adjustments on those that were {@link #refined}. */
  default DualRecursion recursion(Choices coarse, int paths) {
    return new DualRecursion(this, paths);
  }

  Rows rows(int date);

  Stored asStored(int date, Rows rows);

  /** Returns the last node that is not above a level, kept from 0 to {@code last}. */
  static int cellOf(double[] nodes, double level, int last) {
    int low = 0;
    for (int count = last + 1; count > 1; count -= count / 2) {
      low = nodes[low + count / 2] <= level ? low + count / 2 : low;
    }
    return low;
  }
}
