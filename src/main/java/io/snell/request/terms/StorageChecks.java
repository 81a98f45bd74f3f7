package io.snell.request.terms;

import io.snell.api.FlowJson;
import io.snell.api.LognormalModelJson;
import io.snell.api.PricingRequestJson;
import io.snell.api.RatchetJson;
import io.snell.api.StorageEndJson;
import io.snell.api.StorageJson;
import io.snell.api.StorageLimitJson;
import io.snell.request.fields.Parts;
import io.snell.request.input.Faults;
import io.snell.request.schedule.DatedChecks;
import io.snell.request.schedule.Schedule;
import java.util.HashMap;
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
    rate(store.injection(), "injection");
    rate(store.withdrawal(), "withdrawal");
    ratchets();
    if (store.limits() != null) {
      DatedChecks.requireValuationDate(request, "the store has dated limits", faults);
    }
    Parts.each(store.limits(), AT + "/limits", this::limit);
    StorageEndJson end = store.end();
    if (end != null) {
      faults.requireAtMost(
          AT + "/end/minInventory", end.minInventory(), "maxInventory", end.maxInventory());
    }
    if (schedule.isPresent() && faults.sound(AT, "/valuationDate")) {
      ReachChecks.check(
          Volumes.store(store, schedule.get()),
          LevelLimit.of(store, schedule.get()),
          schedule.get(),
          faults);
    }
  }

  private void rate(@Nullable FlowJson flow, String name) {
    String at = AT + "/" + name + "/rate";
    if (!faults.sound(at, AT + "/ratchets")) {
      return;
    }
    boolean given = Volumes.flow(flow).rate() != null;
    if (!given && store.ratchets() == null) {
      faults.add(
          at, "Is required, unless ratchets give the rates. A rate of 0 allows no %s.", name);
    } else if (given && store.ratchets() != null) {
      faults.add(at, "Give either %s.rate or ratchets, not both.", name);
    }
  }

  private void ratchets() {
    if (!faults.sound(AT + "/ratchets")) {
      return;
    }
    Map<Double, RatchetJson> seen = new HashMap<>();
    Parts.each(
        store.ratchets(),
        AT + "/ratchets",
        (ratchet, at) -> {
          if (!ratchet.equals(seen.computeIfAbsent(ratchet.inventory(), level -> ratchet))) {
            faults.add(
                at + "/inventory",
                "Another ratchet has other rates at %s. Keep one; for a step, move them a little apart.",
                ratchet.inventory());
          }
        });
  }

  private void limit(StorageLimitJson limit, String at) {
    if (!faults.sound(at)) {
      return;
    }
    if (limit.to().isBefore(limit.from())) {
      faults.add(at + "/to", "Is %s, which is before from, %s.", limit.to(), limit.from());
    }
    if (Stream.of(
            limit.minInventory(),
            limit.maxInventory(),
            limit.injectionRate(),
            limit.withdrawalRate())
        .allMatch(Objects::isNull)) {
      faults.add(
          at,
          "Limits nothing. Give minInventory, maxInventory, injectionRate or withdrawalRate; for an outage, set both rates to 0.");
    }
    faults.requireAtMost(
        at + "/minInventory", limit.minInventory(), "maxInventory", limit.maxInventory());
  }
}
