package io.snell.engine.contract;

import org.jspecify.annotations.Nullable;

/** The choices of a contract with rights, whose nodes are its {@link ContractStates}. */
public final class RightsChoices implements Choices {
  private final ContractStates states;
  private final double shortfallCost;
  private final int[] rightsThatCanWait;
  private volatile int @Nullable [][] reachable;

  /**
   * Prices the states' moves.
   *
   * @param shortfallCost the cost, in today's money, of each right missing after the last date
   * @param rightsThatCanWait by date, the most rights with which holding is never worse than
   *     exercising
   */
  public RightsChoices(ContractStates states, double shortfallCost, int[] rightsThatCanWait) {
    this.states = states;
    this.shortfallCost = shortfallCost;
    this.rightsThatCanWait = rightsThatCanWait;
  }

  public ContractStates states() {
    return states;
  }

  @Override
  public int dates() {
    return states.dates();
  }

  @Override
  public int width() {
    return states.count();
  }

  @Override
  public int initial() {
    return states.initial();
  }

  @Override
  public int[] nodes(int date) {
    return states.feasible(date);
  }

  @Override
  public int[] reachable(int date) {
    int[][] known = reachable;
    if (known == null) {
      known = states.reachable();
      reachable = known;
    }
    return known[date];
  }

  @Override
  public double position(int date, int node) {
    return node;
  }

  @Override
  public void list(int date, double position, Moves moves) {
    int state = (int) position;
    moves.clear();
    for (int used = 0; used <= states.mostUsable(state); used++) {
      int next = states.next(date, state, used);
      if (next != ContractStates.FORBIDDEN) {
        moves.add(used, used, -shortfallCost * states.shortfall(date, state, used), next, next, 0);
      }
    }
  }

  /** Where nothing is owed, a right is never spent on a reward of zero or less. */
  @Override
  public boolean waits(int date, double position, double reward) {
    int state = (int) position;
    return (reward <= 0 && !states.owes(state))
        || states.rightsLeft(state) <= rightsThatCanWait[date];
  }
}
