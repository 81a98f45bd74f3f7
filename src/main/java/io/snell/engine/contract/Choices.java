package io.snell.engine.contract;

/**
 * What the holder may do on each date, where that leads, and what it pays.
 *
 * <p>A position is a number: the index of a contract state, or a level. Values are kept at a date's
 * nodes, which are numbered positions. With rights every position is a node. A level may lie
 * between two neighbouring nodes, and its value is then on the line between theirs.
 */
public sealed interface Choices permits RightsChoices, VolumeChoices {
  /** The node after a move beyond which nothing can be earned or lost. */
  int FINISHED = ContractStates.FINISHED;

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

  /**
   * Lists the moves from a position from which the terms can be met. If values are linear between
   * the next date's nodes, then one of these is as good as any move that is allowed.
   */
  void list(int date, double position, Moves moves);

  /** Returns whether the smallest move is known to be best, whatever the later values are. */
  boolean waits(int date, double position, double reward);
}
