package io.snell.history;

import io.snell.api.AmbiguityJson;
import io.snell.api.BallAmbiguityJson;
import io.snell.api.LognormalModelJson;
import io.snell.api.MeanRevertingModelJson;
import io.snell.api.ModelJson;
import io.snell.api.PricingRequestJson;
import io.snell.history.fit.Estimated;
import io.snell.history.fit.Fitted;
import io.snell.history.fit.Parameter.Role;
import io.snell.request.RequestChecks;
import io.snell.request.input.BodyReader;
import io.snell.request.input.Json;
import io.snell.request.input.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The ambiguity set that a history leaves, kept within what a request accepts.
 *
 * <p>A drift per unit of volatility that is estimated from N years has the standard error 1 / √N,
 * however often the prices were sampled. An intensity λ that is counted over N years has at least
 * √(λ / N). The radii are z times these, so less knowledge never narrows either. Model and set are
 * then tried in a request, by the very checks that a user's request will meet.
 *
 * <p>A ball has one radius for all drifts and one for all intensities. With several prices each is
 * the widest that any of them asks for, as far as the rarest spikes allow.
 */
final class EstimatedAmbiguity {
  private static final BodyReader<PricingRequestJson> REQUESTS =
      new BodyReader<>(PricingRequestJson.class, RequestChecks::check);

  /** The radius of the intensity is at most this share of it, which keeps every rival above 0. */
  private static final double WIDEST_SHARE = 0.9;

  /** The answer is accepted with any contract of up to this many years. */
  private static final int PROMISED_YEARS = 2;

  /** The lives of contracts, in years, that a warning may say are the longest to be accepted. */
  private static final List<Integer> LONGER_LIVES = List.of(3, 5, 10);

  /**
   * A request holds (drift² + intensity² / λ) · years to 20, which over two years is a radius of
   * √10. With spikes, each term may have half of that square. If one could take what the other
   * left, more doubt about the drift would narrow the intensity.
   */
  private static final double WIDEST_RADIUS = 3.16;

  private EstimatedAmbiguity() {}

  /**
   * A fit, and the years of prices behind it.
   *
   * @param prefix what leads a warning about it
   */
  record Evidence(String prefix, Fitted fit, double years) {}

  /** Throws a {@link Refusal} if no request would accept a model. */
  static void requirePriceable(ModelJson model) {
    Optional<String> fault = fault(model, ball(0, 0), PROMISED_YEARS);
    if (fault.isPresent() && model instanceof MeanRevertingModelJson all && all.prices() != null) {
      throw Refusal.field(
          "",
          "These prices are too many for one model. Choose fewer, or set factors to 1 or spikes to false. A request would say: "
              + fault.get());
    } else if (fault.isPresent()) {
      throw Refusal.field(
          "",
          "These prices move too wildly for a model that can be priced. Look for a mistyped price, or"
              + " try a mean-reverting model with scale set to arithmetic. A request would say: "
              + fault.get());
    }
  }

  /** Returns the set for some standard errors, or throws a {@link Refusal} of the model itself. */
  static AmbiguityJson around(
      ModelJson model, List<Evidence> fits, double standardErrors, List<String> warnings) {
    requirePriceable(model);
    double wantedDrift = 0;
    double wantedIntensity = 0;
    for (Evidence fit : fits) {
      wantedDrift = Math.max(wantedDrift, standardErrors / Math.sqrt(fit.years));
      wantedIntensity = Math.max(wantedIntensity, intensity(fit, standardErrors, warnings));
    }
    double rarest =
        fits.stream()
            .mapToDouble(evidence -> evidence.fit.value(Role.INTENSITY))
            .filter(intensity -> intensity > 0)
            .min()
            .orElse(0);
    double widest = rarest > 0 ? WIDEST_RADIUS / Math.sqrt(2) : WIDEST_RADIUS;
    double drift = Math.min(wantedDrift, widest);
    double intensity =
        Math.min(wantedIntensity, Math.min(WIDEST_SHARE * rarest, widest * Math.sqrt(rarest)));
    List<String> narrowed = new ArrayList<>();
    if (drift < wantedDrift) {
      narrowed.add("a drift of " + Cautions.rough(wantedDrift));
    }
    if (intensity < wantedIntensity) {
      narrowed.add("an intensity of " + Cautions.rough(wantedIntensity));
    }
    if (!narrowed.isEmpty()) {
      warnings.add(
          "The history leaves more doubt than can be priced, so the ambiguity understates it. It was narrowed from %s."
              .formatted(String.join(" and ", narrowed)));
    }
    AmbiguityJson set = ball(drift, intensity);
    int accepted = PROMISED_YEARS;
    for (int life : LONGER_LIVES) {
      if (fault(model, set, life).isPresent()) {
        warnings.add(
            "This model and ambiguity can price contracts of up to %s years. One of %s years would be refused."
                .formatted(accepted, life));
        break;
      }
      accepted = life;
    }
    return set;
  }

  /** Whether a request accepts a model with a set, for as long as the answer promises. */
  static boolean isAccepted(ModelJson model, AmbiguityJson set) {
    return fault(model, set, PROMISED_YEARS).isEmpty();
  }

  private static double intensity(Evidence evidence, double standardErrors, List<String> warnings) {
    for (Estimated estimate : evidence.fit.estimates()) {
      if (estimate.parameter().role() == Role.INTENSITY && standardErrors > 0) {
        double widest = WIDEST_SHARE * estimate.value();
        Double error = estimate.standardError();
        if (error == null) {
          warnings.add(
              evidence.prefix
                  + "The intensity has no standard error, so the ambiguity's is as wide as it may be.");
          return widest;
        }
        double radius =
            standardErrors * Math.max(error, Math.sqrt(estimate.value() / evidence.years));
        if (radius > widest) {
          warnings.add(
              evidence.prefix
                  + "The ambiguity's intensity was cut to 90% of the fitted one, to keep it above 0.");
        }
        return Math.min(radius, widest);
      }
    }
    return 0;
  }

  private static AmbiguityJson ball(double drift, double intensity) {
    return BallAmbiguityJson.builder()
        .drift(FittedModels.round(drift))
        .intensity(FittedModels.round(intensity))
        .build();
  }

  /** Returns why a put of some years would be refused under a model and a set, if it would. */
  private static Optional<String> fault(ModelJson model, AmbiguityJson set, int years) {
    Map<String, Object> payoff =
        model instanceof LognormalModelJson lognormal && lognormal.assets().size() > 1
            ? Map.of("type", "put", "strike", 1, "underlying", "max")
            : Map.of("type", "put", "strike", 1);
    Map<String, Object> exercise = Map.of("type", "uniform", "maturity", years, "intervals", 1);
    Map<String, Object> request =
        Map.of(
            "valuationDate", "2001-01-01",
            "model", Json.MAPPER.valueToTree(model),
            "ambiguity", Json.MAPPER.valueToTree(set),
            "contract", Map.of("payoff", payoff, "exercise", exercise));
    try {
      REQUESTS.read(Json.MAPPER.writeValueAsBytes(request), null);
      return Optional.empty();
    } catch (Refusal refusal) {
      return Optional.of(String.valueOf(refusal.getMessage()));
    }
  }
}
