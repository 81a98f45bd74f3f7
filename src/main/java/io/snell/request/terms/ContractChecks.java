package io.snell.request.terms;

import io.snell.api.ContractJson;
import io.snell.api.LognormalModelJson;
import io.snell.api.MeanRevertingModelJson;
import io.snell.api.ModelJson;
import io.snell.api.PayoffPointJson;
import io.snell.api.PiecewiseLinearPayoffJson;
import io.snell.api.PricingRequestJson;
import io.snell.api.UnderlyingJson;
import io.snell.api.UniformExerciseJson;
import io.snell.engine.product.rights.Rights;
import io.snell.request.fields.StatedPrice;
import io.snell.request.fields.StrikeFields;
import io.snell.request.input.Faults;
import io.snell.request.market.Indices;
import io.snell.request.schedule.DatedChecks;
import io.snell.request.schedule.Schedule;
import java.util.List;
import java.util.Optional;

/** Checks the payoff and the rights or volumes against the dates and the model. */
public final class ContractChecks {
  private static final String PAYOFF = "/contract/payoff";
  private static final int MOST_STATES = 20_000;
  private static final long MOST_CHOICES = 100_000_000;
  private static final double STEEPEST = 1e9;

  private final PricingRequestJson request;
  private final ContractJson contract;
  private final Optional<Schedule> schedule;
  private final Faults faults;

  public ContractChecks(
      PricingRequestJson request,
      ContractJson contract,
      Optional<Schedule> schedule,
      Faults faults) {
    this.request = request;
    this.contract = contract;
    this.schedule = schedule;
    this.faults = faults;
  }

  public void check() {
    ModelJson model = request.model();
    if (contract.payoff() instanceof PiecewiseLinearPayoffJson lines) {
      points(lines);
    } else if (contract.payoff() != null) {
      strikes(StrikeFields.of(contract.payoff()));
    }
    if (contract.payoff() != null && faults.sound(PAYOFF + "/underlying")) {
      if (model instanceof LognormalModelJson lognormal && lognormal.assets() != null) {
        underlying(lognormal.assets().size());
      } else if (StatedPrice.all(model).size() > 1
          && Contracts.underlying(contract.payoff()) != null) {
        faults.add(
            PAYOFF + "/underlying",
            "Combines lognormal assets. A contract trades the first of the prices; for a spread to another, give an index.");
      } else if (model instanceof MeanRevertingModelJson) {
        underlying(1);
      }
    }
    Indices.check(request, schedule, faults);
    if (contract.volumes() != null) {
      new VolumeChecks(request, contract, contract.volumes(), faults).check(schedule);
    } else if (faults.sound("/contract/volumes")) {
      rights();
    }
  }

  private void points(PiecewiseLinearPayoffJson lines) {
    if (!faults.sound(PAYOFF + "/points")) {
      return;
    }
    List<PayoffPointJson> points = Contracts.sorted(lines);
    for (int i = 1; i < points.size(); i++) {
      double run = points.get(i).price() - points.get(i - 1).price();
      if (Math.abs(points.get(i).value() - points.get(i - 1).value()) >= STEEPEST * run) {
        faults.add(
            PAYOFF + "/points",
            "Has two points at the price %s. Keep one; for a step, move them a little apart.",
            points.get(i).price());
      }
    }
  }

  private void strikes(StrikeFields payoff) {
    if (!faults.sound(PAYOFF + "/strike", PAYOFF + "/strikes", PAYOFF + "/strikeCurve")) {
      return;
    }
    List<Double> strikes = payoff.strikes();
    if (payoff.strikeCurve() != null) {
      DatedChecks.requireValuationDate(request, "the payoff has a strike curve", faults);
      DatedChecks.curve(request, payoff.strikeCurve(), PAYOFF + "/strikeCurve", schedule, faults);
      if (strikes != null || payoff.strike() != null) {
        faults.add(
            PAYOFF + "/strikeCurve",
            "Give either %s or strikeCurve, not both.",
            strikes == null ? "strike" : "strikes");
      }
    } else if (strikes == null && payoff.strike() == null) {
      faults.add(
          PAYOFF + "/strike",
          "Is required, unless strikes or strikeCurve gives one for each date.");
    } else if (strikes != null && payoff.strike() != null) {
      faults.add(PAYOFF + "/strikes", "Give either strike or strikes, not both.");
    } else if (strikes != null && schedule.isPresent()) {
      int dates = schedule.get().size() + schedule.get().dropped();
      if (strikes.size() != dates) {
        faults.add(
            PAYOFF + "/strikes",
            "Has %s strikes for %s exercise dates. Give one for each, counting %s.",
            strikes.size(),
            dates,
            contract.exercise() instanceof UniformExerciseJson ? "today" : "past ones");
      }
    }
  }

  private void underlying(int assets) {
    UnderlyingJson underlying = Contracts.underlying(contract.payoff());
    if (underlying == null && assets > 1) {
      faults.add(
          PAYOFF + "/underlying",
          "Is required with several assets: max, min, average, geometric or spread.");
    } else if (underlying == UnderlyingJson.SPREAD && assets != 2) {
      faults.add(
          PAYOFF + "/underlying", "A spread needs two assets, but the model has %s.", assets);
    } else if (contract.volumes() != null && assets > 2 && underlying != UnderlyingJson.GEOMETRIC) {
      faults.add(
          "/contract/volumes",
          "Volumes cannot be priced on the %s of more than two assets. Use rights and a quantity.",
          String.valueOf(underlying));
    }
  }

  private void rights() {
    if (!faults.sound("/contract/rights", "/contract/minRights")) {
      return;
    }
    if (contract.minRights() > contract.rights()) {
      faults.add(
          "/contract/minRights",
          "Is %s, but there are only %s rights.",
          contract.minRights(),
          contract.rights());
    } else if (schedule.isPresent()
        && faults.sound(
            "/contract/maxPerDate", "/contract/refraction", "/contract/shortfallPenalty")) {
      room(Contracts.rights(contract), schedule.get().size());
    }
  }

  private void room(Rights rights, int dates) {
    long room = rights.capacity(dates);
    long usable = rights.minimum() == 0 ? Math.min(rights.total(), room) : rights.total();
    long states = usable * (Math.min(rights.refraction(), dates) + 1);
    long choices = dates * states * Math.min(rights.maxPerDate(), usable);
    if (rights.shortfallPenalty() == null && rights.minimum() > room) {
      faults.add(
          "/contract/minRights",
          "Is %s, but the %s dates left have room for only %s. Lower it, raise maxPerDate, or give a shortfallPenalty.",
          rights.minimum(),
          dates,
          room);
    } else if (states > MOST_STATES) {
      faults.add(
          "/contract/rights",
          "Rights times (refraction + 1) make %s contract states, where the limit is %s. Use fewer rights of a larger quantity.",
          states,
          MOST_STATES);
    } else if (choices > MOST_CHOICES) {
      faults.add(
          "/contract/rights",
          "Dates times contract states times maxPerDate make %s choices, where the limit is %s. Use fewer rights of a larger quantity.",
          choices,
          MOST_CHOICES);
    }
  }
}
