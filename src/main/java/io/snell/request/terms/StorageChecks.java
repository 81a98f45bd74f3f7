package io.snell.request.terms;

import io.snell.api.FlowJson;
import io.snell.api.LognormalModelJson;
import io.snell.api.PricingRequestJson;
import io.snell.api.RatchetJson;
import io.snell.api.StorageEndJson;
import io.snell.api.StorageJson;
import io.snell.api.StorageLimitJson;
import io.snell.engine.product.volumes.VolumeTerms;
import io.snell.request.fields.Parts;
import io.snell.request.input.Faults;
import io.snell.request.schedule.DatedChecks;
import io.snell.request.schedule.Schedule;
import io.snell.request.time.LocalTimes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks a store's terms against each other, the dates and the model. */
public final class StorageChecks {
  private static final String AT = "/storage";

  private final PricingRequestJson request;
  private final StorageJson store;
  private final Faults faults;

  public StorageChecks(PricingRequestJson request, StorageJson store, Faults faults) {
    this.request = request;
    this.store = store;
    this.faults = faults;
  }

  public void check(Optional<Schedule> schedule) {
    if (request.model() instanceof LognormalModelJson model
        && Parts.orNone(model.assets()).size() > 1) {
      faults.add(
          "/model/assets",
          "Has %s assets, but a store holds one commodity. Give one.",
          model.assets().size());
    }
    faults.requireAtMost(AT + "/inventory", store.inventory(), "capacity", store.capacity());
    rate(store.injection(), "injection", schedule);
    rate(store.withdrawal(), "withdrawal", schedule);
    ratchets(store.ratchets(), AT + "/ratchets");
    if (store.limits() != null) {
      DatedChecks.requireValuationDate(request, "the store has dated limits", faults);
    }
    Parts.each(store.limits(), AT + "/limits", (limit, at) -> limit(limit, at, schedule));
    cycles();
    StorageEndJson end = store.end();
    if (end != null) {
      faults.requireAtMost(
          AT + "/end/minInventory", end.minInventory(), "maxInventory", end.maxInventory());
    }
    if (schedule.isPresent() && faults.sound(AT, "/valuationDate", "/timeZone")) {
      VolumeTerms terms = Volumes.store(store, schedule.get());
      ReachChecks.check(terms, LevelLimit.of(store, schedule.get()), schedule.get(), faults);
      if (faults.sound(AT)) {
        CycleLimits.check(store, terms, schedule.get(), faults);
      }
    }
  }

  private void cycles() {
    if (store.maxCyclesPerDay() != null) {
      DatedChecks.requireValuationDate(request, "the store has a limit by day", faults);
    }
    if (store.cyclesUsed() != null
        && store.maxCycles() == null
        && faults.sound(AT + "/maxCycles")) {
      faults.add(AT + "/cyclesUsed", "Counts against maxCycles, which is not given.");
    }
    faults.requireAtMost(AT + "/cyclesUsed", store.cyclesUsed(), "maxCycles", store.maxCycles());
  }

  private void rate(@Nullable FlowJson flow, String name, Optional<Schedule> schedule) {
    String at = AT + "/" + name + "/rate";
    String ofPower = AT + "/" + name + "/power";
    if (!faults.sound(at, ofPower, AT + "/ratchets")) {
      return;
    }
    boolean given = Volumes.flow(flow).rate() != null;
    if (Volumes.flow(flow).power() != null) {
      if (given || store.ratchets() != null) {
        faults.add(ofPower, "Give either power or %s, not both.", given ? "rate" : "ratchets");
      } else if (schedule.isPresent()
          && Volumes.hours(store.exercise(), schedule.get()).isEmpty()) {
        faults.add(
            ofPower,
            "Needs a calendar of days, hours or parts of hours, whose dates have a length. Give rate instead.");
      }
    } else if (!given && store.ratchets() == null) {
      faults.add(
          at,
          "Is required, unless ratchets give the rates, or there is a power. A rate of 0 allows no %s.",
          name);
    } else if (given && store.ratchets() != null) {
      faults.add(at, "Give either %s.rate or ratchets, not both.", name);
    }
  }

  private void ratchets(@Nullable List<RatchetJson> ratchets, String pointer) {
    if (!faults.sound(pointer)) {
      return;
    }
    Map<Double, RatchetJson> seen = new HashMap<>();
    Parts.each(
        ratchets,
        pointer,
        (ratchet, at) -> {
          if (!ratchet.equals(seen.computeIfAbsent(ratchet.inventory(), level -> ratchet))) {
            faults.add(
                at + "/inventory",
                "Another ratchet has other rates at %s. Keep one; for a step, move them a little apart.",
                ratchet.inventory());
          }
        });
  }

  private void limit(StorageLimitJson limit, String at, Optional<Schedule> schedule) {
    if (!faults.sound(at, "/timeZone")) {
      return;
    }
    LimitDates.check(limit, at, LocalTimes.zone(request.timeZone()), schedule, faults);
    ratchets(limit.ratchets(), at + "/ratchets");
    if (Stream.of(
            limit.minInventory(),
            limit.maxInventory(),
            limit.injectionRate(),
            limit.withdrawalRate(),
            limit.injectionCost(),
            limit.withdrawalCost(),
            limit.ratchets())
        .allMatch(Objects::isNull)) {
      faults.add(
          at,
          "Limits nothing. Give minInventory, maxInventory, injectionRate, withdrawalRate, a cost or ratchets; for an outage, set both rates to 0.");
    }
    faults.requireAtMost(
        at + "/minInventory", limit.minInventory(), "maxInventory", limit.maxInventory());
  }
}
