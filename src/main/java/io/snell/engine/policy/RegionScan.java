package io.snell.engine.policy;

import io.snell.engine.control.Moves;
import io.snell.engine.market.filter.FactorLaw;
import io.snell.engine.policy.DatePolicy.Outlook;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToIntFunction;

/**
 * Finds the prices at which one date's choice changes. It tries evenly spaced points on a {@link
 * MarketLine}, and bisects between neighbours that choose differently. One thread may use it at a
 * time.
 */
public final class RegionScan {
  /** Rights can have many narrow regions, such as one for each number used. */
  private static final int POINTS_FOR_RIGHTS = 256;

  private static final int BISECTIONS_FOR_RIGHTS = 20;

  /** These place a level's price within 0.00002 standard deviations. */
  private static final int POINTS_FOR_LEVELS = 32;

  private static final int BISECTIONS_FOR_LEVELS = 13;

  private final DatePolicy policy;
  private final DoubleFunction<FactorLaw> line;
  private final int bisections;
  private final List<Double> places = new ArrayList<>();
  private final List<Outlook> markets = new ArrayList<>();
  private final Moves moves = new Moves();

  RegionScan(DatePolicy policy, DoubleFunction<FactorLaw> line, boolean fewRegions) {
    this.policy = policy;
    this.line = line;
    bisections = fewRegions ? BISECTIONS_FOR_LEVELS : BISECTIONS_FOR_RIGHTS;
    int points = fewRegions ? POINTS_FOR_LEVELS : POINTS_FOR_RIGHTS;
    for (int i = 0; i <= points; i++) {
      double place = 2.0 * i / points - 1;
      Outlook market = at(place);
      if (market.inRange()) {
        places.add(place);
        markets.add(market);
      }
    }
  }

  /** Returns, by rising price, where to use rights in a position that can meet the minimum. */
  public List<ExerciseRegion> regions(double position) {
    return policy.isFinished(position)
        ? List.of()
        : scan(market -> (int) moves.amount(policy.choose(position, market, moves)));
  }

  /** Returns what to do from an opening level that can meet the terms. */
  public LevelRule rule(double level) {
    policy.list(level, moves);
    int smallest = moves.smallest();
    int last = moves.size() - 1;
    double least = moves.amount(0);
    double most = moves.amount(last);
    // The band in which a store holds is often narrow, so each direction has a scan of its own.
    List<ExerciseRegion> regions = new ArrayList<>();
    if (smallest < last) {
      regions.addAll(scan(market -> policy.choose(level, market, moves) > smallest ? 1 : 0));
    }
    if (smallest > 0) {
      regions.addAll(scan(market -> policy.choose(level, market, moves) < smallest ? -1 : 0));
    }
    regions.sort(Comparator.comparingDouble(ExerciseRegion::low));
    return rule(level, least, most, regions);
  }

  /** Returns where a position makes a move above 0, as a plant does when it runs. */
  public LevelRule running(double position) {
    policy.list(position, moves);
    double least = moves.amount(0);
    double most = moves.amount(moves.size() - 1);
    return rule(
        position,
        least,
        most,
        scan(market -> moves.amount(policy.choose(position, market, moves)) > 0 ? 1 : 0));
  }

  private LevelRule rule(double level, double least, double most, List<ExerciseRegion> regions) {
    double lowest = markets.isEmpty() ? Double.NaN : markets.get(0).price();
    double highest = markets.isEmpty() ? Double.NaN : markets.get(markets.size() - 1).price();
    return new LevelRule(level, least, most, regions, lowest, highest);
  }

  private List<ExerciseRegion> scan(ToIntFunction<Outlook> choice) {
    List<ExerciseRegion> regions = new ArrayList<>();
    double from = Double.NEGATIVE_INFINITY;
    int current = 0;
    for (int i = 0; i < markets.size(); i++) {
      int chosen = choice.applyAsInt(markets.get(i));
      if (i > 0 && chosen != current) {
        double edge = edge(choice, current, places.get(i - 1), places.get(i));
        if (current != 0) {
          regions.add(new ExerciseRegion(from, edge, current));
        }
        from = edge;
      }
      current = chosen;
    }
    if (current != 0) {
      regions.add(new ExerciseRegion(from, Double.POSITIVE_INFINITY, current));
    }
    return regions;
  }

  /** Returns the price between two places at which the choice stops being {@code before}. */
  private double edge(ToIntFunction<Outlook> choice, int before, double from, double to) {
    double low = from;
    double high = to;
    for (int i = 0; i < bisections; i++) {
      double middle = (low + high) / 2;
      if (choice.applyAsInt(at(middle)) == before) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return at((low + high) / 2).price();
  }

  private Outlook at(double place) {
    return policy.market(line.apply(place));
  }
}
