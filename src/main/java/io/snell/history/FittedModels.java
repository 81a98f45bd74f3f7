package io.snell.history;

import io.snell.api.AssetJson;
import io.snell.api.ExponentialJumpSizeJson;
import io.snell.api.FactorJson;
import io.snell.api.FittedParameterJson;
import io.snell.api.JumpJson;
import io.snell.api.LognormalModelJson;
import io.snell.api.MeanRevertingModelJson;
import io.snell.api.ModelJson;
import io.snell.api.NormalJumpSizeJson;
import io.snell.api.ScaleJson;
import io.snell.api.SpikeJson;
import io.snell.engine.model.Scale;
import io.snell.history.fit.Estimated;
import io.snell.history.fit.Fitted;
import io.snell.history.fit.Parameter;
import io.snell.history.fit.Parameter.Role;
import io.snell.history.fit.Statistics;
import io.snell.request.Numbers;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes the columns' fits as the model of a request, and lists its parameters. */
final class FittedModels {
  private static final MathContext DIGITS = new MathContext(6);

  /** Keeps a matrix of up to 100 assets positive definite after its entries are rounded. */
  private static final double CORRELATION_SHRINKAGE = 1 - 1e-4;

  private final List<ColumnFit> columns;
  private final boolean lognormal;
  private final double[][] correlation;

  FittedModels(List<ColumnFit> columns) {
    this.columns = columns;
    lognormal = columns.get(0).chosen().form().lognormal();
    correlation = new double[columns.size()][columns.size()];
    for (int i = 0; i < columns.size(); i++) {
      correlation[i][i] = 1;
      for (int j = 0; j < i; j++) {
        double sample =
            Statistics.correlation(
                columns.get(i).residuals().scores(), columns.get(j).residuals().scores());
        correlation[i][j] = round(sample * CORRELATION_SHRINKAGE);
        correlation[j][i] = correlation[i][j];
      }
    }
  }

  /** Rounds to six digits, which is far more than any history supports. */
  static double round(double value) {
    return BigDecimal.valueOf(value).round(DIGITS).doubleValue();
  }

  ModelJson model(Scale scale) {
    return lognormal ? lognormal() : meanReverting(scale);
  }

  private ModelJson meanReverting(Scale scale) {
    Fitted fit = columns.get(0).chosen();
    List<FactorJson> factors = new ArrayList<>();
    factors.add(
        FactorJson.builder()
            .meanReversion(round(fit.value(Role.SPEED)))
            .volatility(allYear(fit))
            .volatilityByMonth(byMonth(fit))
            .build());
    if (fit.form().factors() == 2) {
      double volatility = round(fit.value(Role.LONG_TERM_VOLATILITY));
      factors.add(FactorJson.builder().meanReversion(0.0).volatility(volatility).build());
    }
    SpikeJson spike =
        SpikeJson.builder()
            .meanReversion(round(fit.value(Role.SPIKE_SPEED)))
            .intensity(round(fit.value(Role.INTENSITY)))
            .size(ExponentialJumpSizeJson.builder().mean(round(fit.value(Role.JUMP_MEAN))).build())
            .build();
    return MeanRevertingModelJson.builder()
        .factors(factors)
        .spikes(fit.form().spikes() ? List.of(spike) : null)
        .spot(columns.get(0).lastPrice())
        .scale(scale == Scale.LOG ? ScaleJson.LOG : ScaleJson.ARITHMETIC)
        .build();
  }

  private ModelJson lognormal() {
    List<AssetJson> assets = new ArrayList<>();
    for (ColumnFit column : columns) {
      assets.add(
          AssetJson.builder()
              .spot(column.lastPrice())
              .volatility(allYear(column.chosen()))
              .volatilityByMonth(byMonth(column.chosen()))
              .build());
    }
    Fitted fit = columns.get(0).chosen();
    JumpJson jump =
        JumpJson.builder()
            .intensity(round(fit.value(Role.INTENSITY)))
            .size(
                NormalJumpSizeJson.builder()
                    .mean(round(fit.value(Role.JUMP_MEAN)))
                    .standardDeviation(round(fit.value(Role.JUMP_DEVIATION)))
                    .build())
            .build();
    return LognormalModelJson.builder()
        .assets(assets)
        .correlation(
            assets.size() > 1 ? Arrays.stream(correlation).map(Numbers::list).toList() : null)
        .jumps(fit.form().spikes() ? List.of(jump) : null)
        .build();
  }

  private static @Nullable Double allYear(Fitted fit) {
    return fit.form().seasonal() ? null : round(fit.volatility(0));
  }

  private static @Nullable List<Double> byMonth(Fitted fit) {
    return fit.form().seasonal()
        ? IntStream.range(0, 12).mapToObj(month -> round(fit.volatility(month))).toList()
        : null;
  }

  /** Lists every estimate in the model. */
  List<FittedParameterJson> parameters() {
    List<FittedParameterJson> parameters = new ArrayList<>();
    for (int i = 0; i < columns.size(); i++) {
      String of = columns.size() > 1 ? " of " + columns.get(i).heading() : "";
      for (Estimated estimate : columns.get(i).estimates()) {
        Parameter parameter = estimate.parameter();
        String name = name(parameter, lognormal) + of;
        parameters.add(
            entry(pointer(parameter, i), name, estimate.value(), estimate.standardError()));
      }
    }
    for (int i = 0; i < columns.size(); i++) {
      for (int j = i + 1; j < columns.size(); j++) {
        String name =
            "correlation of " + columns.get(i).heading() + " and " + columns.get(j).heading();
        String pointer = "/model/correlation/" + i + "/" + j;
        parameters.add(entry(pointer, name, correlation[i][j], correlationError(i, j)));
      }
    }
    return parameters;
  }

  /**
   * The larger of (1 − ρ²) / √n, which holds for normal returns, and the deviation of the influence
   * function xy − ρ (x² + y²) / 2 over √n, which holds for any.
   */
  private double correlationError(int first, int second) {
    double[] x = columns.get(first).residuals().scores();
    double[] y = columns.get(second).residuals().scores();
    double rho = correlation[first][second];
    double squares = 0;
    for (int i = 0; i < x.length; i++) {
      squares += Math.pow(x[i] * y[i] - rho * (x[i] * x[i] + y[i] * y[i]) / 2, 2);
    }
    return Math.max(1 - rho * rho, Math.sqrt(squares / x.length)) / Math.sqrt(x.length);
  }

  private static FittedParameterJson entry(
      String pointer, String name, double value, @Nullable Double error) {
    return FittedParameterJson.builder()
        .pointer(pointer)
        .name(name)
        .value(round(value))
        .standardError(error == null ? null : round(error))
        .build();
  }

  private String pointer(Parameter parameter, int column) {
    String owner = lognormal ? "/model/assets/" + column : "/model/factors/0";
    String jump = lognormal ? "/model/jumps/0" : "/model/spikes/0";
    return switch (parameter.role()) {
      case SPEED -> owner + "/meanReversion";
      case VOLATILITY ->
          owner
              + (parameter.month() == Parameter.ALL_YEAR
                  ? "/volatility"
                  : "/volatilityByMonth/" + parameter.month());
      case LONG_TERM_VOLATILITY -> "/model/factors/1/volatility";
      case SPIKE_SPEED -> jump + "/meanReversion";
      case INTENSITY -> jump + "/intensity";
      case JUMP_MEAN -> jump + "/size/mean";
      case JUMP_DEVIATION -> jump + "/size/standardDeviation";
      default -> throw new IllegalArgumentException("A model has no field for its drift.");
    };
  }

  /** Says what a parameter is, in words that can follow "the". */
  static String name(Parameter parameter, boolean lognormal) {
    String jumps = lognormal ? "jumps" : "spikes";
    return switch (parameter.role()) {
      case SPEED -> "speed of mean reversion";
      case VOLATILITY ->
          parameter.month() == Parameter.ALL_YEAR
              ? "volatility"
              : "volatility in " + ColumnFit.monthName(parameter.month());
      case LONG_TERM_VOLATILITY -> "long-term volatility";
      case SPIKE_SPEED -> "speed at which spikes decay";
      case INTENSITY -> "intensity of " + jumps;
      case JUMP_MEAN -> "mean size of " + jumps;
      case JUMP_DEVIATION -> "standard deviation of " + jumps;
      default -> "drift";
    };
  }
}
