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
import io.snell.engine.market.Scale;
import io.snell.engine.math.Matrices;
import io.snell.history.curves.CurveFit;
import io.snell.history.file.History;
import io.snell.history.fit.Estimated;
import io.snell.history.fit.Fitted;
import io.snell.history.fit.Parameter;
import io.snell.history.fit.Parameter.Role;
import io.snell.history.fit.Statistics;
import io.snell.request.fields.Numbers;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes the fits as the model of a request, and lists its parameters. */
final class FittedModels {
  private static final MathContext DIGITS = new MathContext(6);

  /** Keeps a matrix of up to 100 assets positive definite after its entries are rounded. */
  private static final double CORRELATION_SHRINKAGE = 1 - 1e-4;

  /** A seasonal peak is given as a whole day, which adds this deviation to its standard error. */
  private static final double ROUNDING_TO_A_DAY = Math.sqrt(1.0 / 12);

  private final List<ColumnFit> columns;
  private final @Nullable CurveFit curves;
  private final double[] lastPrices;
  private final Scale scale;

  /** Of the columns. */
  private final double[][] correlation;

  /**
   * Takes the fits of a history's columns, of curves, or of both.
   *
   * @param history the prices whose last are the model's spots
   */
  FittedModels(List<ColumnFit> columns, @Nullable CurveFit curves, History history, Scale scale) {
    this.columns = columns;
    this.curves = curves;
    this.scale = scale;
    lastPrices =
        Arrays.stream(history.prices()).mapToDouble(prices -> prices[prices.length - 1]).toArray();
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

  ModelJson model() {
    return model(fit -> fit);
  }

  /** Returns the model with the factors of a variant of each fit. The spikes or jumps stay. */
  ModelJson model(UnaryOperator<Fitted> variant) {
    boolean lognormal = columns.stream().anyMatch(column -> column.part() == Part.ASSET);
    return lognormal ? lognormal(variant) : meanReverting(variant);
  }

  /** The curves' factors come first. A fast factor follows them, and is independent of them. */
  MeanRevertingModelJson meanReverting(UnaryOperator<Fitted> variant) {
    List<FactorJson> factors = new ArrayList<>();
    double[][] spanned = {};
    if (curves != null) {
      Fitted fit = variant.apply(curves.chosen());
      factors.addAll(factors(fit));
      spanned = CurveFit.correlation(fit);
    }
    columns.forEach(column -> factors.addAll(factors(variant.apply(column.chosen()))));
    double[][] all = Matrices.identity(factors.size());
    for (int i = 0; i < spanned.length; i++) {
      for (int j = 0; j < spanned.length; j++) {
        all[i][j] = round(spanned[i][j]);
      }
    }
    List<SpikeJson> spikes =
        columns.stream()
            .map(ColumnFit::chosen)
            .filter(fit -> fit.form().spikes())
            .map(FittedModels::spike)
            .toList();
    return MeanRevertingModelJson.builder()
        .factors(factors)
        .correlation(spanned.length > 1 ? Arrays.stream(all).map(Numbers::list).toList() : null)
        .spikes(spikes.isEmpty() ? null : spikes)
        .spot(lastPrices[0])
        .scale(scale == Scale.LOG ? ScaleJson.LOG : ScaleJson.ARITHMETIC)
        .build();
  }

  private List<FactorJson> factors(Fitted fit) {
    List<FactorJson> factors = new ArrayList<>();
    factors.add(
        FactorJson.builder()
            .meanReversion(round(fit.value(Role.SPEED)))
            .volatility(allYear(fit))
            .volatilityByMonth(byMonth(fit))
            .build());
    if (fit.form().factors() > 1) {
      double volatility = round(fit.value(Role.LONG_TERM_VOLATILITY));
      factors.add(FactorJson.builder().meanReversion(0.0).volatility(volatility).build());
    }
    if (fit.form().factors() > 2) {
      factors.add(
          FactorJson.builder()
              .meanReversion(0.0)
              .volatility(round(fit.value(Role.SEASONAL_VOLATILITY)))
              .seasonalPeak(peak(fit.value(Role.SEASONAL_PEAK)))
              .build());
    }
    return factors;
  }

  private LocalDate peak(double daysFromMidwinter) {
    return Objects.requireNonNull(curves).moves().peak(daysFromMidwinter);
  }

  private static SpikeJson spike(Fitted fit) {
    return SpikeJson.builder()
        .meanReversion(round(fit.value(Role.SPIKE_SPEED)))
        .intensity(round(fit.value(Role.INTENSITY)))
        .size(ExponentialJumpSizeJson.builder().mean(round(fit.value(Role.JUMP_MEAN))).build())
        .build();
  }

  private ModelJson lognormal(UnaryOperator<Fitted> variant) {
    List<AssetJson> assets = new ArrayList<>();
    for (int i = 0; i < columns.size(); i++) {
      Fitted fit = variant.apply(columns.get(i).chosen());
      assets.add(
          AssetJson.builder()
              .spot(lastPrices[i])
              .volatility(allYear(fit))
              .volatilityByMonth(byMonth(fit))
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
    int spanned = curves == null ? 0 : curves.chosen().form().factors();
    if (curves != null) {
      curves
          .chosen()
          .estimates()
          .forEach(found -> parameters.add(entry(found, Part.CURVES, 0, "")));
    }
    for (int i = 0; i < columns.size(); i++) {
      ColumnFit column = columns.get(i);
      String of = columns.size() > 1 ? " of " + column.heading() : "";
      for (Estimated estimate : column.chosen().estimates()) {
        parameters.add(entry(estimate, column.part(), spanned + i, of));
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

  private FittedParameterJson entry(Estimated estimate, Part part, int index, String of) {
    Parameter parameter = estimate.parameter();
    double value = estimate.value();
    Double error = estimate.standardError();
    if (parameter.role() == Role.SEASONAL_PEAK) {
      value = peak(value).getDayOfYear();
      error = error == null ? null : Math.hypot(error, ROUNDING_TO_A_DAY);
    }
    return entry(part.pointer(parameter, index), part.name(parameter) + of, value, error);
  }

  static FittedParameterJson entry(
      String pointer, String name, double value, @Nullable Double error) {
    return FittedParameterJson.builder()
        .pointer(pointer)
        .name(name)
        .value(round(value))
        .standardError(error == null ? null : round(error))
        .build();
  }
}
