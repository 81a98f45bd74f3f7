package io.snell.engine.product.volumes;

import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * The levels that a {@link VolumeTerms} can have, found exactly. Index d is the opening level on
 * date d, and the index after the last date is the last closing level.
 */
public final class FeasibleLevels {
  /** Levels closer than this share of the highest one differ only by rounding. */
  private static final double ROUNDING = 1e-10;

  /** But they must also be closer than this share of the smallest amount that the terms state. */
  private static final double SHARE_OF_FINEST = 1e-3;

  /**
   * The first date whose limits no policy can meet, having met all earlier ones.
   *
   * @param lowest the lowest closing level that the rates and the capacity allow on that date
   * @param highest the highest such level
   */
  public record Conflict(int date, double lowest, double highest) {}

  private final VolumeTerms storage;
  private final double ceiling;
  private final double highest;
  private final double slack;
  private final LevelSet[] feasible;
  private volatile LevelSet @Nullable [] reachable;

  public FeasibleLevels(VolumeTerms storage) {
    this.storage = storage;
    int dates = storage.dates();
    double fastest = storage.fastestRise();
    // Without a capacity, twice what could ever be held leaves room for any level worth asking
    // about.
    ceiling = Math.min(storage.capacity(), 2 * (storage.initial() + dates * fastest));
    highest = highest(storage, fastest);
    slack = Math.min(ROUNDING * highest, SHARE_OF_FINEST * finest(storage));
    feasible = new LevelSet[dates + 1];
    LevelSet everything = LevelSet.between(0, ceiling, slack);
    feasible[dates] = limited(dates - 1, everything);
    for (int date = dates - 1; date >= 0; date--) {
      LevelSet sources = sources(date, feasible[date + 1]);
      feasible[date] = date == 0 ? sources : limited(date - 1, sources);
    }
  }

  /** A limit on one date holds the level down on later dates, and on earlier ones too. */
  private static double highest(VolumeTerms storage, double fastest) {
    double[] closing = new double[storage.dates()];
    double level = storage.initial();
    for (int date = 0; date < closing.length; date++) {
      VolumeTerms.Limits limits = storage.limits().get(date);
      level += Math.min(fastest, limits.mostRise());
      level = Math.min(level, Math.min(limits.highest(), storage.capacity()));
      closing[date] = level;
    }
    double fall = storage.fastestFall();
    double highest = storage.initial();
    for (int date = closing.length - 1; date >= 0; date--) {
      level = Math.min(level, closing[date]);
      highest = Math.max(highest, level);
      level =
          (level + Math.min(fall, storage.limits().get(date).mostFall())) / (1 - storage.loss());
    }
    return highest;
  }

  /**
   * Returns the smallest rate, or distance between two levels, that the terms state. Two limits
   * that agree to ten digits are one. Two ratchets never are, since a rate may jump between them.
   */
  private static double finest(VolumeTerms storage) {
    DoubleStream.Builder amounts = DoubleStream.builder().add(storage.leastMove());
    DoubleStream.Builder stated =
        DoubleStream.builder()
            .add(0)
            .add(storage.initial())
            .add(storage.capacity())
            .add(storage.end().target());
    for (Ratchets ratchets : storage.allRatchets()) {
      for (int i = 0; i < ratchets.levels().length; i++) {
        amounts.add(ratchets.rises()[i]).add(ratchets.falls()[i]);
        amounts.add(i == 0 ? 0 : ratchets.levels()[i] - ratchets.levels()[i - 1]);
        stated.add(ratchets.levels()[i]);
      }
    }
    for (VolumeTerms.Limits limits : Set.copyOf(storage.limits())) {
      amounts.add(limits.mostRise()).add(limits.mostFall());
      stated.add(limits.lowest()).add(limits.highest());
    }
    double[] levels = stated.build().filter(Double::isFinite).sorted().toArray();
    for (int i = 1; i < levels.length; i++) {
      double distance = levels[i] - levels[i - 1];
      amounts.add(distance > ROUNDING * levels[i] ? distance : 0);
    }
    return amounts.build().filter(amount -> amount > 0).min().orElse(0);
  }

  /** Returns a level that no policy can pass. */
  public double highest() {
    return highest;
  }

  /** Returns the distance below which two levels count as the same. */
  public double slack() {
    return slack;
  }

  /** Returns the levels from which all later terms can still be met. */
  public LevelSet feasible(int index) {
    return feasible[index];
  }

  /**
   * Returns whether the terms from a date on can be met from an opening level. That level may
   * itself have broken the limit of the date before, which can no longer be helped.
   */
  public boolean canMeetTerms(int date, double level) {
    double low = storage.lowestFrom(date, level);
    return level <= storage.capacity() + slack
        && !feasible[date + 1].within(low, storage.highestFrom(date, level), slack).isEmpty();
  }

  /** Returns why the terms cannot be met from today's level, if that is so. */
  public Optional<Conflict> conflict() {
    LevelSet reached = LevelSet.between(storage.initial(), storage.initial(), slack);
    for (int date = 0; date < storage.dates(); date++) {
      LevelSet closing = image(date, reached);
      reached = limited(date, closing.within(0, storage.capacity(), slack));
      if (reached.isEmpty()) {
        double lowest = Math.max(closing.low(), 0);
        double highest = Math.max(Math.min(closing.high(), storage.capacity()), lowest);
        return Optional.of(new Conflict(date, lowest, highest));
      }
    }
    return Optional.empty();
  }

  /** Returns by index the feasible levels that can be reached from today's. */
  public LevelSet[] reachable() {
    LevelSet[] known = reachable;
    if (known == null) {
      known = reachableFrom(0, storage.initial(), storage.initial());
      reachable = known;
    }
    return known;
  }

  /** Returns the width of the widest range that can be reached. */
  public double widest() {
    return Arrays.stream(reachable())
        .mapToDouble(set -> set.high() - set.low())
        .max()
        .orElseThrow();
  }

  /**
   * Returns by index the feasible levels within the span of those reached from a range on a date.
   * Earlier dates get all that are feasible.
   */
  LevelSet[] reachableFrom(int first, double low, double high) {
    LevelSet[] reached = feasible.clone();
    reached[first] = sources(first, feasible[first + 1]).within(low, high, slack);
    for (int date = first; date < storage.dates(); date++) {
      if (reached[date].isEmpty()) {
        throw new IllegalArgumentException("the terms on the volume cannot be met");
      }
      LevelSet closing = image(date, reached[date]);
      reached[date + 1] = feasible[date + 1].within(closing.low(), closing.high(), slack);
    }
    return reached;
  }

  private LevelSet limited(int date, LevelSet closing) {
    VolumeTerms.Limits limits = storage.limits().get(date);
    return limits.lowest() > limits.highest() + slack
        ? LevelSet.EMPTY
        : closing.within(limits.lowest(), limits.highest(), slack);
  }

  /** Returns the span of the closing levels that the rates allow from a set of opening levels. */
  private LevelSet image(int date, LevelSet opening) {
    double lowest = Double.POSITIVE_INFINITY;
    double highest = Double.NEGATIVE_INFINITY;
    double[] edges = opening.edges();
    for (int i = 0; i < edges.length; i += 2) {
      for (double corner : storage.corners(date, edges[i], edges[i + 1])) {
        lowest = Math.min(lowest, storage.lowestFrom(date, corner));
        highest = Math.max(highest, storage.highestFrom(date, corner));
      }
    }
    return LevelSet.between(lowest, highest, slack);
  }

  /** Returns the opening levels from which some move ends in a set. */
  private LevelSet sources(int date, LevelSet closing) {
    LevelSet sources = LevelSet.EMPTY;
    double[] corners = storage.corners(date, 0, ceiling);
    double[] edges = closing.edges();
    for (int c = 1; c < corners.length; c++) {
      double from = corners[c - 1];
      double to = corners[c];
      for (int i = 0; i < edges.length; i += 2) {
        LevelSet highEnough =
            whereNotNegative(
                from,
                to,
                storage.highestFrom(date, from) - edges[i],
                storage.highestFrom(date, to) - edges[i]);
        LevelSet lowEnough =
            whereNotNegative(
                from,
                to,
                edges[i + 1] - storage.lowestFrom(date, from),
                edges[i + 1] - storage.lowestFrom(date, to));
        LevelSet both =
            lowEnough.isEmpty()
                ? lowEnough
                : highEnough.within(lowEnough.low(), lowEnough.high(), slack);
        if (!both.isEmpty()) {
          sources = sources.with(both.low(), both.high(), slack);
        }
      }
    }
    return sources;
  }

  /** Returns the part of an interval on which a line, given at its ends, is 0 or more. */
  private LevelSet whereNotNegative(double from, double to, double atFrom, double atTo) {
    if (Math.max(atFrom, atTo) < -slack) {
      return LevelSet.EMPTY;
    }
    if (Math.min(atFrom, atTo) >= -slack) {
      return LevelSet.between(from, to, slack);
    }
    double root = from + (to - from) * Math.max(0, Math.min(atFrom / (atFrom - atTo), 1));
    return atFrom < atTo ? LevelSet.between(root, to, slack) : LevelSet.between(from, root, slack);
  }
}
