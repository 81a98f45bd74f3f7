package io.snell.pricing.book;

import static java.util.Objects.requireNonNull;

import io.snell.api.ContractJson;
import io.snell.api.DealJson;
import io.snell.api.DealUpdateJson;
import io.snell.api.PlantJson;
import io.snell.api.PricingRequestJson;
import io.snell.api.StorageJson;
import io.snell.request.fields.Parts;
import io.snell.request.input.Faults;
import io.snell.request.input.Json;
import io.snell.request.input.Spelling;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Applies to a deal what a revaluation says has changed. */
final class DealUpdates {
  private DealUpdates() {}

  /** Returns, by the index of each old deal that has an update, the index of that update. */
  static Map<Integer, Integer> match(
      List<DealJson> deals, List<DealUpdateJson> updates, Faults faults) {
    Map<Integer, Integer> matches = new HashMap<>();
    for (int i = 0; i < updates.size(); i++) {
      Faults own = faults.within("/deals/" + i);
      int deal = find(deals, updates.get(i), own);
      Integer earlier = deal < 0 ? null : matches.putIfAbsent(deal, i);
      if (earlier != null) {
        own.add("", "Is for the same deal as entry %s. Join them.", earlier);
      } else if (deal >= 0) {
        check(deals.get(deal), updates.get(i), own);
      }
    }
    return matches;
  }

  private static int find(List<DealJson> deals, DealUpdateJson update, Faults faults) {
    List<String> labels = deals.stream().map(deal -> requireNonNull(deal.label())).toList();
    String label = update.label();
    Integer index = update.index();
    if (index != null && index >= deals.size()) {
      faults.add("/index", "Is %s, but the deals count from 0 to %s.", index, deals.size() - 1);
    } else if (index != null && label != null && !label.equals(labels.get(index))) {
      faults.add(
          "/label",
          "The deal at index %s is %s. Correct one of them.",
          index,
          Names.quoted(labels.get(index)));
    } else if (index != null) {
      return index;
    } else if (label == null) {
      faults.add("/label", "Is required, unless index says which deal has changed.");
    } else if (!labels.contains(label)) {
      faults.add(
          "/label",
          "The book has no such deal. %s",
          Spelling.nearest(label, labels)
              .map(meant -> "Did you mean " + Names.quoted(meant) + "?")
              .orElse("A new one belongs in newDeals."));
    } else if (labels.indexOf(label) != labels.lastIndexOf(label)) {
      faults.add("/label", "Several deals have this label. Give the index too.");
    } else {
      return labels.indexOf(label);
    }
    return -1;
  }

  private static void check(DealJson deal, DealUpdateJson update, Faults faults) {
    ContractJson contract = deal.contract();
    boolean byVolume = contract != null && contract.volumes() != null;
    boolean store = deal.storage() != null;
    only(update.inventory(), "/inventory", store, "a store", faults);
    only(update.cyclesUsed(), "/cyclesUsed", store, "a store", faults);
    only(update.volumeTaken(), "/volumeTaken", byVolume, "a swing by volume", faults);
    only(
        update.rightsLeft(),
        "/rightsLeft",
        contract != null && !byVolume,
        "a contract with rights",
        faults);
    only(update.initial(), "/initial", deal.plant() != null, "a plant", faults);
    only(update.startsLeft(), "/startsLeft", deal.plant() != null, "a plant", faults);
    only(update.indexValue(), "/indexValue", hasIndex(deal), "a contract with an index", faults);
    if (contract != null
        && !byVolume
        && update.rightsLeft() != null
        && update.rightsLeft() > contract.rights()) {
      faults.add(
          "/rightsLeft",
          "Is %s, but the deal had only %s rights left.",
          update.rightsLeft(),
          contract.rights());
    }
  }

  private static void only(
      @Nullable Object value, String pointer, boolean applies, String kind, Faults faults) {
    if (value != null && !applies) {
      faults.add(pointer, "Is for %s, which this deal is not.", kind);
    }
  }

  /** Returns whether an update says where the deal stands after its past dates. */
  static boolean statesLevel(DealUpdateJson update) {
    return update.inventory() != null
        || update.volumeTaken() != null
        || update.rightsLeft() != null
        || update.initial() != null;
  }

  /** Takes whether the deal's first date is still in the month whose index it states. */
  static DealJson apply(DealJson deal, DealUpdateJson update, boolean sameMonth) {
    DealJson.Builder next =
        deal.toBuilder()
            .position(or(update.position(), deal.position()))
            .hedge(or(update.hedge(), deal.hedge()));
    StorageJson store = deal.storage();
    if (store != null) {
      next.storage(
          store.toBuilder()
              .inventory(or(update.inventory(), store.inventory()))
              .cyclesUsed(or(update.cyclesUsed(), store.cyclesUsed()))
              .build());
    }
    ContractJson contract = deal.contract();
    if (contract != null && contract.volumes() != null && update.volumeTaken() != null) {
      next.contract(
          contract.toBuilder()
              .volumes(contract.volumes().toBuilder().taken(update.volumeTaken()).build())
              .build());
    } else if (contract != null && update.rightsLeft() != null) {
      int used = contract.rights() - update.rightsLeft();
      next.contract(
          contract.toBuilder()
              .rights(update.rightsLeft())
              .minRights(Math.max(0, contract.minRights() - used))
              .build());
    }
    PlantJson plant = deal.plant();
    if (plant != null) {
      next.plant(
          plant.toBuilder()
              .initial(or(update.initial(), plant.initial()))
              .maxStarts(or(update.startsLeft(), plant.maxStarts()))
              .build());
    }
    boolean keepsIndex = !hasIndex(deal) || (sameMonth && update.indexValue() == null);
    return keepsIndex ? next.build() : withIndex(next.build(), update.indexValue());
  }

  private static boolean hasIndex(DealJson deal) {
    return Parts.index(PricingRequestJson.builder().contract(deal.contract()).build()).isPresent();
  }

  /** Each kind of payoff is a class of its own, so the value is set in their common JSON. */
  private static DealJson withIndex(DealJson deal, @Nullable Double value) {
    JsonNode fields = Json.MAPPER.valueToTree(deal);
    ((ObjectNode) fields.requiredAt("/contract/payoff/index")).put("value", value);
    return Json.MAPPER.treeToValue(fields, DealJson.class);
  }

  static <T> @Nullable T or(@Nullable T given, @Nullable T old) {
    return given == null ? old : given;
  }
}
