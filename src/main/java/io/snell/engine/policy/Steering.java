package io.snell.engine.policy;

import io.snell.engine.control.Bellman;
import io.snell.engine.control.Choices;
import io.snell.engine.control.Moves;
import io.snell.engine.control.Positions;
import io.snell.engine.control.Rationing;
import io.snell.engine.control.Rationing.Ration;
import io.snell.engine.control.Worth;
import io.snell.engine.problem.PreparedProblem;
import io.snell.engine.product.Product;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the {@link Worth} of what is left of each limit on use. It is a dynamic programme over the
 * level, that amount and a {@link PriceChain}, on coarse nodes. It takes the values with fees as
 * given, and adds the gain of keeping the limit in place of paying its fee. With one state it is
 * the exact programme for known prices.
 */
public final class Steering {
  /** One of a date's markets: its legs, and the value of each level after it. */
  record Case(double[][] legs, DoubleUnaryOperator after) {}

  /**
   * A date's markets by the chain's state, and the correlation of its price with the next date's.
   */
  record Cases(List<Case> byState, double correlation) {}

  private record OnNodes(double[][] legs, double[] values) implements IntToDoubleFunction {
    @Override
    public double applyAsDouble(int node) {
      return values[node];
    }
  }

  private static final double MOST_CELLS = 160;
  private static final double FEWEST_CELLS = 8;

  /** So many amounts left are a cell apart, and each further one is this much larger. */
  private static final int EVEN = 32;

  private static final double GROWTH = 1.1;

  /** A limit of over so many cells has a smooth worth, which needs half as many amounts. */
  private static final double MANY_CELLS = 500;

  /** Each state keeps a table of its own if all of them have no more entries than this. */
  private static final double MOST_ENTRIES = 1.6e7;

  /** The tables of one limit take at most about so much for a date, or if many, for all. */
  private static final double BYTES_FOR_A_DATE = 1e5;

  private static final double BYTES_FOR_MANY = Float.BYTES * MOST_ENTRIES;
  private static final double BYTES_FOR_ONE_OF_MANY = 4e3;

  private final Choices nodes;
  private final int widest;
  private final double cell;
  private final Moves moves = new Moves();

  /**
   * Prepares for all that can follow a level on a date.
   *
   * @param effort about how many moves may be tried in each state over the contract's life
   */
  Steering(PreparedProblem prepared, int date, double level, double effort) {
    int tables = prepared.dates() * prepared.product().rationing().rations().size();
    double cells = MOST_CELLS;
    while (cells > FEWEST_CELLS && tables * work(prepared.positions().size(cells)) > effort) {
      cells /= Math.sqrt(2);
    }
    nodes = prepared.positions().ahead(date, level, cells);
    double[] row =
        IntStream.range(date, prepared.dates())
            .mapToObj(nodes::positions)
            .max(Comparator.comparingInt(levels -> levels.length))
            .orElseThrow();
    widest = row.length;
    cell =
        widest > 1
            ? (row[widest - 1] - row[0]) / (widest - 1)
            : Math.max(prepared.positions().units(), Double.MIN_NORMAL);
  }

  /** Returns about the heap that the tables of a product's limits take. */
  public static long bytes(Product product) {
    int dates = product.dates();
    return product.rationing().rations().size()
        * (long) Math.min(dates * BYTES_FOR_A_DATE, BYTES_FOR_MANY + dates * BYTES_FOR_ONE_OF_MANY);
  }

  private static double work(Positions.Size size) {
    return size.nodes() * size.moves() * Math.min(2 * size.nodes(), 2 * EVEN);
  }

  /**
   * Returns a rationing with tables for the dates from the first up to the end.
   *
   * @param given has the fees that the cases' values were found with, and any worth after the end
   * @param left by limit, on the way to the first date
   */
  Rationing steer(
      Rationing given, int first, int end, double level, double[] left, IntFunction<Cases> cases) {
    List<Ration> rations =
        given.rations().stream().map(ration -> withTables(ration, first, end)).toList();
    Choices charged = nodes.with(given);
    float[][][] byState = new float[rations.size()][][];
    OnNodes[] central = new OnNodes[end - first];
    for (int date = end - 1; date >= first; date--) {
      double[] next = date + 1 < nodes.dates() ? nodes.positions(date + 1) : new double[0];
      Cases own = cases.apply(date);
      List<OnNodes> markets =
          own.byState().stream()
              .map(
                  market ->
                      new OnNodes(market.legs(), Arrays.stream(next).map(market.after()).toArray()))
              .toList();
      central[date - first] = markets.get(markets.size() / 2);
      double[][] transitions = PriceChain.transitions(markets.size(), own.correlation());
      for (int k = 0; k < byState.length; k++) {
        Worth worth = rations.get(k).worth();
        worth.levels()[date - first] = nodes.positions(date);
        float[][] later = date + 1 == end ? null : mixed(transitions, byState[k]);
        if (later != null
            && later.length > 1
            && (double) later.length * widest * worth.lefts().length * nodes.dates()
                <= MOST_ENTRIES) {
          float[][] kept = Arrays.copyOf(later, later.length + 1);
          kept[later.length] = worth.tables()[date + 1 - first][0];
          worth.tables()[date + 1 - first] = kept;
          worth.states()[date + 1 - first] =
              markets.stream().mapToDouble(market -> market.legs()[0][0]).toArray();
        }
        byState[k] = tables(date, k, rations.get(k), markets, charged, later);
        worth.states()[date - first] = new double[0];
        worth.tables()[date - first] =
            mixed(new double[][] {PriceChain.weights(markets.size())}, byState[k]);
      }
    }
    return withMarginals(new Rationing(rations), first, level, left.clone(), central);
  }

  private Ration withTables(Ration ration, int first, int end) {
    double most = ration.limit().most();
    DoubleStream.Builder lefts = DoubleStream.builder().add(0);
    int sparse = most > MANY_CELLS * cell ? 2 : 1;
    double left = 0;
    for (int step = 1; step == 1 || left < most - 1e-9 * cell; step++) {
      left = step <= EVEN / sparse ? step * cell : left * Math.pow(GROWTH, sparse);
      lefts.add(left);
    }
    Worth worth =
        new Worth(
            first,
            lefts.build().toArray(),
            EVEN / sparse,
            new double[end - first][],
            new double[end - first][],
            new float[end - first][][],
            ration.worth());
    return new Ration(ration.limit(), ration.fees(), ration.marginals().clone(), 0, worth);
  }

  /**
   * Returns a date's table for limit k in each state.
   *
   * @param later by this date's state, the mean of the next date's tables; null after the last
   */
  private float[][] tables(
      int date,
      int k,
      Ration ration,
      List<OnNodes> markets,
      Choices charged,
      float @Nullable [][] later) {
    double[] levels = nodes.positions(date);
    double[] lefts = ration.worth().lefts();
    double otherFees = charged.rationing().fee(date) - ration.fee(date);
    boolean renews = ration.limit().starts(date + 1);
    double[] left = new double[charged.rationing().rations().size()];
    Arrays.fill(left, Double.POSITIVE_INFINITY);
    float[][] tables = new float[markets.size()][levels.length * lefts.length];
    double[] withFees = new double[markets.size()];
    double[] best = new double[markets.size()];
    for (int node = 0; node < levels.length; node++) {
      charged.list(date, levels[node], moves);
      Arrays.setAll(
          withFees,
          i ->
              IntStream.range(0, moves.size())
                  .mapToDouble(move -> value(move, markets.get(i)))
                  .max()
                  .orElseThrow());
      for (int step = 0; step < lefts.length; step++) {
        left[k] = lefts[step];
        charged.listWithin(date, levels[node], left, moves);
        Arrays.fill(best, Double.NEGATIVE_INFINITY);
        for (int move = 0; move < moves.size(); move++) {
          double used = moves.use(move);
          double rest = renews ? ration.limit().most() : Math.max(lefts[step] - used, 0);
          Worth.Place place =
              ration.worth().place(date + (later == null ? 0 : 1), moves.position(move), rest);
          for (int i = 0; i < best.length; i++) {
            OnNodes market = markets.get(i);
            double worth =
                later == null
                    ? ration.after(date, moves.position(move), rest, market.legs()[0][0])
                    : place.in(later[i]);
            best[i] = Math.max(best[i], value(move, market) - otherFees * used + worth);
          }
        }
        for (int i = 0; i < best.length; i++) {
          tables[i][node * lefts.length + step] = (float) (best[i] - withFees[i]);
        }
      }
    }
    return tables;
  }

  private double value(int move, OnNodes market) {
    return moves.cash(move, market.legs(), 0) + moves.continuation(move, market);
  }

  private static float[][] mixed(double[][] chances, float[][] tables) {
    float[][] mixed = new float[chances.length][tables[0].length];
    for (int i = 0; i < mixed.length; i++) {
      for (int at = 0; at < mixed[i].length; at++) {
        double sum = 0;
        for (int j = 0; j < tables.length; j++) {
          sum += chances[i][j] * tables[j][at];
        }
        mixed[i][at] = (float) sum;
      }
    }
    return mixed;
  }

  /** Follows the policy through the central markets, and reads the slopes where a window starts. */
  private Rationing withMarginals(
      Rationing steered, int first, double start, double[] left, OnNodes[] central) {
    double[] worth = new double[left.length];
    double[] units = new double[left.length];
    double level = start;
    for (int date = first; date < first + central.length; date++) {
      for (int k = 0; k < left.length; k++) {
        Ration ration = steered.rations().get(k);
        if (date == first || ration.limit().starts(date)) {
          double top = Math.max(left[k], cell);
          double step = Math.min(Math.max(cell, top / 50), top);
          double value = ration.worth().at(date, level, top, Double.NaN);
          ration.marginals()[ration.limit().windowOf()[date]] =
              Math.max(value - ration.worth().at(date, level, top - step, Double.NaN), 0) / step;
          worth[k] += Math.max(value - ration.worth().at(date, level, 0, Double.NaN), 0);
          units[k] += top;
        }
      }
      OnNodes market = central[date - first];
      steered.list(nodes, date, level, left, market.legs()[0][0], moves);
      int move = new Bellman(nodes).bestAmong(moves, date, level, market.legs(), 0, market);
      steered.spend(date, moves.use(move), left);
      level = moves.position(move);
    }
    return new Rationing(
        IntStream.range(0, left.length)
            .mapToObj(
                k -> {
                  Ration ration = steered.rations().get(k);
                  return new Ration(
                      ration.limit(),
                      ration.fees(),
                      ration.marginals(),
                      worth[k] / units[k],
                      ration.worth());
                })
            .toList());
  }
}
