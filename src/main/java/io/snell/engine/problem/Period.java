package io.snell.engine.problem;

import io.snell.engine.market.Copies;
import io.snell.engine.market.Dynamics;
import io.snell.engine.market.FactorModel;
import io.snell.engine.market.JumpDriver;
import io.snell.engine.math.Lanes;
import io.snell.engine.math.Matrices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The steps from one exercise date to the next. At its start y = decay ∘ x + shift, and at its end
 * x = y. Only {@link Copies} enter otherwise. No step spans a change of volatility or a fixing.
 * Periods of one {@link Stretch} are one object, so that what is derived from them can be shared.
 */
public final class Period {
  /** At a resolution of 1, the steps for each jump expected, and for each unit of ℓ² t. */
  private static final double STEPS_PER_JUMP = 4;

  private static final double STEPS_PER_DIVERGENCE = 8;

  /** A fraction of a step below this is not worth a whole one. */
  private static final double SPARE_FRACTION = 0.3;

  private final double[] decay;
  private final Copies copies;

  /** By copy, the weight of its source in its y at the start. */
  private final double[] taken;

  private final List<Step> steps;

  /** By step, where y would go from 0 between the step's start and the date, without any noise. */
  private final double[][] shifts;

  private Period(PreparedProblem prepared, Stretch stretch, double length, List<Step> steps) {
    FactorModel model = prepared.model();
    decay = model.decay(length);
    copies = prepared.market().copies();
    taken = new double[copies.count()];
    for (int copy = 0; copy < taken.length; copy++) {
      double years = stretch.fixedAfter()[copy];
      decay[copies.first() + copy] = Double.isNaN(years) ? 1 : 0;
      taken[copy] = Double.isNaN(years) ? 0 : model.decay(years)[copies.source(copy)];
    }
    this.steps = steps;
    shifts = new double[steps.size() + 1][model.factors()];
    for (int i = steps.size() - 1; i >= 0; i--) {
      Step step = steps.get(i);
      double[] own = step.model().shift(step.length());
      Lanes.setProduct(shifts[i], 1, own, model.decay(step.to()), own.length);
      Lanes.add(shifts[i], 1, shifts[i + 1], own.length);
    }
  }

  /** Returns by date the period that ends on it; see {@link #stepCounts} for the resolution. */
  public static List<Period> all(PreparedProblem prepared, double resolution) {
    int[] counts = stepCounts(prepared, resolution);
    Map<Stretch, Period> known = new HashMap<>();
    List<Period> periods = new ArrayList<>();
    for (int date = 0; date < counts.length; date++) {
      int count = counts[date];
      periods.add(
          known.computeIfAbsent(
              prepared.stretches().get(date), stretch -> graded(prepared, stretch, count)));
    }
    return periods;
  }

  /**
   * Returns about how many steps each period has: the resolution for one of average length, and
   * enough that neither jumps nor rival models do much in one step.
   */
  public static int[] stepCounts(PreparedProblem prepared, double resolution) {
    double average = averageLength(prepared);
    return prepared.stretches().stream()
        .mapToInt(stretch -> stepCount(prepared, stretch, average, resolution))
        .toArray();
  }

  public static int stepCount(
      PreparedProblem prepared, Stretch stretch, double averageLength, double resolution) {
    double activity = STEPS_PER_DIVERGENCE * prepared.divergenceRate();
    for (JumpDriver jump : prepared.model().jumps()) {
      activity += STEPS_PER_JUMP * jump.intensity();
    }
    double wanted = resolution * Math.sqrt(stretch.length() / averageLength);
    double needed = activity * stretch.length() * Math.max(1, Math.sqrt(resolution));
    return (int)
        Math.max(stretch.pieces().size(), Math.ceil(Math.max(wanted, needed) - SPARE_FRACTION));
  }

  /** Returns the typical length of a period that has one: their geometric mean. */
  public static double averageLength(PreparedProblem prepared) {
    return Math.exp(
        prepared.stretches().stream()
            .mapToDouble(Stretch::length)
            .filter(length -> length > 0)
            .map(Math::log)
            .average()
            .orElse(0));
  }

  private static Period graded(PreparedProblem prepared, Stretch stretch, int count) {
    List<Dynamics.Piece> pieces = stretch.pieces();
    List<FactorModel> models =
        pieces.stream().map(piece -> prepared.dynamics().with(piece.volatilities())).toList();
    double[] lefts = new double[pieces.size() + 1];
    for (int piece = pieces.size() - 1; piece >= 0; piece--) {
      lefts[piece] = lefts[piece + 1] + pieces.get(piece).length();
    }
    List<Step> steps = new ArrayList<>();
    if (!pieces.isEmpty()) {
      StepClock clock = new StepClock(models, lefts, count);

      for (int piece = 0; piece < pieces.size(); piece++) {
        double from = lefts[piece];
        double middle = lefts[0] - (from + lefts[piece + 1]) / 2;
        FactorModel model =
            withCopies(prepared.market().copies(), models.get(piece), stretch, middle);
        double end = clock.share(piece, lefts[piece + 1]);
        double span = clock.share(piece, from) - end;
        int own = (int) Math.max(Math.round(count * span), 1);
        for (int left = own - 1; left >= 0; left--) {
          double to =
              left == 0 ? lefts[piece + 1] : clock.yearsLeft(piece, end + span * left / own, from);
          steps.add(Step.between(model, from, to));
          from = to;
        }
      }
    }
    return new Period(prepared, stretch, lefts[0], steps);
  }

  /** Lets the copies follow their sources that are still to be fixed, so far into the period. */
  private static FactorModel withCopies(
      Copies copies, FactorModel model, Stretch stretch, double years) {
    double[] after = stretch.fixedAfter();
    double[] gains = new double[after.length];
    Arrays.setAll(
        gains, i -> years < after[i] ? copies.gain(model, i, stretch.length() - after[i]) : 0);
    return copies.following(model, gains);
  }

  public List<Step> steps() {
    return steps;
  }

  public double[] decay() {
    return decay;
  }

  /** Returns A E, given rows A over y, where y = E x + shift at the period's start. */
  public double[][] entered(double[][] rows) {
    double[][] result = Matrices.scaledColumns(rows, decay);
    for (int a = 0; a < rows.length; a++) {
      for (int copy = 0; copy < taken.length; copy++) {
        result[a][copies.source(copy)] += taken[copy] * rows[a][copies.first() + copy];
      }
    }
    return result;
  }

  public double[] shift() {
    return shifts[0];
  }

  /** Returns what y has gained over the decayed factors at the start of a step. */
  public double[] shiftFrom(int step) {
    return shifts[step];
  }

  /** Turns the factors x at the period's start into y, in each lane. */
  public void enter(double[][] factors, int lanes) {
    // From the last, so that the copies read their sources before those decay.
    for (int i = factors.length - 1; i >= 0; i--) {
      Lanes.set(factors[i], decay[i], factors[i], lanes);
      int copy = i - (factors.length - taken.length);
      if (copy >= 0) {
        Lanes.add(factors[i], taken[copy], factors[copies.source(copy)], lanes);
      }
      Lanes.add(factors[i], shifts[0][i], lanes);
    }
  }
}
