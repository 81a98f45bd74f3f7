package io.snell.request;

import static io.snell.request.input.Faults.plain;
import static java.util.Objects.requireNonNull;

import io.snell.api.ContractJson;
import io.snell.api.ModelJson;
import io.snell.api.PlantJson;
import io.snell.api.StorageJson;
import io.snell.api.StorageLimitJson;
import io.snell.api.VolumesJson;
import io.snell.engine.product.plant.Plant;
import io.snell.engine.product.rights.Rights;
import io.snell.request.fields.Parts;
import io.snell.request.schedule.Schedule;
import io.snell.request.terms.Contracts;
import io.snell.request.terms.LimitDates;
import io.snell.request.terms.Plants;
import io.snell.request.terms.Volumes;
import io.snell.request.time.DayCount;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Notes on a contract, a store or a plant that is valid but may not mean what its author thinks.
 */
final class TermsWarnings {
  /** An efficiency or a loss beyond these is more likely the other one, or a percentage. */
  private static final double LOW_EFFICIENCY = 0.2;

  private static final double HIGH_LOSS = 0.05;

  private final Schedule schedule;
  private final List<String> warnings = new ArrayList<>();

  private TermsWarnings(Schedule schedule) {
    this.schedule = schedule;
  }

  static List<String> about(Resolved resolved) {
    TermsWarnings terms = new TermsWarnings(resolved.schedule());
    StorageJson store = resolved.request().storage();
    ContractJson contract = resolved.request().contract();
    PlantJson plant = resolved.request().plant();
    if (plant != null) {
      terms.plant(plant, resolved.request().model());
    } else if (store != null) {
      terms.store(store);
    } else if (contract != null && contract.volumes() != null) {
      terms.volumes(contract.volumes(), contract.shortfallPenalty() != null);
    } else {
      terms.rights(Contracts.rights(requireNonNull(contract)));
    }
    return terms.warnings;
  }

  private void dropped(String consequence) {
    int dropped = schedule.dropped();
    if (dropped > 0) {
      warnings.add(
          (dropped == 1 ? "1 exercise date was" : dropped + " exercise dates were")
              + " dropped for being before the valuation date. "
              + consequence);
    }
  }

  private void rights(Rights rights) {
    dropped("rights and minRights count as what is left today.");
    long room = rights.capacity(schedule.size());
    if (room < rights.total()) {
      warnings.add(
          "The dates have room for "
              + room
              + " of the "
              + rights.total()
              + " rights; the others lapse.");
    }
    if (rights.shortfallPenalty() != null && rights.minimum() == 0) {
      warnings.add("shortfallPenalty has no effect, because minRights is 0.");
    }
  }

  private void volumes(VolumesJson volumes, boolean soft) {
    dropped("The volume taken on them counts as taken, which is " + plain(volumes.taken()) + ".");
    double most = volumes.taken() + schedule.size() * volumes.maxPerDate();
    if (soft && volumes.minTotal() <= volumes.taken()) {
      warnings.add("shortfallPenalty has no effect, because nothing of minTotal is left to take.");
    } else if (soft && most < volumes.minTotal() * (1 - 1e-9)) {
      warnings.add(
          "The dates have room for a total of %s, below minTotal, so some penalty is always paid."
              .formatted(plain(most)));
    }
  }

  private void store(StorageJson store) {
    dropped("inventory counts as what the store holds today.");
    double efficiency =
        Math.min(
            Volumes.flow(store.injection()).efficiency(),
            Volumes.flow(store.withdrawal()).efficiency());
    if (efficiency < LOW_EFFICIENCY) {
      warnings.add(
          "An efficiency is %s. It is the share that arrives: for 1.5%% of fuel, give 0.985."
              .formatted(plain(efficiency)));
    }
    if (store.loss() > HIGH_LOSS) {
      warnings.add(
          "The store loses %s%% of its inventory on every exercise date. loss is a fraction for one date."
              .formatted(plain(100 * store.loss())));
    }
    idleLimits(Parts.orNone(store.limits()));
    if (store.ratchets() != null
        && store.ratchets().size() > 1
        && store.ratchets().stream()
            .allMatch(ratchet -> ratchet.inventory() <= store.capacity() / 10)) {
      warnings.add(
          "Every ratchet lies in the lowest tenth of the capacity. Their inventories are volumes, not shares or percentages.");
    }
  }

  private void plant(PlantJson plant, ModelJson model) {
    dropped("initial and maxStarts count as what holds today.");
    Plant.Prices prices = Plants.prices(model);
    if (prices.fuel() < 0 && plant.fuelCost() == 0) {
      warnings.add("The plant's fuel is free: there is no price named fuel, and no fuelCost.");
    }
    if (prices.carbon() < 0 && plant.emissions() > 0) {
      warnings.add("The plant's carbon is free, because there is no price named carbon.");
    } else if (prices.carbon() >= 0 && plant.emissions() == 0) {
      warnings.add("The price of carbon has no effect, because emissions is 0.");
    }
    idleLimits(Parts.orNone(plant.limits()).stream().map(LimitDates::when).toList());
  }

  private void idleLimits(List<StorageLimitJson> limits) {
    limits.stream()
        .filter(this::missesEveryDate)
        .findFirst()
        .ifPresent(
            limit ->
                warnings.add(
                    "The limit from %s to %s has no effect, because those %s have no exercise date."
                        .formatted(
                            Objects.toString(limit.from(), "the start"),
                            Objects.toString(
                                limit.to(), Objects.toString(limit.until(), "the end")),
                            limit.hours() == null ? "days" : "hours")));
  }

  /** A limit that is past was simply left in a running contract. */
  private boolean missesEveryDate(StorageLimitJson limit) {
    DayCount count = schedule.requireDayCount();
    boolean isPast =
        (limit.to() != null && limit.to().isBefore(count.today()))
            || (limit.until() != null && count.years(limit.until()) <= 0);
    return !isPast && LimitDates.of(limit, schedule).stream().findAny().isEmpty();
  }
}
