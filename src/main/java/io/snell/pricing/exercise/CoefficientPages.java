package io.snell.pricing.exercise;

import static java.util.Objects.requireNonNullElse;

import io.snell.api.AxisJson;
import io.snell.api.BasisJson;
import io.snell.api.BlockJson;
import io.snell.api.CoefficientsJson;
import io.snell.api.CoordinateJson;
import io.snell.api.CubicAxisJson;
import io.snell.api.ExponentialCoordinateJson;
import io.snell.api.FitStepJson;
import io.snell.api.HatsAxisJson;
import io.snell.api.LevelBasisJson;
import io.snell.api.LinearCoordinateJson;
import io.snell.api.LogSumCoordinateJson;
import io.snell.api.PriceLayoutJson;
import io.snell.api.ScaleJson;
import io.snell.api.SmoothExtremeCoordinateJson;
import io.snell.api.TermJson;
import io.snell.engine.fit.basis.Axis;
import io.snell.engine.fit.basis.Basis;
import io.snell.engine.fit.basis.Coordinate;
import io.snell.engine.fit.basis.FitStep;
import io.snell.engine.market.Market;
import io.snell.engine.market.MeanReverting;
import io.snell.engine.math.Lanes;
import io.snell.request.fields.Numbers;
import io.snell.request.input.Refusal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Writes stored steps in the API's terms. */
public final class CoefficientPages {
  private CoefficientPages() {}

  /**
   * Writes consecutive steps, from number {@code first}, of a fit that has {@code totalSteps}.
   *
   * @param compact whether states may share components, as levels do, and not get a row each
   */
  public static CoefficientsJson.Builder page(
      List<FitStep> steps, int first, int totalSteps, StoredPolicy job, boolean compact) {
    Market model = job.problem().market();
    int next = first + steps.size();
    return CoefficientsJson.builder()
        .scale(ScaleJson.valueOf(model.price(0).scale().name()))
        .prices(model instanceof MeanReverting && model.prices().size() > 1 ? layouts(job) : null)
        .totalSteps(totalSteps)
        .steps(
            IntStream.range(0, steps.size())
                .mapToObj(i -> step(first + i, steps.get(i), job, compact))
                .toList())
        .nextCursor(next < totalSteps ? Integer.toString(next) : null);
  }

  private static List<PriceLayoutJson> layouts(StoredPolicy job) {
    Market model = job.problem().market();
    return IntStream.range(0, model.prices().size())
        .mapToObj(
            price -> {
              boolean index = price == model.tradedPrices();
              return new PriceLayoutJson(
                  index ? "index" : requireNonNullElse(job.resolved().nameOf(price), "price"),
                  ScaleJson.valueOf(model.price(price).scale().name()),
                  IntStream.range(0, model.dynamics().unit().factors())
                      .filter(i -> index ? i >= model.copies().first() : model.priceOf(i) == price)
                      .boxed()
                      .toList());
            })
        .toList();
  }

  /** No factor is in two prices, so one row has all their weights. */
  private static List<Double> factorWeights(Market model, double time) {
    double[] sum = new double[model.dynamics().unit().factors()];
    Arrays.stream(model.exposure(time)).forEach(row -> Lanes.add(sum, 1, row, sum.length));
    return Numbers.list(sum);
  }

  private static FitStepJson step(int index, FitStep step, StoredPolicy job, boolean compact) {
    Market model = job.problem().market();
    int found = Arrays.binarySearch(job.product().times(), step.time() + step.length() / 2);
    int coming = found >= 0 ? found : -found - 1;
    boolean hasLevels = step.levels().length > 0;
    boolean shared = hasLevels || compact;
    boolean seasonal =
        model instanceof MeanReverting reverting
            && (model.index().isPresent()
                || reverting.factors().stream().anyMatch(factor -> factor.seasonalPeak() != null));
    return FitStepJson.builder()
        .index(index)
        .time(step.time())
        .length(step.length())
        .dateIndex(step.exerciseDate() == FitStep.NO_DATE ? null : step.exerciseDate())
        .priceLevels(Numbers.list(model.levels(step.time())))
        .factorWeights(seasonal ? factorWeights(model, step.time()) : null)
        .basis(basis(step.basis()))
        .levels(hasLevels ? levels(step) : null)
        .stateWeights(
            compact && !hasLevels && step.weights().length > 0 ? lists(step.weights()) : null)
        .states(step.states().stream().map(state -> job.holding().describe(coming, state)).toList())
        .terms(
            step.terms().stream()
                .map(
                    term ->
                        new TermJson(
                            term.name(), lists(shared ? term.coefficients() : step.rows(term))))
                .toList())
        .build();
  }

  /** Refuses an exercise date on which no step starts. */
  public static void checkDate(int dateIndex, StoredPolicy job) {
    int dates = job.product().dates();
    if (DateWindow.checked("dateIndex", dateIndex, dates) == dates - 1) {
      throw Refusal.parameter("dateIndex", "Is the last exercise date, on which no step starts.");
    }
  }

  private static LevelBasisJson levels(FitStep step) {
    return new LevelBasisJson(
        step.components().length, Numbers.list(step.levels()), lists(step.weights()));
  }

  private static List<List<Float>> lists(float[][] rows) {
    return Arrays.stream(rows)
        .map(row -> IntStream.range(0, row.length).mapToObj(i -> row[i]).toList())
        .toList();
  }

  private static BasisJson basis(Basis basis) {
    return new BasisJson(
        basis.coordinates().stream().map(CoefficientPages::coordinate).toList(),
        basis.blocks().stream()
            .map(block -> new BlockJson(block.axes().stream().map(CoefficientPages::axis).toList()))
            .toList());
  }

  private static CoordinateJson coordinate(Coordinate coordinate) {
    if (coordinate instanceof Coordinate.Linear c) {
      return LinearCoordinateJson.builder()
          .weights(Numbers.list(c.weights()))
          .offset(c.offset())
          .build();
    } else if (coordinate instanceof Coordinate.Exponential c) {
      return ExponentialCoordinateJson.builder()
          .weights(Numbers.list(c.weights()))
          .offset(c.offset())
          .build();
    } else if (coordinate instanceof Coordinate.LogSum c) {
      return LogSumCoordinateJson.builder()
          .power(c.power())
          .offsets(Numbers.list(c.offsets()))
          .build();
    }
    Coordinate.SmoothExtreme c = (Coordinate.SmoothExtreme) coordinate;
    return SmoothExtremeCoordinateJson.builder()
        .offsets(Numbers.list(c.offsets()))
        .widths(Numbers.list(c.widths()))
        .build();
  }

  private static AxisJson axis(Axis axis) {
    List<Double> weights = Numbers.list(axis.weights());
    if (axis instanceof Axis.Cubic cubic) {
      return CubicAxisJson.builder()
          .weights(weights)
          .low(cubic.low())
          .cellWidth(cubic.cellWidth())
          .cells(cubic.cells())
          .growth(cubic.growth())
          .build();
    }
    return HatsAxisJson.builder()
        .weights(weights)
        .knots(Numbers.list(((Axis.Hats) axis).knots()))
        .build();
  }
}
