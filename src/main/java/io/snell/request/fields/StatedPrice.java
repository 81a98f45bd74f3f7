package io.snell.request.fields;

import io.snell.api.CurvePointJson;
import io.snell.api.FactorJson;
import io.snell.api.LognormalModelJson;
import io.snell.api.MeanRevertingModelJson;
import io.snell.api.ModelJson;
import io.snell.api.PeakHoursJson;
import io.snell.api.ScaleJson;
import io.snell.api.ShapeJson;
import io.snell.api.SpikeJson;
import io.snell.request.input.Faults;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One price of a mean-reverting model, whether that lists several or is one itself.
 *
 * @param at the pointer to its fields
 * @param name null if the model lists no prices
 */
public record StatedPrice(
    String at,
    @Nullable String name,
    List<FactorJson> factors,
    List<SpikeJson> spikes,
    @Nullable Double spot,
    @Nullable List<CurvePointJson> forwardCurve,
    @Nullable PeakHoursJson peakHours,
    @Nullable ShapeJson shape,
    boolean log) {
  /** Returns those that could be read, in order. A lognormal model has none. */
  public static List<StatedPrice> all(@Nullable ModelJson stated) {
    if (!(stated instanceof MeanRevertingModelJson model)) {
      return List.of();
    } else if (model.prices() == null) {
      return List.of(own(model));
    }
    List<StatedPrice> all = new ArrayList<>();
    Parts.each(
        model.prices(),
        "/model/prices",
        (price, at) ->
            all.add(
                new StatedPrice(
                    at,
                    price.name() == null ? null : price.name().strip(),
                    Parts.orNone(price.factors()),
                    Parts.orNone(price.spikes()),
                    price.spot(),
                    price.forwardCurve(),
                    price.peakHours(),
                    price.shape(),
                    price.scale() == ScaleJson.LOG)));
    return all;
  }

  private static StatedPrice own(MeanRevertingModelJson model) {
    return new StatedPrice(
        "/model",
        null,
        Parts.orNone(model.factors()),
        Parts.orNone(model.spikes()),
        model.spot(),
        model.forwardCurve(),
        model.peakHours(),
        model.shape(),
        model.scale() == ScaleJson.LOG);
  }

  /** Returns the number of a readable model's prices or assets. */
  public static int count(ModelJson model) {
    return model instanceof LognormalModelJson lognormal
        ? lognormal.assets().size()
        : all(model).size();
  }

  /** Returns the place of the price that has a name, in any case. */
  public static OptionalInt named(ModelJson model, String name) {
    List<StatedPrice> all = all(model);
    return IntStream.range(0, all.size())
        .filter(i -> name.strip().equalsIgnoreCase(all.get(i).name()))
        .findFirst();
  }

  /** Returns the place of a price that is given by its name or its place, or else of the first. */
  public static OptionalInt find(ModelJson model, @Nullable String of) {
    if (of == null) {
      return OptionalInt.of(0);
    }
    OptionalInt named = named(model, of);
    boolean counted =
        of.strip().matches("[0-9]{1,3}") && Integer.parseInt(of.strip()) < count(model);
    return named.isEmpty() && counted ? OptionalInt.of(Integer.parseInt(of.strip())) : named;
  }

  /** Records a fault unless a readable model has such a price. */
  public static void require(ModelJson model, @Nullable String of, String at, Faults faults) {
    if (find(model, of).isPresent()) {
      return;
    } else if (!names(model).isEmpty()) {
      faults.add(at, "Is no price of the model, which has %s.", names(model));
    } else if (count(model) == 1) {
      faults.add(at, "Names a price, but the model has only one. Leave it out.");
    } else {
      faults.add(at, "Must be an asset's position, from 0 to %s.", count(model) - 1);
    }
  }

  /** Lists the names for a message. */
  public static String names(ModelJson model) {
    return all(model).stream()
        .map(StatedPrice::name)
        .filter(Objects::nonNull)
        .collect(Collectors.joining(", "));
  }
}
