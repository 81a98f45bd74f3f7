package io.snell.reference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/**
 * Prices a request on one asset, or on one factor with at most one spike, by backward induction on
 * a grid. It covers both sides, every ambiguity set, rights, volumes, stores, plants and forwards.
 */
public final class GridSolver {
  /** The cells of a volume's range for each unit of resolution. */
  private static final int CELLS = 10;

  /** A price, which is very likely to be within {@code error} of {@code value}. */
  public record Price(double value, double error) {
    public double low() {
      return value - error;
    }

    public double high() {
      return value + error;
    }
  }

  private final Timeline timeline;
  private final Market market;
  private final Terms terms;
  private final Lattice lattice;

  /** By date, the discounted volume that is sold forward. */
  private final double[] sold;

  /** The resolution is the number of nodes in one standard deviation of the factor. */
  public GridSolver(JsonNode request, int resolution) {
    if (!covers(request)) {
      throw new IllegalArgumentException(
          "The grid needs one factor, at most one spike, ratchets over the whole store, rates and limits by the day, whole units under a limit on cycles, and no hedge but forwards");
    }
    JsonNode stated =
        request.get(
            request.has("plant") ? "plant" : request.has("storage") ? "storage" : "contract");
    timeline = new Timeline(request, stated.get("exercise"));
    market = new Market(request.get("model"), timeline);
    lattice = new Lattice(market, new Rivals(request, market.jumps), timeline, resolution);
    sold = new double[timeline.dates()];
    for (JsonNode forward : request.at("/hedge/forwards")) {
      // A period is an ISO day or month here, and so the start of each of its days.
      String period = forward.path("period").asString("");
      int[] dates =
          IntStream.range(0, sold.length)
              .filter(date -> timeline.day(date).toString().startsWith(period))
              .toArray();
      for (int date : dates) {
        sold[date] += market.settled(stated, date) * forward.get("sold").asDouble() / dates.length;
      }
    }
    if (request.has("plant")) {
      terms = new PlantRules(request);
    } else if (CycleTerms.apply(stated)) {
      terms = new CycleTerms(stated, timeline, market);
    } else if (request.has("storage")) {
      terms = new StoreTerms(stated, timeline, market, CELLS * resolution);
    } else if (stated.has("volumes")) {
      terms = new SwingTerms(stated, timeline, market, CELLS * resolution);
    } else {
      terms = new RightsTerms(stated, timeline, market);
    }
  }

  public static boolean covers(JsonNode request) {
    JsonNode model = request.get("model");
    JsonNode ratchets = request.at("/storage/ratchets");
    boolean ratchetsSpan =
        ratchets.isEmpty()
            || (ratchets.get(0).get("inventory").asDouble() == 0
                && ratchets.get(ratchets.size() - 1).get("inventory").asDouble()
                    == request.at("/storage/capacity").asDouble());
    JsonNode store = request.path("storage");
    return ratchetsSpan
        && (CycleTerms.apply(store) ? CycleTerms.cover(store) : !store.has("holdingCost"))
        && store.findValue("power") == null
        && request.findValues("limits").stream()
            .allMatch(limits -> limits.findValue("hours") == null)
        && Stream.of("index", "until", "block", "shape")
            .allMatch(field -> request.findValue(field) == null)
        && model.path("assets").size() + model.path("factors").size() == 1
        && model.path("spikes").size() <= 1
        && request
            .path("hedge")
            .propertyStream()
            .allMatch(part -> part.getKey().equals("forwards"));
  }

  /**
   * Extrapolates from a resolution, which is a multiple of 4, and from half of it. The error is the
   * distance between those two prices, or twice that from the same extrapolation at half the
   * resolution if that is more.
   */
  public static Price extrapolated(JsonNode request, int resolution) {
    double coarse = new GridSolver(request, resolution / 4).price();
    double middle = new GridSolver(request, resolution / 2).price();
    double fine = new GridSolver(request, resolution).price();
    double value = fine + (fine - middle) / 3;
    double earlier = middle + (middle - coarse) / 3;
    double error = Math.max(Math.abs(fine - middle), 2 * Math.abs(value - earlier));
    // Where a kink falls between nodes moves a price by about this, even if the three agree.
    double luck = 0.1 * Math.abs(value) / (resolution * resolution);
    return new Price(value, error + luck + 1e-9);
  }

  /** Extrapolates from the finest resolution, of 12 or more, that takes about the seconds given. */
  public static Price within(double seconds, JsonNode request) {
    int resolution = 12;
    while (resolution < 256 && new GridSolver(request, finer(resolution)).seconds() < seconds) {
      resolution = finer(resolution);
    }
    return extrapolated(request, resolution);
  }

  private static int finer(int resolution) {
    return resolution + 4 * (1 + resolution / 16);
  }

  /** Predicts the time that {@link #price} takes, from sizes alone. */
  public double seconds() {
    int date = timeline.dates() / 2;
    int positions = terms.positions(date + 1);
    double moves = terms.moves(date, terms.positions(date) / 2).size();
    return 2e-9 * (lattice.work(positions) + moves * positions * timeline.dates() * lattice.size());
  }

  public double price() {
    return afterDate(-1)[terms.start()][origin()];
  }

  /** Returns the derivative of the price by x: for an asset, its spot times its delta. */
  public double slope() {
    double[] today = afterDate(-1)[terms.start()];
    double[] x = lattice.factor.at();
    return (today[origin() + 1] - today[origin() - 1]) / (2 * (x[1] - x[0]));
  }

  /** Returns the prices at which the best number of rights to use changes, away from the edges. */
  public double[] boundaries(int date, int rightsLeft) {
    double[][] later = afterDate(date);
    double[] prices = prices(date);
    double[] rewards = Arrays.stream(prices).map(terms.reward(date)).toArray();
    List<Terms.Move> moves = terms.moves(date, ((RightsTerms) terms).position(rightsLeft, 0));
    int[] best = new int[prices.length];
    for (int node = 0; node < best.length; node++) {
      for (int m = 1; m < moves.size(); m++) {
        if (worth(moves.get(m), rewards, later, node)
            > worth(moves.get(best[node]), rewards, later, node)) {
          best[node] = m;
        }
      }
    }
    return IntStream.range(best.length / 8, best.length - best.length / 8)
        .filter(node -> best[node] != best[node + 1])
        .mapToDouble(node -> (prices[node] + prices[node + 1]) / 2)
        .toArray();
  }

  private int origin() {
    return lattice.spike.origin() * lattice.factor.size() + lattice.factor.origin();
  }

  /** Returns, by position and node, the values just after a date's move; date −1 is today. */
  private double[][] afterDate(int first) {
    double[] last = prices(timeline.dates() - 1);
    double[][] values = new double[terms.positions(timeline.dates())][];
    Arrays.setAll(values, end -> Arrays.stream(last).map(p -> terms.endValue(end, p)).toArray());
    for (int date = timeline.dates() - 1; date > first; date--) {
      double[] prices = prices(date);
      double forward = market.expected(date);
      double[] rewards = Arrays.stream(prices).map(terms.reward(date)).toArray();
      double[][] before = new double[terms.positions(date)][rewards.length];
      List<double[]> held = new ArrayList<>();
      for (int position = 0; position < before.length; position++) {
        double[] best = before[position];
        Arrays.fill(best, Double.NEGATIVE_INFINITY);
        List<Terms.Move> moves = terms.moves(date, position);
        for (Terms.Move move : moves) {
          for (int node = 0; node < best.length; node++) {
            best[node] = Math.max(best[node], worth(move, rewards, values, node));
          }
        }
        for (int node = 0; sold[date] != 0 && node < best.length; node++) {
          best[node] += sold[date] * (forward - prices[node]);
        }
        if (!moves.isEmpty() && Arrays.stream(best).anyMatch(value -> value != 0)) {
          held.add(best);
        }
      }
      lattice.stepBack(date, held);
      values = before;
    }
    return values;
  }

  private static double worth(Terms.Move move, double[] rewards, double[][] later, int node) {
    double value = later[move.next()][node];
    if (move.share() != 0) {
      value += move.share() * (later[move.next() + 1][node] - value);
    }
    return move.units() * rewards[node] + move.cash() + value;
  }

  private double[] prices(int date) {
    DoubleBinaryOperator price = market.price(date);
    return Arrays.stream(lattice.spike.at())
        .flatMap(s -> Arrays.stream(lattice.factor.at()).map(x -> price.applyAsDouble(x, s)))
        .toArray();
  }
}
