package io.snell.engine.problem;

import io.snell.engine.market.Dynamics;
import io.snell.engine.market.FactorModel;
import io.snell.engine.market.JumpDriver;
import io.snell.engine.math.Lanes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The steps from one exercise date to the next. At its start y = decay ∘ x + shift, and at its end
 * x = y. No step spans a change of volatility. Periods of one {@link Stretch} are one object, so
 * that what is derived from them can be shared.
 */
public final class Period {
  /** At a resolution of 1, the steps for each jump expected, and for each unit of ℓ² t. */
  private static final double STEPS_PER_JUMP = 4;

  private static final double STEPS_PER_DIVERGENCE = 8;

  /** A fraction of a step below this is not worth a whole one. */
  private static final double SPARE_FRACTION = 0.3;

  private final double[] decay;
  private final List<Step> steps;

  /** By step, where y would go from 0 between the step's start and the date, without any noise. */
  private final double[][] shifts;

  private Period(FactorModel model, double length, List<Step> steps) {
    decay = model.decay(length);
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
        double end = clock.share(piece, lefts[piece + 1]);
        double span = clock.share(piece, from) - end;
        int own = (int) Math.max(Math.round(count * span), 1);
        for (int left = own - 1; left >= 0; left--) {
          double to =
              left == 0 ? lefts[piece + 1] : clock.yearsLeft(piece, end + span * left / own, from);
          steps.add(Step.between(models.get(piece), from, to));
          from = to;
        }
      }
    }
    return new Period(prepared.model(), lefts[0], steps);
  }

  public List<Step> steps() {
    return steps;
  }

  public double[] decay() {
    return decay;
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
    for (int i = 0; i < factors.length; i++) {
      Lanes.set(factors[i], decay[i], factors[i], lanes);
      Lanes.add(factors[i], shifts[0][i], lanes);
    }
  }
}
