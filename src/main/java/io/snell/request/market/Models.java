package io.snell.request.market;

import static java.util.Objects.requireNonNull;

import io.snell.api.AmbiguityJson;
import io.snell.api.AssetJson;
import io.snell.api.BallAmbiguityJson;
import io.snell.api.BoxAmbiguityJson;
import io.snell.api.CurvePointJson;
import io.snell.api.DividendJson;
import io.snell.api.ExponentialJumpSizeJson;
import io.snell.api.FactorJson;
import io.snell.api.FixedJumpSizeJson;
import io.snell.api.JumpJson;
import io.snell.api.JumpSizeJson;
import io.snell.api.LognormalModelJson;
import io.snell.api.MeanRevertingModelJson;
import io.snell.api.ModelJson;
import io.snell.api.NormalJumpSizeJson;
import io.snell.api.PricingRequestJson;
import io.snell.api.ScenariosAmbiguityJson;
import io.snell.api.SpikeJson;
import io.snell.api.ZeroRateJson;
import io.snell.engine.ambiguity.Ambiguity;
import io.snell.engine.market.Anchor;
import io.snell.engine.market.JumpDriver;
import io.snell.engine.market.JumpSize;
import io.snell.engine.market.Lognormal;
import io.snell.engine.market.Market;
import io.snell.engine.market.MeanReverting;
import io.snell.engine.market.RateCurve;
import io.snell.engine.market.Scale;
import io.snell.engine.market.Volatility;
import io.snell.engine.math.Matrices;
import io.snell.request.curve.Curve;
import io.snell.request.curve.Shaping;
import io.snell.request.curve.Slots;
import io.snell.request.fields.Numbers;
import io.snell.request.fields.Parts;
import io.snell.request.fields.StatedPrice;
import io.snell.request.schedule.Schedule;
import io.snell.request.time.LocalTimes;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Maps a request's model and ambiguity to the engine's. */
public final class Models {
  private Models() {}

  /** Returns the forward curve of each price or asset, or null for one that has a spot. */
  public static List<@Nullable Curve> curves(PricingRequestJson request, Schedule schedule) {
    @Nullable Curve[] curves = new Curve[StatedPrice.count(request.model())];
    List<StatedPrice> prices = StatedPrice.all(request.model());
    for (int i = 0; i < prices.size(); i++) {
      List<CurvePointJson> points = prices.get(i).forwardCurve();
      curves[i] =
          points == null ? null : Curve.of(points, shaping(request, prices.get(i), schedule));
    }
    return Arrays.asList(curves);
  }

  /**
   * Returns how a price's forward curves are read.
   *
   * @param schedule null if it has a fault
   */
  public static Shaping shaping(
      PricingRequestJson request, StatedPrice price, @Nullable Schedule schedule) {
    List<ZonedDateTime> dates =
        schedule == null ? List.of() : Indices.momentsRead(request, price, schedule);
    Slots slots =
        schedule != null && schedule.dayCount() != null && schedule.dayCount().timed()
            ? Slots.ofTimes(dates, schedule.step())
            : Slots.ofDays(dates);
    return new Shaping(
        LocalTimes.zone(request.timeZone()), price.peakHours(), price.shape(), slots);
  }

  public static Market model(
      PricingRequestJson request, Schedule schedule, List<@Nullable Curve> curves) {
    List<Volatility> volatilities =
        StatedVolatility.all(request.model()).stream().map(v -> v.resolve(schedule)).toList();
    if (request.model() instanceof LognormalModelJson model) {
      return lognormal(
          model, rates(model.rate(), model.zeroRates(), schedule), volatilities, schedule);
    }
    MeanRevertingModelJson model = (MeanRevertingModelJson) request.model();
    Iterator<Volatility> byFactor = volatilities.iterator();
    List<MeanReverting.Commodity> commodities = new ArrayList<>();
    for (StatedPrice price : StatedPrice.all(model)) {
      Curve curve = curves.get(commodities.size());
      commodities.add(
          new MeanReverting.Commodity(
              price.factors().stream().map(f -> factor(f, byFactor.next(), schedule)).toList(),
              price.spikes().stream()
                  .filter(spike -> spike.intensity() > 0)
                  .map(
                      s ->
                          new MeanReverting.Spike(s.meanReversion(), s.intensity(), size(s.size())))
                  .toList(),
              curve == null
                  ? new Anchor.Spot(requireNonNull(price.spot()))
                  : curve.inYears(schedule.requireDayCount()),
              price.log() ? Scale.LOG : Scale.ARITHMETIC));
    }
    return new MeanReverting(
        rates(model.rate(), model.zeroRates(), schedule),
        commodities,
        correlation(model.correlation(), volatilities.size()),
        Indices.monthAhead(request, schedule).orElse(null));
  }

  /** Returns the number of a model's factors, unless a list of them is missing or unreadable. */
  static OptionalInt factorCount(MeanRevertingModelJson model) {
    boolean known =
        model.prices() == null
            ? model.factors() != null
            : model.prices().stream().allMatch(Objects::nonNull);
    return known
        ? OptionalInt.of(StatedPrice.all(model).stream().mapToInt(p -> p.factors().size()).sum())
        : OptionalInt.empty();
  }

  private static RateCurve rates(
      double flat, @Nullable List<ZeroRateJson> points, Schedule schedule) {
    if (points == null) {
      return RateCurve.flat(flat);
    }
    List<ZeroRateJson> sorted =
        points.stream().distinct().sorted(Comparator.comparing(ZeroRateJson::date)).toList();
    return new RateCurve(
        sorted.stream()
            .mapToDouble(point -> schedule.requireDayCount().years(point.date()))
            .toArray(),
        sorted.stream().mapToDouble(ZeroRateJson::rate).toArray());
  }

  private static MeanReverting.Factor factor(
      FactorJson factor, Volatility volatility, Schedule schedule) {
    LocalDate peak = factor.seasonalPeak();
    return new MeanReverting.Factor(
        factor.meanReversion(),
        volatility,
        peak == null ? null : schedule.requireDayCount().years(peak));
  }

  private static Lognormal lognormal(
      LognormalModelJson model, RateCurve rates, List<Volatility> volatilities, Schedule schedule) {
    int size = model.assets().size();
    return new Lognormal(
        rates,
        IntStream.range(0, size)
            .mapToObj(i -> asset(model.assets().get(i), volatilities.get(i), schedule))
            .toList(),
        correlation(model.correlation(), size),
        Parts.orNone(model.jumps()).stream()
            .filter(jump -> jump.intensity() > 0)
            .map(jump -> driver(jump, size))
            .toList());
  }

  private static Lognormal.Asset asset(AssetJson asset, Volatility volatility, Schedule schedule) {
    List<Lognormal.Dividend> dividends = new ArrayList<>();
    for (DividendJson dividend : Parts.orNone(asset.dividends())) {
      double time = schedule.requireDayCount().years(dividend.date());
      if (time >= 0) {
        dividends.add(new Lognormal.Dividend(time, dividend.amount()));
      }
    }
    dividends.sort(Comparator.comparingDouble(Lognormal.Dividend::time));
    return new Lognormal.Asset(asset.spot(), volatility, asset.dividendYield(), dividends);
  }

  private static JumpDriver driver(JumpJson jump, int assets) {
    List<Integer> listed = jump.assets();
    double[] direction = new double[assets];
    Arrays.setAll(direction, asset -> listed == null || listed.contains(asset) ? 1 : 0);
    return new JumpDriver(jump.intensity(), size(jump.size()), direction);
  }

  /** Returns the intensity of each jump or spike as stated. The engine gets none whose is 0. */
  public static List<Double> intensities(ModelJson model) {
    if (model instanceof LognormalModelJson lognormal) {
      return Parts.orNone(lognormal.jumps()).stream().map(JumpJson::intensity).toList();
    }
    return StatedPrice.all(model).stream()
        .flatMap(price -> price.spikes().stream())
        .map(SpikeJson::intensity)
        .toList();
  }

  /** Returns the matrix with whatever rounding did to its symmetry and its diagonal undone. */
  public static double[][] correlation(@Nullable List<List<Double>> rows, int size) {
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

  public static Ambiguity ambiguity(PricingRequestJson request) {
    AmbiguityJson ambiguity = request.ambiguity();
    if (ambiguity instanceof BallAmbiguityJson ball) {
      return new Ambiguity.Ball(ball.drift(), ball.intensity());
    } else if (ambiguity instanceof BoxAmbiguityJson box) {
      return new Ambiguity.Box(box.drift(), box.intensity());
    } else if (ambiguity instanceof ScenariosAmbiguityJson scenarios) {
      double[][] intensities =
          Arrays.stream(Numbers.matrix(scenarios.intensities()))
              .map(row -> Arrays.stream(row).filter(intensity -> intensity > 0).toArray())
              .filter(row -> row.length > 0)
              .toArray(double[][]::new);
      double[][] drifts = Numbers.matrix(scenarios.drifts());
      if (drifts.length + intensities.length > 0) {
        return new Ambiguity.Scenarios(drifts, intensities);
      }
    }
    return new Ambiguity.None();
  }
}
