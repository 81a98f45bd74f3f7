package io.snell.history.curves;

import io.snell.engine.market.Scale;
import io.snell.history.fit.ObservedSeries;
import io.snell.history.fit.Spacing;
import io.snell.request.text.DeliveryPeriod;
import java.time.LocalDate;
import java.time.MonthDay;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * How each period's price moved from one trade date to the next, on the model's scale. A move
 * always compares a period with itself, so a roll is never one. Step t leads to curve t.
 */
public final class CurveMoves {
  /** The seasonal factor's peak is sought within half a year of this day. */
  private static final MonthDay MIDWINTER = MonthDay.of(1, 15);

  final List<PastCurve> curves;
  final Scale scale;
  final Spacing spacing;

  /** The moves of step t are those from {@code ends[t - 1]} to before {@code ends[t]}. */
  final int[] ends;

  /** By move: its size, its period, that period's wave, and which of the horizons it has. */
  final double[] sizes;

  final DeliveryPeriod[] periods;
  final Wave[] waves;
  final int[] horizonOf;

  final List<Horizon> horizons = new ArrayList<>();

  /** The first midwinter after the last curve. */
  final LocalDate midwinter;

  /** The volatility of all the moves together. */
  final double realised;

  /** Takes curves in order of date. */
  public CurveMoves(List<PastCurve> curves, Scale scale, Spacing spacing) {
    this.curves = curves;
    this.scale = scale;
    this.spacing = spacing;
    int most = curves.stream().mapToInt(curve -> curve.prices().size()).sum();
    ends = new int[curves.size()];
    sizes = new double[most];
    periods = new DeliveryPeriod[most];
    waves = new Wave[most];
    horizonOf = new int[most];
    Map<DeliveryPeriod, Wave> knownWaves = new HashMap<>();
    Map<Horizon, Integer> knownHorizons = new HashMap<>();
    int move = 0;
    double squares = 0;
    for (int step = 1; step < curves.size(); step++) {
      PastCurve curve = curves.get(step);
      for (Map.Entry<DeliveryPeriod, Double> quote : curve.prices().entrySet()) {
        Double before = curves.get(step - 1).prices().get(quote.getKey());
        if (before != null) {
          Horizon horizon = Horizon.of(curve.date(), quote.getKey());
          sizes[move] = scale.fromPrice(quote.getValue()) - scale.fromPrice(before);
          periods[move] = quote.getKey();
          waves[move] = knownWaves.computeIfAbsent(quote.getKey(), Wave::over);
          horizonOf[move] = knownHorizons.computeIfAbsent(horizon, this::add);
          squares += sizes[move] * sizes[move] / spacing.length(step);
          move++;
        }
      }
      ends[step] = move;
    }
    realised = Math.sqrt(squares / Math.max(move, 1));
    LocalDate last = curves.get(curves.size() - 1).date();
    LocalDate sameYear = MIDWINTER.atYear(last.getYear());
    midwinter = sameYear.isAfter(last) ? sameYear : sameYear.plusYears(1);
  }

  private int add(Horizon horizon) {
    horizons.add(horizon);
    return horizons.size() - 1;
  }

  int steps() {
    return ends.length - 1;
  }

  /** Returns the number of moves. */
  public int count() {
    return ends[steps()];
  }

  /** Returns how many steps have at least some moves. */
  public int stepsWith(int moves) {
    int count = 0;
    for (int step = 1; step <= steps(); step++) {
      count += ends[step] - ends[step - 1] >= moves ? 1 : 0;
    }
    return count;
  }

  /** Returns the front's price without its rolls: the sum so far of each step's first move. */
  public ObservedSeries front() {
    double[] sums = new double[ends.length];
    for (int step = 1; step < sums.length; step++) {
      sums[step] = sums[step - 1] + (ends[step] > ends[step - 1] ? sizes[ends[step - 1]] : 0);
    }
    return new ObservedSeries(sums, spacing, scale == Scale.LOG);
  }

  /** Returns the number of different periods that have a move. */
  public int periods() {
    return (int) Arrays.stream(periods, 0, count()).distinct().count();
  }

  /** Returns the root mean square of the moves in an ordinary step. */
  public double usualMove() {
    return realised * Math.sqrt(spacing.usualStep());
  }

  /** Returns the day that lies some days after the first midwinter to follow the curves. */
  public LocalDate peak(double daysFromMidwinter) {
    return midwinter.plusDays(Math.round(daysFromMidwinter));
  }

  /** Returns, by horizon, the share that is left of a move that decays at some speed. */
  double[] shares(double speed) {
    return horizons.stream().mapToDouble(horizon -> horizon.share(speed)).toArray();
  }
}
