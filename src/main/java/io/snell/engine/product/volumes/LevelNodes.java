package io.snell.engine.product.volumes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;

/**
 * Chooses each date's nodes over the levels of a {@link VolumeTerms}.
 *
 * <p>The ends of the range and the levels at which a rate bends are always nodes; the bounds rely
 * on that. The others only affect how tight the bounds are. The value has kinks at the levels from
 * which a run of full-rate moves just reaches a limit, so the shortest such runs get nodes, and a
 * lattice that stays put from date to date fills the rest.
 */
final class LevelNodes {
  /** A kink closer than this share of a cell or a move to a sharper one gets no node of its own. */
  private static final double CLOSEST_KINK = 0.1;

  /** A lattice point closer than this share of a cell to a kink is left out. */
  private static final double CLOSEST_FILLER = 0.45;

  /** Ratchets closer than this share of a cell make a step. */
  private static final double STEP = 0.01;

  /** With a loss, holding moves a kink, and ages it by this much so that newer ones come first. */
  private static final double AGE_OF_HOLDING = 0.002;

  private final VolumeTerms storage;
  private final double slack;
  private final LevelSet[] ranges;
  private final double cell;
  private final int mostKinks;
  private final double pace;
  private final double closestKink;

  LevelNodes(Levels levels, LevelSet[] ranges, LevelSpacing.Layout layout) {
    this.ranges = ranges;
    storage = levels.terms;
    slack = levels.reach.slack();
    cell = layout.cell();
    mostKinks = layout.kinks();
    pace = levels.spacing.pace();
    closestKink =
        storage.earnsByRising()
            ? slack
            : CLOSEST_KINK * Math.min(cell, pace * levels.reach.widest());
  }

  /**
   * A level at which the value bends.
   *
   * @param age how dull it is: 1 for each turn in the run of moves from it to its limit, plus the
   *     share of the range that the run covers
   * @param direction of the run's first move: 1 up, -1 down, 0 if there is none
   * @param atStep whether the run passes a step in the rates. The value can then jump, so the kink
   *     needs its node however close the next one is.
   */
  private record Kink(double level, double age, int direction, boolean atStep) {
    static Kink sharp(double level) {
      return new Kink(level, 0, 0, false);
    }
  }

  /** Returns the nodes by date, and then those of the last closing level. */
  double[][] backwards(double[][] required) {
    int dates = storage.dates();
    double[][] nodes = new double[dates + 1][];
    List<Kink> kinks = new ArrayList<>();
    DoubleStream.concat(
            Arrays.stream(ranges[dates].edges()), DoubleStream.of(storage.end().target()))
        .filter(level -> ranges[dates].contains(level, 0))
        .forEach(level -> kinks.add(Kink.sharp(level)));
    nodes[dates] = kinks.stream().mapToDouble(Kink::level).sorted().distinct().toArray();
    List<Kink> later = kinks;
    for (int date = dates - 1; date >= 0; date--) {
      if (repeats(date, nodes, required)) {
        nodes[date] = nodes[date + 1];
      } else {
        later = kinks(date, later);
        double[] row = filled(date, later, required[date]);
        nodes[date] = Arrays.equals(row, nodes[date + 1]) ? nodes[date + 1] : row;
      }
    }
    return nodes;
  }

  /** Returns whether a date is like the next one, whose nodes have stopped changing. */
  private boolean repeats(int date, double[][] nodes, double[][] required) {
    return date + 2 < nodes.length
        && storage.leastMove() == 0
        && Arrays.equals(nodes[date + 1], nodes[date + 2])
        && Arrays.equals(required[date], required[date + 1])
        && Arrays.equals(ranges[date].edges(), ranges[date + 1].edges())
        && storage.limits().get(date).equals(storage.limits().get(date + 1));
  }

  /** Returns a date's kinks by rising level, given the next date's. */
  private List<Kink> kinks(int date, List<Kink> later) {
    LevelSet range = ranges[date];
    double[] corners = storage.corners(date, range.low(), range.high());
    NavigableMap<Double, Kink> kept = new TreeMap<>();
    Arrays.stream(range.edges()).forEach(edge -> keep(kept, Kink.sharp(edge), slack));
    for (double corner : corners) {
      boolean atStep = isAtStep(date, corner);
      if (range.contains(corner, 0)) {
        keep(kept, new Kink(corner, atStep ? 0 : Double.POSITIVE_INFINITY, 0, atStep), slack);
      }
    }
    List<Kink> candidates = new ArrayList<>();
    for (int c = 1; c < corners.length; c++) {
      double from = corners[c - 1];
      double to = corners[c];
      Span span = new Span(from, to);
      if (storage.leastMove() == 0) {
        addSources(
            date, candidates, later, 0, span, new Span(storage.held(from), storage.held(to)));
      }
      Span highest = new Span(storage.highestFrom(date, from), storage.highestFrom(date, to));
      addSources(date, candidates, later, 1, span, highest);
      Span lowest = new Span(storage.lowestFrom(date, from), storage.lowestFrom(date, to));
      addSources(date, candidates, later, storage.leastMove() > 0 ? 0 : -1, span, lowest);
    }
    candidates.sort(Comparator.comparingDouble(Kink::age));
    int most = kept.size() + mostKinks;
    for (Kink kink : candidates) {
      if (kept.size() < most && range.contains(kink.level(), 0)) {
        keep(kept, kink, kink.atStep() ? slack : closestKink);
      }
    }
    return List.copyOf(kept.values());
  }

  /** Adds the levels in a stretch from which a move, linear over it, ends on a later kink. */
  private void addSources(
      int date, List<Kink> sources, List<Kink> later, int direction, Span opening, Span closing) {
    double slope = (opening.to() - opening.from()) / (closing.to() - closing.from());
    boolean inStep =
        !opening.equals(closing) && isAtStep(date, (opening.from() + opening.to()) / 2);
    for (Kink kink : mostKinks > 0 ? later : List.<Kink>of()) {
      double level =
          opening.equals(closing)
              ? kink.level()
              : opening.from() + slope * (kink.level() - closing.from());
      if (level >= opening.from() && level <= opening.to() && Double.isFinite(kink.age())) {
        double step =
            direction == 0
                ? (storage.loss() > 0 ? AGE_OF_HOLDING : 0)
                : direction == -kink.direction() ? 1 : pace;
        sources.add(
            new Kink(
                level,
                kink.age() + step,
                direction == 0 ? kink.direction() : direction,
                kink.atStep() || inStep));
      }
    }
  }

  /** Returns whether a level lies between two ratchets that are far closer than the nodes. */
  private boolean isAtStep(int date, double level) {
    double[] ratchets = storage.ratchets(date).levels();
    for (int i = 1; i < ratchets.length; i++) {
      if (level >= ratchets[i - 1]
          && level <= ratchets[i]
          && ratchets[i] - ratchets[i - 1] < STEP * cell) {
        return true;
      }
    }
    return false;
  }

  private record Span(double from, double to) {}

  private static void keep(NavigableMap<Double, Kink> kept, Kink kink, double distance) {
    Double next = kept.ceilingKey(kink.level() - distance);
    if (next == null || next > kink.level() + distance) {
      kept.put(kink.level(), kink);
    }
  }

  /** Returns the kinks, the required levels, and the lattice points that are not close to them. */
  private double[] filled(int date, List<Kink> kinks, double[] required) {
    LevelSet range = ranges[date];
    double[] fixed =
        DoubleStream.concat(
                kinks.stream().mapToDouble(Kink::level),
                Arrays.stream(required).filter(level -> range.contains(level, 0)))
            .sorted()
            .toArray();
    DoubleStream.Builder nodes = DoubleStream.builder().add(fixed[0]);
    double last = fixed[0];
    double origin = storage.idle(date);
    for (double level : fixed) {
      if (level > last + slack) {
        if (range.contains((last + level) / 2, 0)) {
          for (double k = Math.ceil((last - origin) / cell + CLOSEST_FILLER);
              origin + (k + CLOSEST_FILLER) * cell < level;
              k++) {
            nodes.add(origin + k * cell);
          }
        }
        nodes.add(level);
        last = level;
      }
    }
    return nodes.build().toArray();
  }
}
