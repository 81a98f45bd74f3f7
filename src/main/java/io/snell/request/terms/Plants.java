package io.snell.request.terms;

import static java.util.Objects.requireNonNullElse;

import io.snell.api.LoadJson;
import io.snell.api.ModelJson;
import io.snell.api.PlantConditionJson;
import io.snell.api.PlantJson;
import io.snell.api.PlantLimitJson;
import io.snell.api.StartJson;
import io.snell.engine.product.plant.Plant;
import io.snell.engine.product.plant.PlantTerms;
import io.snell.request.fields.Parts;
import io.snell.request.fields.StatedPrice;
import io.snell.request.schedule.Schedule;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Maps a request's plant to the engine's. */
public final class Plants {
  private static final double FOR_LONG = Double.POSITIVE_INFINITY;

  private Plants() {}

  static PlantTerms terms(PlantJson plant, Schedule schedule) {
    double[] maxPower = new double[schedule.size()];
    Arrays.fill(maxPower, Double.POSITIVE_INFINITY);
    for (PlantLimitJson limit : Parts.orNone(plant.limits())) {
      LimitDates.of(LimitDates.when(limit), schedule).stream()
          .forEach(date -> maxPower[date] = Math.min(maxPower[date], limit.maxPower()));
    }
    List<StartJson> starts =
        requireNonNullElse(plant.starts(), List.of(StartJson.builder().build()));
    PlantConditionJson initial = plant.initial();
    return new PlantTerms(
        plant.hoursPerDate() != null
            ? plant.hoursPerDate()
            : Volumes.hours(plant.exercise(), schedule).orElseThrow(),
        plant.loads().stream()
            .sorted(Comparator.comparing(LoadJson::power))
            .map(load -> new PlantTerms.Load(load.power(), load.efficiency()))
            .toList(),
        plant.variableCost(),
        plant.fuelCost(),
        plant.emissions(),
        starts.stream()
            .sorted(Comparator.comparing(StartJson::afterHours))
            .map(start -> new PlantTerms.Start(start.afterHours(), start.cost(), start.fuel()))
            .toList(),
        plant.minUpHours(),
        plant.minDownHours(),
        plant.maxStarts(),
        new PlantTerms.Condition(
            initial != null && initial.running(),
            initial == null ? FOR_LONG : requireNonNullElse(initial.hours(), FOR_LONG)),
        maxPower);
  }

  /** Returns the places of the prices that a plant trades. A model's only price is power. */
  public static Plant.Prices prices(ModelJson model) {
    int count = StatedPrice.count(model);
    return count == 1
        ? new Plant.Prices(1, 0, -1, -1)
        : new Plant.Prices(
            count,
            StatedPrice.named(model, "power").orElse(-1),
            StatedPrice.named(model, "fuel").orElse(-1),
            StatedPrice.named(model, "carbon").orElse(-1));
  }
}
