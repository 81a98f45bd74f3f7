package io.snell.request;

import io.snell.api.ContractJson;
import io.snell.api.FactorJson;
import io.snell.api.ForwardPayoffJson;
import io.snell.api.MeanRevertingModelJson;
import io.snell.api.ModelJson;
import io.snell.api.PricingRequestJson;
import io.snell.api.TimesExerciseJson;
import io.snell.request.input.Faults;
import io.snell.request.input.FirstSchema;
import io.snell.request.input.Json;
import java.util.List;
import tools.jackson.databind.node.ObjectNode;

/**
 * Keeps a job's deprecated {@code request} within the first release's schema.
 *
 * <p>A client generated from that schema skips fields that it does not know. But it cannot read a
 * job at all if a field that was required is missing, or a value is outside the old range, format
 * or enumeration. A part of the request that would do that is swapped for a stand-in. No stand-in
 * can be priced, so such a client cannot send one back and get the price of something else.
 *
 * <p>The old schema alone decides what fits, so a new field or kind of request needs nothing here.
 */
public final class FirstRelease {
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
    ObjectNode fields = Json.MAPPER.valueToTree(request);
    List<String> unreadable = FirstSchema.unreadableFields(fields);
    if (unreadable.isEmpty()) {
      return request;
    }
    fields.remove(unreadable);
    if (unreadable.contains("contract")) {
      fields.set("contract", Json.MAPPER.valueToTree(CONTRACT));
    }
    // What is left without its ambiguity, say, must not be priced either.
    if (!unreadable.equals(List.of("contract"))) {
      fields.set("model", Json.MAPPER.valueToTree(MODEL));
    }
    return Json.MAPPER.treeToValue(fields, PricingRequestJson.class);
  }

  /** Takes the stand-in contract off a request that was copied from its job. */
  static PricingRequestJson withoutStandIn(PricingRequestJson request) {
    return CONTRACT.equals(request.contract())
        ? request.toBuilder().contract(null).build()
        : request;
  }

  /**
   * Records a fault, and returns true, if a stand-in has taken the place of something that is
   * needed. Call it once a request that has nothing to price has its fault at {@code /contract}.
   */
  static boolean refuseStandIn(PricingRequestJson sent, Faults faults) {
    boolean lost =
        MODEL.equals(sent.model())
            || (CONTRACT.equals(sent.contract()) && !faults.sound("/contract"));
    if (lost) {
      faults.add(
          "",
          "Has a stand-in for its model or contract, which a job shows to older clients. Send the job's fullRequest.");
    }
    return lost;
  }
}
