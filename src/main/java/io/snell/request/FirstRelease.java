package io.snell.request;

import io.snell.api.CalendarExerciseJson;
import io.snell.api.ContractJson;
import io.snell.api.DatesExerciseJson;
import io.snell.api.ExerciseJson;
import io.snell.api.FactorJson;
import io.snell.api.ForwardPayoffJson;
import io.snell.api.FrequencyJson;
import io.snell.api.LognormalModelJson;
import io.snell.api.MeanRevertingModelJson;
import io.snell.api.ModelJson;
import io.snell.api.PiecewiseLinearPayoffJson;
import io.snell.api.PricingRequestJson;
import io.snell.api.ScenariosAmbiguityJson;
import io.snell.api.TimesExerciseJson;
import io.snell.api.UniformExerciseJson;
import io.snell.request.curve.Quote;
import io.snell.request.fields.Parts;
import io.snell.request.fields.StrikeFields;
import io.snell.request.market.StatedVolatility;
import io.snell.request.time.LocalTimes;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * Keeps the request that a job repeats within the first release's schema.
 *
 * <p>A client generated from that schema skips fields that it does not know. But it cannot read a
 * job at all if a field that was required is missing, or a value is outside the old range, format
 * or enumeration. A part of the request that would do that is swapped for a stand-in. No stand-in
 * can be priced, so such a client cannot send one back and get the price of something else.
 */
public final class FirstRelease {
  private static final int MOST_TIMES = 5000;
  private static final int MOST_ENTRIES = 20_000;
  private static final Set<FrequencyJson> FREQUENCIES =
      EnumSet.of(
          FrequencyJson.DAILY, FrequencyJson.WEEKDAYS, FrequencyJson.WEEKLY, FrequencyJson.MONTHLY);

  /** Has no strike. */
  private static final ContractJson CONTRACT =
      ContractJson.builder()
          .payoff(ForwardPayoffJson.builder().build())
          .exercise(TimesExerciseJson.builder().times(List.of(0.0)).build())
          .build();

  /** Has no price. */
  private static final ModelJson MODEL =
      MeanRevertingModelJson.builder()
          .factors(List.of(FactorJson.builder().meanReversion(0.0).volatility(0.0).build()))
          .build();

  private FirstRelease() {}

  /** Returns a stored request with any stand-ins that it needs. It equals one that needs none. */
  public static PricingRequestJson readable(PricingRequestJson request) {
    boolean zeroIntensity =
        request.ambiguity() instanceof ScenariosAmbiguityJson scenarios
            && Parts.orNone(scenarios.intensities()).stream().anyMatch(row -> row.contains(0.0));
    ContractJson contract = request.contract();
    return request.toBuilder()
        .model(fits(request.model()) ? request.model() : MODEL)
        .contract(contract != null && fits(contract) ? contract : CONTRACT)
        .ambiguity(zeroIntensity ? null : request.ambiguity())
        .build();
  }

  /** Takes the stand-in contract off a store's request that was copied from its job. */
  static PricingRequestJson withoutStandIn(PricingRequestJson request) {
    return request.storage() != null && CONTRACT.equals(request.contract())
        ? request.toBuilder().contract(null).build()
        : request;
  }

  /** Returns whether a request that was copied from a job has lost its model or its contract. */
  static boolean hasStandIn(PricingRequestJson request) {
    return MODEL.equals(request.model()) || CONTRACT.equals(request.contract());
  }

  private static boolean fits(ModelJson model) {
    if (StatedVolatility.all(model).stream().anyMatch(stated -> stated.constant() == null)) {
      return false;
    }
    if (model instanceof LognormalModelJson lognormal) {
      return Parts.orNone(lognormal.jumps()).stream().allMatch(jump -> jump.intensity() > 0);
    }
    MeanRevertingModelJson reverting = (MeanRevertingModelJson) model;
    return Parts.orNone(reverting.spikes()).stream().allMatch(spike -> spike.intensity() > 0)
        && Parts.orNone(reverting.forwardCurve()).size() <= MOST_ENTRIES
        && Parts.orNone(reverting.forwardCurve()).stream()
            .map(Quote::dayOrTime)
            .allMatch(date -> date != null && !LocalTimes.hasTimeOfDay(date));
  }

  private static boolean fits(ContractJson contract) {
    return fits(contract.exercise())
        && (contract.payoff() instanceof PiecewiseLinearPayoffJson
            || Parts.orNone(StrikeFields.of(contract.payoff()).strikes()).size() <= MOST_ENTRIES);
  }

  private static boolean fits(ExerciseJson exercise) {
    if (exercise instanceof UniformExerciseJson uniform) {
      return uniform.intervals() < MOST_TIMES;
    } else if (exercise instanceof TimesExerciseJson listed) {
      return listed.times().size() <= MOST_TIMES;
    } else if (exercise instanceof DatesExerciseJson listed) {
      return listed.dates().size() <= MOST_ENTRIES
          && listed.dates().stream().noneMatch(LocalTimes::hasTimeOfDay);
    }
    return FREQUENCIES.contains(((CalendarExerciseJson) exercise).frequency());
  }
}
