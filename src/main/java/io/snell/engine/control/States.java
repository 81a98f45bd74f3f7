package io.snell.engine.control;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Positions that are numbered states. A product with few of them only has to say which it starts
 * in, and to {@link #list} the moves.
 */
public abstract class States implements Positions, Choices {
  private final int dates;
  private final int count;
  private final int mostMoves;
  private volatile int @Nullable [][] reachable;

  protected States(int dates, int count, int mostMoves) {
    this.dates = dates;
    this.count = count;
    this.mostMoves = mostMoves;
  }

  /** Returns the two counts under which a fit stores a state. */
  public ContractState describe(int state) {
    return new ContractState(state, 0);
  }

  /** Returns the state that those stand for on the way to a date, or less than 0 for none. */
  public int stateOf(int date, ContractState described) {
    return described.rightsLeft();
  }

  @Override
  public int dates() {
    return dates;
  }

  @Override
  public int width() {
    return count;
  }

  @Override
  public int[] nodes(int date) {
    return IntStream.range(0, count).toArray();
  }

  @Override
  public int[] reachable(int date) {
    int[][] known = reachable;
    if (known == null) {
      known = new int[dates][];
      known[0] = new int[] {initial()};
      for (int later = 1; later < dates; later++) {
        int[] states = after(later - 1, known[later - 1]);
        known[later] = Arrays.equals(states, known[later - 1]) ? known[later - 1] : states;
      }
      reachable = known;
    }
    return known[date];
  }

  private int[] after(int date, int[] states) {
    BitSet reached = new BitSet();
    Moves moves = new Moves();
    for (int state : states) {
      list(date, state, moves);
      for (int move = 0; move < moves.size(); move++) {
        if (moves.node(move) != FINISHED) {
          reached.set(moves.node(move));
        }
      }
    }
    return reached.stream().toArray();
  }

  @Override
  public double position(int date, int node) {
    return node;
  }

  @Override
  public Rows rows(int date) {
    return new Rows(Arrays.stream(nodes(date)).mapToObj(this::describe).toList(), new double[0]);
  }

  @Override
  public Stored asStored(int date, Rows rows) {
    int[] rowOfNode = new int[count];
    for (int row = 0; row < rows.states().size(); row++) {
      int state = stateOf(date, rows.states().get(row));
      if (state >= 0) {
        rowOfNode[state] = row;
      }
    }
    return new Stored(this, rowOfNode);
  }

  @Override
  public boolean interpolates() {
    return false;
  }

  @Override
  public Choices choices(double cells) {
    return this;
  }

  @Override
  public Choices ahead(int date, double position, double cells) {
    return this;
  }

  @Override
  public Size size(double cells) {
    return new Size(count, mostMoves, mostMoves);
  }

  @Override
  public double units() {
    return dates;
  }
}
