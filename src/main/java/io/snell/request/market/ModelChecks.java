package io.snell.request.market;

import static io.snell.request.fields.Parts.each;

import io.snell.api.CurvePointJson;
import io.snell.api.JumpSizeJson;
import io.snell.api.LognormalModelJson;
import io.snell.api.MeanRevertingModelJson;
import io.snell.api.PricingRequestJson;
import io.snell.api.ScaleJson;
import io.snell.api.ZeroRateJson;
import io.snell.engine.market.JumpSize;
import io.snell.engine.math.Matrices;
import io.snell.request.curve.Curve;
import io.snell.request.curve.CurveChecks;
import io.snell.request.curve.Shaping;
import io.snell.request.fields.StatedPrice;
import io.snell.request.input.Faults;
import io.snell.request.schedule.DatedChecks;
import io.snell.request.schedule.Schedule;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Checks that a model is consistent, and that its figures are not percentages by mistake. */
public final class ModelChecks {
  private static final double HIGHEST_RATE = 1;
  private static final double ROUNDING = 1e-9;
  private static final int MOST_FACTORS = 20;

  /** The most that one jump may multiply the expected square of a price by. */
  private static final double LARGEST_JUMP_MOMENT = 1e4;

  private final PricingRequestJson request;
  private final Optional<Schedule> schedule;
  private final Faults faults;

  public ModelChecks(PricingRequestJson request, Optional<Schedule> schedule, Faults faults) {
    this.request = request;
    this.schedule = schedule;
    this.faults = faults;
  }

  public void check() {
    if (request.model() instanceof LognormalModelJson model) {
      lognormal(model);
    } else if (request.model() instanceof MeanRevertingModelJson model) {
      meanReverting(model);
    }
  }

  private void lognormal(LognormalModelJson model) {
    rates(model.rate(), model.zeroRates());
    new VolatilityChecks(request, faults).check(schedule);
    each(
        model.assets(),
        "/model/assets",
        (asset, at) -> {
          rate(asset.dividendYield(), at + "/dividendYield");
          if (asset.dividends() != null) {
            DatedChecks.requireValuationDate(request, "dividends have dates", faults);
          }
        });
    each(model.jumps(), "/model/jumps", (jump, at) -> logJump(jump.size(), at + "/size"));
    if (model.assets() != null) {
      int assets = model.assets().size();
      correlation(model.correlation(), assets, "asset");
      each(
          model.jumps(),
          "/model/jumps",
          (jump, at) -> jumping(jump.assets(), assets, at + "/assets"));
    }
  }

  private void meanReverting(MeanRevertingModelJson model) {
    rates(model.rate(), model.zeroRates());
    if (model.prices() != null) {
      several(model);
    } else if (!faults.sound("/model/prices")) {
      return;
    } else if (model.factors() == null && faults.sound("/model/factors")) {
      faults.add("/model/factors", "Is required, unless the model has prices.");
    }
    Models.factorCount(model).ifPresent(count -> correlation(model.correlation(), count, "factor"));
    new VolatilityChecks(request, faults).check(schedule);
    StatedPrice.all(model).forEach(this::price);
  }

  private void several(MeanRevertingModelJson model) {
    Map<String, Boolean> given = new TreeMap<>();
    given.put("factors", model.factors() != null);
    given.put("spikes", model.spikes() != null);
    given.put("spot", model.spot() != null);
    given.put("forwardCurve", model.forwardCurve() != null);
    given.put("peakHours", model.peakHours() != null);
    given.put("shape", model.shape() != null);
    // Generated clients send the default scale with every request.
    given.put("scale", model.scale() == ScaleJson.ARITHMETIC);
    given.forEach(
        (field, isGiven) -> {
          if (isGiven) {
            faults.add(
                "/model/" + field, "Belongs to each of the prices, since the model has those.");
          }
        });
    Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    int factors = 0;
    for (StatedPrice price : StatedPrice.all(model)) {
      factors += price.factors().size() + price.spikes().size();
      String name = price.name();
      if (name != null && name.isEmpty()) {
        faults.add(price.at() + "/name", "Is blank. Give a name, such as power or fuel.");
      } else if (name != null && !names.add(name)) {
        faults.add(price.at() + "/name", "Another price is called %s too.", name);
      }
    }
    if (factors > MOST_FACTORS) {
      faults.add(
          "/model/prices",
          "Have %s factors and spikes, where the limit is %s.",
          factors,
          MOST_FACTORS);
    }
  }

  private void price(StatedPrice price) {
    each(
        price.factors(),
        price.at() + "/factors",
        (factor, at) -> {
          if (factor.seasonalPeak() != null) {
            DatedChecks.requireValuationDate(request, "a factor has a seasonal peak", faults);
          }
        });
    if (price.log()) {
      each(
          price.spikes(),
          price.at() + "/spikes",
          (spike, at) -> logJump(spike.size(), at + "/size"));
      logPrice(price.spot(), price.at() + "/spot");
      each(
          price.forwardCurve(),
          price.at() + "/forwardCurve",
          (point, at) -> logPrice(point.price(), at + "/price"));
    }
    anchor(price);
  }

  private void rates(double flat, @Nullable List<ZeroRateJson> points) {
    String at = "/model/zeroRates";
    rate(flat, "/model/rate");
    if (points == null) {
      return;
    }
    DatedChecks.requireValuationDate(request, "the zero rates have dates", faults);
    // Generated clients send the default rate of 0 with every request.
    if (flat != 0) {
      faults.add(at, "Give either rate or zeroRates, not both.");
    }
    if (faults.sound(at)) {
      each(points, at, (point, pointAt) -> rate(point.rate(), pointAt + "/rate"));
      oneForEachDate(points, at, ZeroRateJson::date, ZeroRateJson::rate, "rate", faults);
    }
  }

  /** Records a fault for each point whose date already has another value. */
  static <T> void oneForEachDate(
      List<T> points,
      String pointer,
      Function<T, Object> date,
      Function<T, Double> value,
      String what,
      Faults faults) {
    Map<Object, Double> seen = new HashMap<>();
    each(
        points,
        pointer,
        (point, at) -> {
          Double other = seen.putIfAbsent(date.apply(point), value.apply(point));
          if (other != null && !other.equals(value.apply(point))) {
            faults.add(
                at + "/date", "The list has another %s for %s. Keep one.", what, date.apply(point));
          }
        });
  }

  private void rate(double rate, String at) {
    if (Math.abs(rate) >= HIGHEST_RATE) {
      faults.add(
          at, "Is %s, which means %s%% a year. Did you mean %s?", rate, 100 * rate, rate / 100);
    }
  }

  private void logPrice(@Nullable Double price, String at) {
    if (price != null && price <= 0) {
      faults.add(
          at,
          "Is %s, but prices on the log scale are positive. For such a market set scale to arithmetic, with volatilities in price units.",
          price);
    }
  }

  private void logJump(JumpSizeJson stated, String at) {
    if (!faults.sound(at)) {
      return;
    }
    JumpSize size = Models.size(stated);
    if (size instanceof JumpSize.Exponential && size.mean() >= 0.5) {
      faults.add(
          at + "/mean",
          "Is %s, but from 0.5 on the price has no finite variance, and no bound has a standard error. Sizes are in log price: use a smaller mean, or a normal size.",
          size.mean());
    } else if (!(size.exponentialMoment(2) <= LARGEST_JUMP_MOMENT)) {
      faults.add(
          at,
          "Would multiply the price a hundredfold. Sizes are in log price: 0.1 is a rise of about 10%.");
    }
  }

  private void jumping(@Nullable List<Integer> listed, int assets, String pointer) {
    Set<Integer> seen = new HashSet<>();
    each(
        listed,
        pointer,
        (asset, at) -> {
          if (asset >= assets) {
            faults.add(at, "Is %s, but assets count from 0, so the last is %s.", asset, assets - 1);
          } else if (!seen.add(asset)) {
            faults.add(at, "Names asset %s again. Keep one.", asset);
          }
        });
  }

  private void correlation(@Nullable List<List<Double>> rows, int size, String what) {
    String at = "/model/correlation";
    if (rows == null || !faults.sound(at)) {
      return;
    }
    if (rows.size() != size || rows.stream().anyMatch(row -> row.size() != size)) {
      faults.add(at, "Must have %s rows of %s entries: one for each %s.", size, size, what);
      return;
    }
    for (int i = 0; i < size; i++) {
      if (1 - rows.get(i).get(i) > ROUNDING) {
        faults.add(
            at + "/" + i + "/" + i,
            "Is on the diagonal, so must be 1, but is %s.",
            rows.get(i).get(i));
      }
      for (int j = 0; j < i; j++) {
        if (Math.abs(rows.get(i).get(j) - rows.get(j).get(i)) > ROUNDING) {
          faults.add(
              at + "/" + i + "/" + j,
              "Is %s, but its mirror image is %s. The matrix must be symmetric.",
              rows.get(i).get(j),
              rows.get(j).get(i));
        }
      }
    }
    if (faults.sound(at) && !Matrices.isSemidefinite(Models.correlation(rows, size))) {
      faults.add(
          at,
          "These correlations cannot all hold at once: the matrix is not positive semidefinite. Move them towards 0, or give more digits.");
    }
  }

  private void anchor(StatedPrice price) {
    String at = price.at() + "/forwardCurve";
    String spot = price.at() + "/spot";
    List<CurvePointJson> curve = price.forwardCurve();
    boolean readable = Shaping.check(price.peakHours(), price.shape(), price.at(), faults);
    if (curve == null) {
      if (price.spot() == null && faults.sound(spot, at)) {
        faults.add(spot, "Is required, unless there is a forwardCurve.");
      }
      return;
    }
    DatedChecks.requireValuationDate(request, "the model has a forward curve", faults);
    if (price.spot() != null) {
      faults.add(spot, "Give either spot or forwardCurve, not both.");
    }
    if (!readable || !faults.sound("/timeZone")) {
      return;
    }
    Shaping shaping = Models.shaping(request, price, schedule.orElse(null));
    Optional<Curve> resolved =
        DatedChecks.covering(CurveChecks.check(curve, shaping, at, faults), at, schedule, faults);
    if (resolved.isPresent() && schedule.isPresent()) {
      Indices.requireMonths(request, price, resolved.get(), schedule.get(), faults);
    }
    if (price.log() && resolved.isPresent()) {
      CurveChecks.requirePositive(resolved.get(), at, price.at() + "/shape", faults);
    }
  }
}
