package io.snell.web.exercise;

import static io.snell.web.support.Requests.edit;
import static io.snell.web.support.Requests.store;
import static io.snell.web.support.Requests.swing;
import static io.snell.web.support.Requests.volumes;
import static org.assertj.core.api.Assertions.assertThat;

import io.snell.api.DecisionJson;
import io.snell.api.DecisionRequestJson;
import io.snell.engine.fit.basis.FitStep;
import io.snell.job.Fits;
import io.snell.job.JobDetail;
import io.snell.job.Jobs;
import io.snell.pricing.exercise.Decisions;
import io.snell.pricing.exercise.StoredPolicy;
import io.snell.request.input.Json;
import io.snell.testing.Snell;
import io.snell.testing.SnellExtension;
import io.snell.web.access.Caller;
import io.snell.web.support.Http;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.UUID;
import java.util.function.Function;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tools.jackson.databind.JsonNode;

/**
 * The whole loop: prices simulated here, a decision asked for on each date, and the cash added up
 * here from the terms. Without ambiguity its mean is the price. The check allows 4 standard errors.
 */
@ExtendWith(SnellExtension.class)
class FollowingDecisionsTest {
  private static final LocalDate TODAY = LocalDate.of(2026, 12, 31);
  private static final LocalDate FIRST = LocalDate.of(2027, 1, 4);
  private static final LocalDate FEBRUARY = LocalDate.of(2027, 2, 1);
  private static final int WEEKS = 9;
  private static final int PATHS = 4000;
  private static final double SPEED = 30;
  private static final double RATE = 0.3;

  /** The volatility doubles in February, and a high rate makes the day of payment matter. */
  private static final String[] MARKET = {
    "/ambiguity",
    "/method = {type: 'adaptive', tolerance: 0.002}",
    "/model/rate = " + RATE,
    "/model/factors = [{meanReversion: 30, volatilities: [{date: '2027-01-01', volatility: 0.8}, {date: '2027-02-01', volatility: 1.6}]}]"
  };

  private static final String STRIKES =
      "/contract/payoff = {type: 'forward', strikeCurve: [{date: '2027-01-01', price: 31}, {date: '2027-02-01', price: 28}]}";
  private static final String SETTLEMENT = "/settlement = {dayOfNextMonth: 20}";

  enum Kind {
    RIGHTS(swing(STRIKES, "/contract" + SETTLEMENT), 0, 300, 500),
    VOLUMES(volumes(STRIKES, "/contract" + SETTLEMENT), 0, 200, 290),
    STORE(store("/storage/loss = 0.01", "/storage" + SETTLEMENT), 35, 20, 100);

    private final String request;
    private final double start;
    private final double leastAtEnd;
    private final double mostAtEnd;

    Kind(JsonNode terms, double start, double leastAtEnd, double mostAtEnd) {
      request = edit(terms, MARKET).toString();
      this.start = start;
      this.leastAtEnd = leastAtEnd;
      this.mostAtEnd = mostAtEnd;
    }
  }

  /** One path's discounted cash, and figures whose mean is 0, which take out most of its noise. */
  private record Outcome(double cash, double[] controls) {}

  @ParameterizedTest
  @EnumSource(Kind.class)
  void theMeanCashAgreesWithTheInterval(Kind kind, Snell snell) {
    Http http = new Http(snell);
    JsonNode job = http.price(kind.request);
    UUID id = UUID.fromString(job.required("id").asString());
    Function<DecisionRequestJson, DecisionJson> direct = withoutHttp(snell, id);
    double[] cash = new double[PATHS];
    double[][] controls = new double[PATHS][];
    Random random = new Random(1);
    for (int path = 0; path < PATHS; path++) {
      long seed = random.nextLong();
      Outcome outcome = follow(kind, direct, seed);
      cash[path] = outcome.cash();
      controls[path] = outcome.controls();
      if (path < 3) {
        assertThat(follow(kind, overHttp(http, id), seed).cash()).isEqualTo(outcome.cash());
      }
    }
    OLSMultipleLinearRegression regression = new OLSMultipleLinearRegression();
    regression.newSampleData(cash, controls);
    double mean = regression.estimateRegressionParameters()[0];
    double margin = 4 * regression.estimateRegressionParametersStandardErrors()[0];

    JsonNode result = job.required("result");
    assertThat(mean)
        .isBetween(
            result.at("/interval/low").asDouble() - margin,
            result.at("/interval/high").asDouble() + margin);
    assertThat(margin)
        .as("the margin beside what deciding by the price adds to a fixed schedule")
        .isLessThan(0.1 * result.at("/estimates/extrinsicValue").asDouble());
  }

  private static Function<DecisionRequestJson, DecisionJson> withoutHttp(Snell snell, UUID id) {
    JobDetail stored = snell.bean(Jobs.class).get(Caller.LOCAL, id);
    Map<Integer, FitStep> steps = new HashMap<>();
    snell
        .bean(Fits.class)
        .onDates(stored.job(), 0, WEEKS)
        .forEach(s -> steps.put(s.exerciseDate(), s));
    StoredPolicy opened = StoredPolicy.of(stored.request());
    return question ->
        Decisions.decide(question, opened, List.of(), date -> Optional.ofNullable(steps.get(date)));
  }

  private static Function<DecisionRequestJson, DecisionJson> overHttp(Http http, UUID id) {
    return question ->
        Json.MAPPER.readValue(
            http.post("/jobs/" + id + "/decisions", Json.MAPPER.writeValueAsString(question))
                .text(),
            DecisionJson.class);
  }

  private static Outcome follow(
      Kind kind, Function<DecisionRequestJson, DecisionJson> advice, long seed) {
    Random random = new Random(seed);
    double[] controls = new double[3 * WEEKS];
    double x = 0;
    double variance = 0;
    double level = kind.start;
    double cash = 0;
    LocalDate before = TODAY;
    for (int week = 0; week < WEEKS; week++) {
      LocalDate day = FIRST.plusWeeks(week);
      boolean january = day.isBefore(FEBRUARY);
      double decay = Math.exp(-SPEED * years(before, day));
      double volatility = before.isBefore(FEBRUARY) ? 0.8 : 1.6;
      double added = volatility * volatility * (1 - decay * decay) / (2 * SPEED);
      double shock = random.nextGaussian();
      controls[3 * week] = shock;
      controls[3 * week + 1] = shock * shock - 1;
      controls[3 * week + 2] = week == 0 ? shock * shock * shock : shock * (level + 100 * x);
      x = decay * x + Math.sqrt(added) * shock;
      variance = decay * decay * variance + added;
      double price = (january ? 32 : 29) * Math.exp(x - variance / 2);

      double volume = advice.apply(question(kind, day, price, level)).volume();
      double paid = Math.exp(-RATE * years(TODAY, day.plusMonths(1).withDayOfMonth(20)));
      if (kind == Kind.STORE) {
        assertThat(volume).isBetween(-23.0, 17.5);
        double fees = volume > 0 ? 0.2 * volume : -0.1 * volume;
        cash -= paid * price * (volume > 0 ? volume / 0.98 : volume);
        cash -= Math.exp(-RATE * years(TODAY, day)) * fees;
        level = Math.max(0.99 * level + volume, 0);
      } else {
        cash += paid * volume * (price - (january ? 31 : 28));
        level += volume;
      }
      before = day;
    }
    assertThat(level).isBetween(kind.leastAtEnd - 1e-6, kind.mostAtEnd + 1e-6);
    return new Outcome(cash, controls);
  }

  private static DecisionRequestJson question(
      Kind kind, LocalDate day, double price, double level) {
    DecisionRequestJson.Builder question =
        DecisionRequestJson.builder().date(day.toString()).price(price);
    return (switch (kind) {
          case RIGHTS -> question.rightsLeft(5 - (int) level / 100);
          case VOLUMES -> question.volumeTaken(level);
          case STORE -> question.inventory(level);
        })
        .build();
  }

  private static double years(LocalDate from, LocalDate to) {
    return ChronoUnit.DAYS.between(from, to) / 365.0;
  }
}
