package io.snell.request;

import static java.util.Objects.requireNonNull;

import io.snell.api.AmbiguityJson;
import io.snell.api.BallAmbiguityJson;
import io.snell.api.BoxAmbiguityJson;
import io.snell.api.ExponentialJumpSizeJson;
import io.snell.api.FixedJumpSizeJson;
import io.snell.api.JumpJson;
import io.snell.api.JumpSizeJson;
import io.snell.api.LognormalModelJson;
import io.snell.api.MeanRevertingModelJson;
import io.snell.api.ModelJson;
import io.snell.api.NormalJumpSizeJson;
import io.snell.api.ScaleJson;
import io.snell.api.ScenariosAmbiguityJson;
import io.snell.engine.ambiguity.Ambiguity;
import io.snell.engine.math.Matrices;
import io.snell.engine.model.Anchor;
import io.snell.engine.model.JumpDriver;
import io.snell.engine.model.JumpSize;
import io.snell.engine.model.Lognormal;
import io.snell.engine.model.MarketModel;
import io.snell.engine.model.MeanReverting;
import io.snell.engine.model.Scale;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Maps a request's model and ambiguity to the engine's. */
final class Models {
  private Models() {}

  static MarketModel model(ModelJson model, @Nullable LocalDate today) {
    return model instanceof LognormalModelJson lognormal
        ? lognormal(lognormal)
        : meanReverting((MeanRevertingModelJson) model, today);
  }

  private static Lognormal lognormal(LognormalModelJson model) {
    int size = model.assets().size();
    return new Lognormal(
        model.rate(),
        model.assets().stream()
            .map(
                asset ->
                    new Lognormal.Asset(asset.spot(), asset.volatility(), asset.dividendYield()))
            .toList(),
        correlation(model.correlation(), size),
        orNone(model.jumps()).stream().map(jump -> driver(jump, size)).toList());
  }

  private static JumpDriver driver(JumpJson jump, int assets) {
    List<Integer> listed = jump.assets();
    double[] direction = new double[assets];
    Arrays.setAll(direction, asset -> listed == null || listed.contains(asset) ? 1 : 0);
    return new JumpDriver(jump.intensity(), size(jump.size()), direction);
  }

  private static MeanReverting meanReverting(
      MeanRevertingModelJson model, @Nullable LocalDate today) {
    return new MeanReverting(
        model.rate(),
        model.factors().stream()
            .map(factor -> new MeanReverting.Factor(factor.meanReversion(), factor.volatility()))
            .toList(),
        correlation(model.correlation(), model.factors().size()),
        orNone(model.spikes()).stream()
            .map(s -> new MeanReverting.Spike(s.meanReversion(), s.intensity(), size(s.size())))
            .toList(),
        anchor(model, today),
        model.scale() == ScaleJson.LOG ? Scale.LOG : Scale.ARITHMETIC);
  }

  private static Anchor anchor(MeanRevertingModelJson model, @Nullable LocalDate today) {
    NavigableMap<LocalDate, Double> curve = curve(model);
    if (curve.isEmpty()) {
      return new Anchor.Spot(requireNonNull(model.spot()));
    }
    LocalDate origin = requireNonNull(today);
    return new Anchor.ForwardCurve(
        curve.keySet().stream().mapToDouble(date -> Schedule.years(origin, date)).toArray(),
        Numbers.array(List.copyOf(curve.values())));
  }

  /** Returns the forward curve in order of date; it is empty if the model has none. */
  static NavigableMap<LocalDate, Double> curve(ModelJson model) {
    NavigableMap<LocalDate, Double> curve = new TreeMap<>();
    if (model instanceof MeanRevertingModelJson reverting) {
      orNone(reverting.forwardCurve())
          .forEach(point -> curve.put(LocalDate.parse(point.date()), point.price()));
    }
    return curve;
  }

  /** Returns the matrix with whatever rounding did to its symmetry and its diagonal undone. */
  static double[][] correlation(@Nullable List<List<Double>> rows, int size) {
    double[][] matrix = Matrices.identity(size);
    for (int i = 0; rows != null && i < size; i++) {
      for (int j = 0; j < i; j++) {
        matrix[i][j] = (rows.get(i).get(j) + rows.get(j).get(i)) / 2;
        matrix[j][i] = matrix[i][j];
      }
    }
    return matrix;
  }

  static JumpSize size(JumpSizeJson size) {
    if (size instanceof FixedJumpSizeJson fixed) {
      return new JumpSize.Fixed(fixed.value());
    }
    return size instanceof NormalJumpSizeJson normal
        ? new JumpSize.Normal(normal.mean(), normal.standardDeviation())
        : new JumpSize.Exponential(((ExponentialJumpSizeJson) size).mean());
  }

  static Ambiguity ambiguity(@Nullable AmbiguityJson ambiguity) {
    if (ambiguity instanceof BallAmbiguityJson ball) {
      return new Ambiguity.Ball(ball.drift(), ball.intensity());
    } else if (ambiguity instanceof BoxAmbiguityJson box) {
      return new Ambiguity.Box(box.drift(), box.intensity());
    } else if (ambiguity instanceof ScenariosAmbiguityJson scenarios) {
      return new Ambiguity.Scenarios(
          Numbers.matrix(scenarios.drifts()), Numbers.matrix(scenarios.intensities()));
    }
    return new Ambiguity.None();
  }

  static <T> List<T> orNone(@Nullable List<T> list) {
    return list == null ? List.of() : list;
  }
}
