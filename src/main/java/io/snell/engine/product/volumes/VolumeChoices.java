package io.snell.engine.product.volumes;

import static io.snell.engine.control.Choices.cellOf;

import io.snell.engine.control.Choices;
import io.snell.engine.control.DualRecursion;
import io.snell.engine.control.Moves;
import io.snell.engine.control.RationedRecursion;
import io.snell.engine.control.Rationing;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The choices of a store or a swing by volume. Cash is linear in the move on either side of
 * holding, so the best move ends at a full rate, at holding, or on a node.
 */
final class VolumeChoices implements Choices {
  /** Hears of a level inside a cell from which a move ends exactly on one of the next nodes. */
  @FunctionalInterface
  interface Bends {
    /** The level is {@code share} of the way through the cell, and the move is in the list. */
    void at(double share, Moves moves);
  }

  private final Levels all;
  private final VolumeTerms storage;
  private final FeasibleLevels reach;
  private final double slack;
  private final int width;
  private final Rationing rationing;

  /** By date, the rising levels of its nodes; and then those of the last closing level. */
  private final double[][] levels;

  VolumeChoices(Levels all, double[][] levels) {
    this(
        all,
        levels,
        Arrays.stream(levels).mapToInt(row -> row.length).max().orElseThrow(),
        all.rationing);
  }

  private VolumeChoices(Levels all, double[][] levels, int width, Rationing rationing) {
    this.rationing = rationing;
    this.all = all;
    this.levels = levels;
    this.width = width;
    storage = all.terms;
    reach = all.reach;
    slack = reach.slack();
  }

  double[][] levels() {
    return levels;
  }

  @Override
  public VolumeChoices refined(double cells) {
    return all.over(
        reach.reachable(), all.spacing.layout(cells / all.coarser(), !rationing.isNone()), levels);
  }

  @Override
  public Rationing rationing() {
    return rationing;
  }

  @Override
  public VolumeChoices with(Rationing other) {
    return new VolumeChoices(all, levels, width, other);
  }

  @Override
  public DualRecursion recursion(Choices coarse, int paths) {
    if (rationing.isNone()) {
      return new LevelRecursion(this, storage, coarse, paths);
    }
    // The marginal value is surer where a window has room for many moves.
    double allowed = Math.max(rationing.rations().get(0).limit().first(), Double.MIN_NORMAL);
    double doubt = Math.sqrt(Math.min(storage.fastestFall() / allowed, 1));
    return new RationedRecursion(
        this, doubt, true, fees -> new LevelRecursion(with(fees), storage, coarse, paths), paths);
  }

  @Override
  public Rows rows(int date) {
    return new Rows(List.of(), levels[date]);
  }

  @Override
  public Stored asStored(int date, Rows rows) {
    double[][] stored = levels.clone();
    stored[date] = rows.levels();
    VolumeChoices choices =
        new VolumeChoices(all, stored, Math.max(width, stored[date].length), rationing);
    return new Stored(choices, choices.nodes(date));
  }

  @Override
  public int dates() {
    return storage.dates();
  }

  @Override
  public int width() {
    return width;
  }

  @Override
  public int initial() {
    return cellOf(levels[0], storage.initial() + slack, levels[0].length - 1);
  }

  @Override
  public int[] nodes(int date) {
    return IntStream.range(0, levels[date].length).toArray();
  }

  @Override
  public int[] reachable(int date) {
    LevelSet range = reach.reachable()[date];
    double[] nodes = levels[date];
    int first = cellOf(nodes, range.low() + slack, nodes.length - 1);
    int last = cellOf(nodes, range.high() + slack, nodes.length - 1);
    boolean beyond = last + 1 < nodes.length && nodes[last] < range.high() - slack;
    return IntStream.rangeClosed(first, beyond ? last + 1 : last).toArray();
  }

  @Override
  public double position(int date, int node) {
    return levels[date][node];
  }

  @Override
  public double[] positions(int date) {
    return levels[date];
  }

  @Override
  public void list(int date, double opening, Moves moves) {
    list(date, opening, moves, null);
  }

  @Override
  public void listWithin(int date, double opening, double[] left, Moves moves) {
    double held = storage.held(opening);
    double low = storage.lowestFrom(date, opening);
    double high = storage.highestFrom(date, opening);
    for (int k = 0; k < left.length; k++) {
      Reserve reserve = all.reserves.get(k);
      double spare = Math.max(left[k] - reserve.fixedAfter(date), 0);
      low = Math.max(low, held - spare);
      high = Math.min(high, Math.max(reserve.freeAfter(date) + spare, held));
    }
    list(date, held, low, high, 0, moves, null);
  }

  /**
   * Lists the moves; or, given room for three cuts, only those that end between nodes. Falls then
   * end on the nodes from the first cut up to the second, and rises from there up to the third.
   */
  void list(int date, double opening, Moves moves, int @Nullable [] cuts) {
    list(
        date,
        storage.held(opening),
        storage.lowestFrom(date, opening),
        storage.highestFrom(date, opening),
        rationing.fee(date),
        moves,
        cuts);
  }

  /** Lists the moves that end from one level to another, with a charge for each unit of a fall. */
  private void list(
      int date,
      double held,
      double lowest,
      double highest,
      double charge,
      Moves moves,
      int @Nullable [] cuts) {
    moves.clear();
    LevelSet allowed = reach.feasible(date + 1);
    double[] next = levels[date + 1];
    double low = clamped(lowest, allowed);
    double high = clamped(highest, allowed);
    // The moves are listed from the lowest end to the highest, each end once.
    int node = cellOf(next, low + slack, next.length - 1);
    node += next[node] < low - slack ? 1 : 0;
    int first = node;
    int falls = node;
    double listed = Double.NEGATIVE_INFINITY;
    for (int turn = 0; turn < 3; turn++) {
      double end = turn == 0 ? low : turn == 1 ? held : high;
      if (end >= low && end <= high) {
        int from = node;
        if (cuts != null) {
          node = Math.max(node, cellOf(next, end + slack, next.length - 1));
        }
        for (; node < next.length && next[node] <= end + slack; node++) {
          if (cuts == null) {
            add(date, held, next[node], node, 0, charge, moves);
          }
        }
        listed = node > from ? next[node - 1] : listed;
        falls = end <= held ? node : falls;
        if (end > listed + slack && allowed.contains(end, slack)) {
          listed = end;
          addBetweenNodes(date, held, end, node - 1, charge, moves);
        }
      }
    }
    if (listed == Double.NEGATIVE_INFINITY) {
      throw new IllegalArgumentException("the terms cannot be met from a level of " + held);
    }
    if (cuts != null) {
      cuts[0] = first;
      cuts[1] = falls;
      cuts[2] = node;
    }
  }

  /** Begins a date, but not the last, for the falls and the rises that {@link #list} leaves out. */
  void begin(int date, double[] rewards, double[][] later, SlidingBest falls, SlidingBest rises) {
    double discount = all.feeWeights[date];
    double holding = -storage.holdingCost() * discount;
    double fallFee = storage.fee(date, false) * discount + rationing.fee(date);
    falls.begin(levels[date + 1], later, rewards, -storage.fall().payoffs(), fallFee, holding);
    rises.begin(
        levels[date + 1],
        later,
        rewards,
        storage.rise().payoffs(),
        -storage.fee(date, true) * discount,
        holding);
  }

  private static double clamped(double level, LevelSet allowed) {
    return Math.max(allowed.low(), Math.min(level, allowed.high()));
  }

  /** Beyond the first or the last node, the nearest cell's line is extended. */
  private void addBetweenNodes(
      int date, double held, double closing, int below, double charge, Moves moves) {
    double[] next = levels[date + 1];
    int node = Math.max(Math.min(below, next.length - 2), 0);
    double share = next.length == 1 ? 0 : (closing - next[node]) / (next[node + 1] - next[node]);
    add(date, held, closing, node, share, charge, moves);
  }

  private void add(
      int date, double held, double closing, int node, double share, double charge, Moves moves) {
    double move = Math.abs(closing - held) <= slack ? 0 : closing - held;
    VolumeTerms.Flow flow = move > 0 ? storage.rise() : storage.fall();
    double payoffs = Math.abs(move) * flow.payoffs();
    double fixed = -Math.abs(move) * storage.fee(date, move > 0) - closing * storage.holdingCost();
    boolean last = date == levels.length - 2;
    if (last) {
      VolumeTerms.End end = storage.end();
      fixed += closing * end.valuePerUnit() - end.penalty() * Math.max(end.target() - closing, 0);
      if (end.soldAtMarket()) {
        payoffs += closing * all.feeWeights[date] / all.leg.weight(date);
      }
    }
    moves.add(
        move,
        0,
        payoffs,
        fixed * all.feeWeights[date] + charge * Math.min(move, 0),
        closing,
        last ? FINISHED : node,
        last ? 0 : share);
  }

  /**
   * Reports the bends inside one of a date's cells: the levels from which holding or a full rate
   * ends on one of the next date's nodes. The rates are linear within a cell, because every level
   * at which one bends is a node.
   */
  void bends(int date, int cell, Moves moves, Bends bends) {
    double from = levels[date][cell];
    double to = levels[date][cell + 1];
    if (!reach.feasible(date).contains((from + to) / 2, 0)) {
      return;
    }
    double[] next = levels[date + 1];
    for (int turn = 0; turn < (storage.leastMove() > 0 ? 2 : 3); turn++) {
      double start = end(turn, date, from);
      double finish = end(turn, date, to);
      double low = Math.min(start, finish) + slack;
      double high = Math.max(start, finish) - slack;
      for (int node = cellOf(next, low, next.length - 1);
          node < next.length && next[node] < high;
          node++) {
        if (next[node] > low) {
          double share = (next[node] - start) / (finish - start);
          moves.clear();
          add(
              date,
              storage.held(from + share * (to - from)),
              next[node],
              node,
              0,
              rationing.fee(date),
              moves);
          bends.at(share, moves);
        }
      }
    }
  }

  private double end(int turn, int date, double opening) {
    return turn == 0
        ? storage.lowestFrom(date, opening)
        : turn == 1 ? storage.highestFrom(date, opening) : storage.held(opening);
  }

  /** A swing that owes nothing takes no more than it must for a reward of zero or less. */
  @Override
  public boolean gainsNothing(int date, double opening, double[][] legs, int lane) {
    return legs[0][lane] <= 0 && storage.earnsByRising() && opening >= all.enough[date];
  }
}
