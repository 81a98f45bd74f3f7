package io.snell.engine.product.rights;

import io.snell.engine.control.ContractState;
import io.snell.engine.control.Moves;
import io.snell.engine.control.States;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The states of a contract with rights: how many are left, and for how many dates they are blocked.
 * Positions that are worth the same share a state: rights that the remaining dates have no room for
 * are dropped, unless some are owed.
 */
public final class RightsStates extends States {
  /** The state of a position that leaves no room for a hard minimum. */
  public static final int FORBIDDEN = -2;

  private final Rights rights;
  private final double shortfallCost;
  private final int[] rightsThatCanWait;
  private final boolean straight;
  private final int mostRights;

  /** The state with no usable right: 0 if a hedge outlasts the rights, and else FINISHED. */
  private final int spent;

  /** By state; a table, because a division would be the slowest part of following a policy. */
  private final ContractState[] described;

  /** By number of dates, the rights that they have room for. */
  private final long[] roomIn;

  /**
   * Prices the states' moves.
   *
   * @param shortfallCost the cost, in today's money, of each right missing after the last date
   * @param rightsThatCanWait by date, the most rights with which holding is never worse
   * @param straight whether the payoff has no kink
   * @param outlasted whether a holder without rights still needs a state
   */
  public RightsStates(
      Rights rights,
      double shortfallCost,
      int[] rightsThatCanWait,
      boolean straight,
      boolean outlasted) {
    super(
        rightsThatCanWait.length,
        Math.multiplyExact(
                mostRights(rights, rightsThatCanWait.length),
                Math.min(rights.refraction(), rightsThatCanWait.length) + 1)
            + (outlasted ? 1 : 0),
        1 + Math.min(rights.maxPerDate(), rights.total()));
    this.rights = rights;
    this.shortfallCost = shortfallCost;
    this.rightsThatCanWait = rightsThatCanWait;
    this.straight = straight;
    mostRights = mostRights(rights, dates());
    spent = outlasted ? 0 : FINISHED;
    described =
        IntStream.range(0, width())
            .map(state -> state - spent - 1)
            .mapToObj(
                i ->
                    i < 0
                        ? new ContractState(0, 0)
                        : new ContractState(i % mostRights + 1, i / mostRights))
            .toArray(ContractState[]::new);
    roomIn = IntStream.rangeClosed(0, dates()).mapToLong(rights::capacity).toArray();
  }

  private static int mostRights(Rights rights, int dates) {
    return rights.minimum() == 0
        ? (int) Math.min(rights.total(), rights.capacity(dates))
        : rights.total();
  }

  public Rights rights() {
    return rights;
  }

  @Override
  public int initial() {
    return stateOf(0, rights.total(), 0);
  }

  @Override
  public ContractState describe(int state) {
    return described[state];
  }

  @Override
  public int stateOf(int date, ContractState position) {
    return stateOf(date, position.rightsLeft(), position.blockedDates());
  }

  /** Returns the state of a position on the way to a date, or FINISHED, or FORBIDDEN. */
  public int stateOf(int date, int rightsLeft, int blockedDates) {
    long room = roomIn[Math.max(dates() - date - blockedDates, 0)];
    int owed = rights.owed(rightsLeft);
    if (owed > room && rights.shortfallPenalty() == null) {
      return FORBIDDEN;
    }
    int usable = owed > 0 ? rightsLeft : (int) Math.min(rightsLeft, room);
    if (usable == 0 || date == dates()) {
      return date == dates() ? FINISHED : spent;
    }
    return Math.min(blockedDates, Math.min(rights.refraction(), dates() - date)) * mostRights
        + usable
        + spent;
  }

  /** Returns whether a state is still short of the minimum. */
  public boolean owes(int state) {
    return rights.owed(described[state].rightsLeft()) > 0;
  }

  /** Returns every distinct state on the way to a date, reachable or not. */
  @Override
  public int[] nodes(int date) {
    return IntStream.range(0, width())
        .filter(state -> stateOf(date, described[state]) == state)
        .toArray();
  }

  @Override
  public void list(int date, double position, Moves moves) {
    int left = described[(int) position].rightsLeft();
    int blocked = described[(int) position].blockedDates();
    moves.clear();
    for (int used = 0; used <= (blocked > 0 ? 0 : Math.min(left, rights.maxPerDate())); used++) {
      int wait = used > 0 ? Math.min(rights.refraction(), dates()) : Math.max(blocked - 1, 0);
      int next = stateOf(date + 1, left - used, wait);
      if (next != FORBIDDEN) {
        int missing = date == dates() - 1 ? rights.owed(left - used) : 0;
        moves.add(used, 0, used, -shortfallCost * missing, next);
      }
    }
  }

  /** Where nothing is owed, a right is never spent on a reward of zero or less. */
  @Override
  public boolean gainsNothing(int date, double position, double[][] legs, int lane) {
    return legs[0][lane] <= 0 && !owes((int) position);
  }

  @Override
  public boolean waits(int date, double position, double[][] legs, int lane) {
    return gainsNothing(date, position, legs, lane)
        || described[(int) position].rightsLeft() <= rightsThatCanWait[date];
  }

  @Override
  public double fittedShare(int date) {
    return (double) nodes(date).length / width();
  }

  @Override
  public double reachedShare(int date) {
    return (1 + date * rights.maxPerDate() * (rights.refraction() > 0 ? 2.0 : 1.0)) / width();
  }

  @Override
  public double units() {
    return rights.total();
  }

  @Override
  public int countedUses() {
    return (int) Math.min(rights.total(), rights.capacity(dates()));
  }

  @Override
  public Map<Integer, Integer> smallerHoldings() {
    return Arrays.stream(nodes(0))
        .filter(state -> state != spent && described[state].blockedDates() == 0)
        .boxed()
        .collect(Collectors.toMap(state -> described[state].rightsLeft(), state -> state));
  }

  /** A payoff's own kink lies across the price, so it calls for a middle way. */
  @Override
  public Boundary boundary(double period, double life) {
    boolean neverBinds = rights.total() == 1 || rights.total() >= rights.capacity(dates());
    return new Boundary(
        neverBinds ? 0 : rights.minimum() > 0 && straight ? 1 : 0.5, life / 2, true);
  }
}
