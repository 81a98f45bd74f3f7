package io.snell.request.terms;

import io.snell.api.LoadJson;
import io.snell.api.LognormalModelJson;
import io.snell.api.ModelJson;
import io.snell.api.PlantJson;
import io.snell.api.PricingRequestJson;
import io.snell.engine.product.plant.Conditions;
import io.snell.engine.product.plant.Plant;
import io.snell.request.fields.Parts;
import io.snell.request.fields.StatedPrice;
import io.snell.request.input.Faults;
import io.snell.request.schedule.DatedChecks;
import io.snell.request.schedule.Schedule;
import io.snell.request.time.LocalTimes;
import java.util.HashSet;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;

/** Checks a plant's terms against each other, the dates and the model. */
public final class PlantChecks {
  private static final String AT = "/plant";
  private static final long MOST_STATES = 20_000;
  private static final long MOST_STATE_DATES = 20_000_000;

  private final PricingRequestJson request;
  private final PlantJson plant;
  private final Faults faults;

  public PlantChecks(PricingRequestJson request, PlantJson plant, Faults faults) {
    this.request = request;
    this.plant = plant;
    this.faults = faults;
  }

  public void check(Optional<Schedule> schedule) {
    Set<Double> powers = new HashSet<>();
    Parts.each(plant.loads(), AT + "/loads", (load, at) -> load(load, at, powers));
    Set<Double> hours = new HashSet<>();
    Parts.each(
        plant.starts(),
        AT + "/starts",
        (start, at) -> {
          if (faults.sound(at) && !hours.add(start.afterHours())) {
            faults.add(
                at + "/afterHours",
                "Another start applies after %s hours too. Give each its own, such as 8 for a cold start.",
                start.afterHours());
          }
        });
    if (plant.limits() != null) {
      DatedChecks.requireValuationDate(request, "the plant has dated limits", faults);
    }
    Parts.each(
        plant.limits(),
        AT + "/limits",
        (limit, at) -> {
          if (faults.sound(at, "/timeZone")) {
            LimitDates.check(
                LimitDates.when(limit), at, LocalTimes.zone(request.timeZone()), schedule, faults);
          }
        });
    if (faults.sound("/model", AT + "/fuelCost")) {
      prices();
    }
    if (schedule.isPresent() && faults.sound(AT + "/hoursPerDate")) {
      hours(schedule.get());
    }
    if (schedule.isPresent() && faults.sound(AT, "/model", "/valuationDate", "/timeZone")) {
      size(schedule.get());
    }
  }

  private void load(LoadJson load, String at, Set<Double> powers) {
    if (faults.sound(at + "/power") && !powers.add(load.power())) {
      faults.add(at + "/power", "Another load is %s too. Keep one.", load.power());
    }
    if (faults.sound(at + "/efficiency") && load.efficiency() > 1) {
      faults.add(
          at + "/efficiency",
          "Is %s, but it is power out for each unit of fuel in, and so at most 1. For %s%% give %s; for a heat rate give its inverse.",
          load.efficiency(),
          load.efficiency(),
          load.efficiency() / 100);
    }
  }

  private void prices() {
    ModelJson model = request.model();
    Plant.Prices prices = Plants.prices(model);
    int used = 1 + (prices.carbon() >= 0 ? 1 : 0);
    if (model instanceof LognormalModelJson && prices.count() > 1) {
      faults.add(
          "/model/assets",
          "Have no names, so a plant cannot tell power from fuel. Use a meanReverting model with prices.");
    } else if (prices.power() < 0) {
      faults.add(
          "/model/prices",
          "Have none named power, which a plant sells. They are %s.",
          StatedPrice.names(model));
    } else if (prices.fuel() < 0 && prices.count() > used && plant.fuelCost() == 0) {
      faults.add(
          "/model/prices",
          "Have none named fuel, so the plant's fuel would be free. They are %s. Rename one, or give a fuelCost.",
          StatedPrice.names(model));
    }
  }

  private void hours(Schedule schedule) {
    OptionalDouble own = Volumes.hours(plant.exercise(), schedule);
    Double given = plant.hoursPerDate();
    if (given == null && own.isEmpty()) {
      faults.add(
          AT + "/hoursPerDate",
          "Is required, unless the dates are a calendar of days, hours or parts of hours.");
    } else if (given != null && schedule.step() != null) {
      if (Math.abs(given - own.orElseThrow()) > 1e-9) {
        faults.add(
            AT + "/hoursPerDate",
            "Is %s, but the calendar's dates last %s hours. Leave it out.",
            given,
            own.orElseThrow());
      }
    } else if (given != null && own.isPresent()) {
      faults.requireAtMost(AT + "/hoursPerDate", given, "a day", own.getAsDouble());
    }
  }

  /** Names the longest of the times that states must count. */
  private void size(Schedule schedule) {
    double[] times = schedule.times();
    Plant built =
        Plant.of(times, Plants.terms(plant, schedule), Plants.prices(request.model()), times);
    Integer starts = plant.maxStarts();
    long states =
        new Conditions(built.terms()).count()
            * (starts != null && built.rationing().isNone() ? starts + 1L : 1L);
    if (states <= MOST_STATES && states * times.length <= MOST_STATE_DATES) {
      return;
    }
    double coldest = built.terms().starts().get(built.terms().starts().size() - 1).afterHours();
    String field =
        coldest > Math.max(plant.minUpHours(), plant.minDownHours())
            ? "/starts"
            : plant.minUpHours() > plant.minDownHours() ? "/minUpHours" : "/minDownHours";
    faults.add(
        AT + field,
        "The hours up and down, and any starts that are counted, make %s states on %s dates. The limits are %s states, and %s on all dates together. Use longer dates.",
        states,
        times.length,
        MOST_STATES,
        MOST_STATE_DATES);
  }
}
