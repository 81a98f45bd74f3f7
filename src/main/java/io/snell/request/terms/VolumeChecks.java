package io.snell.request.terms;

import io.snell.api.ContractJson;
import io.snell.api.CumulativeLimitJson;
import io.snell.api.PricingRequestJson;
import io.snell.api.VolumesJson;
import io.snell.request.fields.Parts;
import io.snell.request.input.Faults;
import io.snell.request.schedule.DatedChecks;
import io.snell.request.schedule.Schedule;
import java.util.Optional;

/** Checks the terms of a swing by volume against each other and the dates. */
final class VolumeChecks {
  private static final String AT = "/contract/volumes";

  private final PricingRequestJson request;
  private final ContractJson contract;
  private final VolumesJson volumes;
  private final Faults faults;

  VolumeChecks(
      PricingRequestJson request, ContractJson contract, VolumesJson volumes, Faults faults) {
    this.request = request;
    this.contract = contract;
    this.volumes = volumes;
    this.faults = faults;
  }

  void check(Optional<Schedule> schedule) {
    // Generated clients send every default, so only another value shows that a field was meant.
    replaced("rights", contract.rights() != 1, "maxTotal");
    replaced("minRights", contract.minRights() != 0, "minTotal");
    replaced("maxPerDate", contract.maxPerDate() != 1, "maxPerDate");
    replaced("quantity", contract.quantity() != 1, "maxPerDate");
    if (contract.refraction() != 0) {
      faults.add("/contract/refraction", "Applies to rights, and cannot be given with volumes.");
    }
    faults.requireAtMost(
        AT + "/minPerDate", volumes.minPerDate(), "maxPerDate", volumes.maxPerDate());
    faults.requireAtMost(AT + "/minTotal", volumes.minTotal(), "maxTotal", volumes.maxTotal());
    faults.requireAtMost(AT + "/taken", volumes.taken(), "maxTotal", volumes.maxTotal());
    if (volumes.cumulative() != null) {
      DatedChecks.requireValuationDate(request, "the volumes have dated limits", faults);
    }
    Parts.each(volumes.cumulative(), AT + "/cumulative", this::cumulative);
    if (schedule.isEmpty() || !faults.sound(AT, "/contract/shortfallPenalty", "/valuationDate")) {
      return;
    }
    Parts.each(
        volumes.cumulative(),
        AT + "/cumulative",
        (limit, at) -> beforeFirstDate(limit, at, schedule.get()));
    if (faults.sound(AT)) {
      ReachChecks.check(
          Volumes.swing(contract, schedule.get()),
          LevelLimit.of(contract, schedule.get()),
          schedule.get(),
          faults);
    }
  }

  private void replaced(String field, boolean given, String instead) {
    if (given) {
      faults.add(
          "/contract/" + field,
          "Give either %s or volumes, not both. With volumes, use volumes.%s.",
          field,
          instead);
    }
  }

  private void cumulative(CumulativeLimitJson limit, String at) {
    if (limit.min() == null && limit.max() == null && faults.sound(at)) {
      faults.add(at, "Limits nothing. Give min, max or both.");
    }
    faults.requireAtMost(at + "/min", limit.min(), "max", limit.max());
  }

  /** A limit that falls due from today on, but before any exercise date, is on what is taken. */
  private void beforeFirstDate(CumulativeLimitJson limit, String at, Schedule schedule) {
    if (limit.date().isBefore(schedule.requireDayCount().today())
        || schedule.before(limit.date().plusDays(1)) > 0) {
      return;
    }
    String message =
        "Is %s, which cannot be met on %s: the first exercise date is %s, so the total is still %s.";
    if (limit.min() != null && limit.min() > volumes.taken()) {
      faults.add(
          at + "/min", message, limit.min(), limit.date(), schedule.name(0), volumes.taken());
    } else if (limit.max() != null && limit.max() < volumes.taken()) {
      faults.add(
          at + "/max", message, limit.max(), limit.date(), schedule.name(0), volumes.taken());
    }
  }
}
