package io.snell.engine.contract;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * The holder's choices as a finite table.
 *
 * <p>A state is an index below {@link #count}, held on the way to a date. Using some rights on that
 * date leads to a state for the next one, or to {@link #FINISHED}. Positions that are worth the
 * same share a state: rights that the remaining dates have no room for are dropped, unless some are
 * owed.
 */
public final class ContractStates {
  /** The state in which nothing more can be earned or lost. */
  public static final int FINISHED = -1;

  /** The answer to a choice that is not allowed, or leaves no room for a hard minimum. */
  public static final int FORBIDDEN = -2;

  private final Rights rights;
  private final int dates;
  private final int mostRights;
  private final int mostBlocked;

  /** By state; tables, because a division would be the slowest part of following a policy. */
  private final int[] rightsOf;

  private final int[] blockedOf;

  /** By number of dates, the rights that they have room for. */
  private final long[] roomIn;

  public ContractStates(Contract contract) {
    rights = contract.rights();
    dates = contract.dates();
    boolean neverOwes = rights.minimum() == 0;
    mostRights =
        neverOwes ? (int) Math.min(rights.total(), rights.capacity(dates)) : rights.total();
    mostBlocked = Math.min(rights.refraction(), dates);
    rightsOf = IntStream.range(0, count()).map(state -> state % mostRights + 1).toArray();
    blockedOf = IntStream.range(0, rightsOf.length).map(state -> state / mostRights).toArray();
    roomIn = IntStream.rangeClosed(0, dates).mapToLong(rights::capacity).toArray();
  }

  /** Returns the size of an array indexed by state. */
  public int count() {
    return Math.multiplyExact(mostRights, mostBlocked + 1);
  }

  public int dates() {
    return dates;
  }

  /** Returns the state held today. */
  public int initial() {
    return stateOf(0, rights.total(), 0);
  }

  public ContractState describe(int state) {
    return new ContractState(rightsOf[state], blockedOf[state]);
  }

  /** Returns the state of a position on the way to a date, or FINISHED, or FORBIDDEN. */
  public int stateOf(int date, int rightsLeft, int blockedDates) {
    long room = roomIn[Math.max(dates - date - blockedDates, 0)];
    int owed = rights.owed(rightsLeft);
    if (owed > room && rights.shortfallPenalty() == null) {
      return FORBIDDEN;
    }
    int usable = owed > 0 ? rightsLeft : (int) Math.min(rightsLeft, room);
    if (usable == 0 || date == dates) {
      return FINISHED;
    }
    return Math.min(blockedDates, Math.min(mostBlocked, dates - date)) * mostRights + usable - 1;
  }

  public int rightsLeft(int state) {
    return rightsOf[state];
  }

  /** Returns whether a state is still short of the minimum. */
  public boolean owes(int state) {
    return rights.owed(rightsOf[state]) > 0;
  }

  /** Returns the most rights that can be used in a state on one date. */
  public int mostUsable(int state) {
    return state >= mostRights ? 0 : Math.min(state + 1, rights.maxPerDate());
  }

  /** Returns the state after {@code used} rights, from 0 to mostUsable, are used on a date. */
  public int next(int date, int state, int used) {
    int blocked =
        used > 0 ? Math.min(rights.refraction(), dates) : Math.max(blockedOf[state] - 1, 0);
    return stateOf(date + 1, rightsOf[state] - used, blocked);
  }

  /** Returns the rights that this choice leaves missing for good; 0 before the last date. */
  public int shortfall(int date, int state, int used) {
    return date == dates - 1 ? rights.owed(rightsOf[state] - used) : 0;
  }

  /** Returns, in rising order, every distinct state on the way to a date, reachable or not. */
  public int[] feasible(int date) {
    return IntStream.range(0, count())
        .filter(state -> stateOf(date, rightsOf[state], blockedOf[state]) == state)
        .toArray();
  }

  /** Returns, by date and in rising order, the states that some policy reaches from today's. */
  public int[][] reachable() {
    int[][] result = new int[dates][];
    result[0] = new int[] {initial()};
    for (int date = 0; date + 1 < dates; date++) {
      BitSet reached = new BitSet();
      for (int state : result[date]) {
        for (int used = 0; used <= mostUsable(state); used++) {
          int next = next(date, state, used);
          if (next >= 0) {
            reached.set(next);
          }
        }
      }
      int[] states = reached.stream().toArray();
      result[date + 1] = Arrays.equals(states, result[date]) ? result[date] : states;
    }
    return result;
  }
}
