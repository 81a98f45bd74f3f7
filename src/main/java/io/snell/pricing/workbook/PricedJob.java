package io.snell.pricing.workbook;

import io.snell.api.PolicyDateJson;
import io.snell.pricing.exercise.FitQuality;
import io.snell.pricing.exercise.Holding;
import io.snell.pricing.exercise.Policies;
import io.snell.pricing.exercise.StoredPolicy;
import io.snell.pricing.exercise.StoredProfile;
import java.util.List;
import java.util.stream.IntStream;

/** The texts that a job which has succeeded stored. */
public record PricedJob(String request, String result, String profile) {

  /** Returns what the policy expects on each date, or nothing if there is no fit. */
  List<PolicyDateJson> schedule() {
    StoredPolicy plain = StoredPolicy.of(request);
    if (FitQuality.of(result, plain.resolved()).missing()) {
      return List.of();
    }
    StoredPolicy policy = plain.hasFees() ? plain.charging(result) : plain;
    Policies policies = new Policies(policy, StoredProfile.open(profile), Holding.Asked.USUAL);
    return IntStream.range(0, policy.resolved().schedule().size())
        .mapToObj(policies::expected)
        .toList();
  }
}
