package io.snell.web;

import static io.snell.web.support.Requests.put;
import static io.snell.web.support.Requests.swing;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.snell.testing.Snell;
import io.snell.testing.SnellExtension;
import io.snell.web.support.Http;
import io.snell.web.support.Http.Answer;
import io.snell.web.support.Requests;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

@ExtendWith(SnellExtension.class)
class JobRoutesTest {
  private final Http http;

  JobRoutesTest(Snell snell) {
    http = new Http(snell);
  }

  @Test
  void aJobIsAcceptedPricedAndDeleted() {
    Answer accepted = http.post("/jobs", put("/label = '<b>mine</b>'"));
    String path = "/jobs/" + accepted.id();
    assertThat(accepted.status()).isEqualTo(202);
    assertThat(accepted.header("Location")).isEqualTo("/api/v1" + path);

    JsonNode job = http.get(path + "?wait=300").json();
    assertThat(job.at("/status").asString()).isEqualTo("succeeded");
    assertThat(job.at("/label").asString()).isEqualTo("<b>mine</b>");
    assertThat(job.at("/description").asString())
        .startsWith("Put at 40")
        .isEqualTo(accepted.json().at("/description").asString())
        .isEqualTo(
            http.get("/jobs?label=%3Cb%3Emine%3C/b%3E")
                .json()
                .at("/jobs/0/description")
                .asString());
    assertThat(job.at("/request/method/tolerance").asDouble()).isEqualTo(0.005);
    assertThat(http.post(path + "/cancel", "").json().at("/status").asString())
        .isEqualTo("succeeded");

    assertThat(http.send("DELETE", path, new byte[0], "Accept", "application/json").status())
        .isEqualTo(204);
    for (String part : List.of("", "/policy", "/coefficients")) {
      assertThat(http.get(path + part).status()).isEqualTo(404);
    }
  }

  @Test
  void theHeadlineFiguresFollowFromTheBounds() {
    JsonNode result = http.price(swing()).required("result");
    double lower = result.at("/lowerBound/value").asDouble();
    double upper = result.at("/upperBound/value").asDouble();
    double lowerMargin = 1.96 * result.at("/lowerBound/standardError").asDouble();
    double upperMargin = 1.96 * result.at("/upperBound/standardError").asDouble();
    double estimate = result.at("/estimate").asDouble();
    assertThat(result.at("/interval/low").asDouble()).isCloseTo(lower - lowerMargin, within(1e-9));
    assertThat(result.at("/interval/high").asDouble()).isCloseTo(upper + upperMargin, within(1e-9));
    assertThat(result.at("/relativeWidth").asDouble())
        .isCloseTo(
            (Math.max(upper - lower, 0) + lowerMargin + upperMargin) / estimate, within(1e-12))
        .isLessThanOrEqualTo(0.005);
    // The four January dates pay 32 - 30 on each of 100 units, and meet the minimum.
    assertThat(result.at("/estimates/intrinsicValue").asDouble()).isCloseTo(800, within(1e-9));
    assertThat(result.at("/estimates/extrinsicValue").asDouble())
        .isCloseTo(estimate - 800, within(1e-9));
    assertThat(result.at("/estimates/deltas").findValuesAsString("date"))
        .containsExactly("2027-01-01", "2027-02-01");
    assertThat(result.has("reference")).isFalse();
  }

  @Test
  void theReferencePriceIsThatOfTheSameRequestWithoutAmbiguity() {
    JsonNode plain = http.price(swing("/ambiguity", "/referencePrice = true")).required("result");
    JsonNode seller = http.price(swing("/referencePrice = true")).required("result");
    JsonNode buyer =
        http.price(swing("/referencePrice = true", "/side = 'buyer'")).required("result");
    assertThat(seller.at("/reference/estimate").asDouble())
        .isCloseTo(plain.at("/estimate").asDouble(), withinPercentage(0.5));
    assertThat(plain.at("/reference/ambiguityPremium").asDouble()).isZero();
    assertThat(seller.at("/reference/ambiguityPremium").asDouble())
        .isPositive()
        .isEqualTo(seller.at("/estimate").asDouble() - seller.at("/reference/estimate").asDouble());
    assertThat(buyer.at("/reference/ambiguityPremium").asDouble()).isNegative();
  }

  @Test
  void aJobThatRunsOutOfTimeSucceedsWithWiderBounds() {
    JsonNode result =
        http.price(
                swing(
                    "/referencePrice = true",
                    "/method = {type: 'adaptive', tolerance: 0.00001, maxSeconds: 0.01}"))
            .required("result");
    assertThat(result.at("/toleranceMet").asBoolean()).isFalse();
    assertThat(result.at("/reference/toleranceMet").asBoolean()).isFalse();
  }

  @Test
  void aRequestInUtf16GivesTheSameBoundsAsTheCleanOne() {
    byte[] written =
        swing("/contract/rights = 5.0", "/side = 'Seller'")
            .toString()
            .getBytes(StandardCharsets.UTF_16);
    JsonNode job = http.send("POST", "/jobs?wait=300", written).json();
    assertThat(job.required("result").required("interval"))
        .isEqualTo(http.price(swing()).at("/result/interval"));
  }

  @Test
  void anIdempotencyKeyGivesTheSameJobForTheSameRequestOnly() {
    String[] key = {"Idempotency-Key", UUID.randomUUID().toString()};
    String id = http.post("/jobs", put(), key).id();
    assertThat(http.post("/jobs", put("/side = 'SELLER'").toPrettyString(), key).id())
        .isEqualTo(id);
    Answer other = http.post("/jobs", put("/seed = 2"), key);
    assertThat(other.status()).isEqualTo(422);
    assertThat(other.text()).contains("Idempotency-Key");
  }

  @Test
  void jobsAreListedNewestFirstInPages() {
    String label = UUID.randomUUID().toString();
    List<String> ids = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      ids.add(0, http.price(put().put("label", label)).required("id").asString());
    }
    String query = "/jobs?limit=2&status=Succeeded&label=" + label;
    JsonNode first = http.get(query).json();
    JsonNode second = http.get(query + "&cursor=" + first.required("nextCursor").asString()).json();
    assertThat(first.findValuesAsString("id")).isEqualTo(ids.subList(0, 2));
    assertThat(second.findValuesAsString("id")).isEqualTo(ids.subList(2, 3));
    assertThat(second.has("nextCursor")).isFalse();
    assertThat(http.get("/jobs?status=failed&label=" + label).json().required("jobs")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "/jobs?limit=0, limit",
    "/jobs?limit=many, limit",
    "/jobs?status=done, status",
    "/jobs?cursor=x, cursor",
    "/jobs/00000000-0000-0000-0000-000000000000?wait=-1, wait",
    "/jobs/00000000-0000-0000-0000-000000000000?wait=NaN, wait",
    "/batches/00000000-0000-0000-0000-000000000000?format=xls, format"
  })
  void aWrongParameterIsNamed(String path, String parameter) {
    Answer answer = http.get(path);
    assertThat(answer.status()).isEqualTo(400);
    assertThat(answer.faults()).containsExactly(parameter);
  }

  @Test
  void everyRefusalIsAProblem() {
    assertThat(http.get("/nothing").status()).isEqualTo(404);
    assertThat(http.get("/jobs/not-an-id").status()).isEqualTo(404);
    assertThat(http.get("/jobs/" + UUID.randomUUID() + "?wait=1").status()).isEqualTo(404);
    assertThat(http.post("/jobs", "").status()).isEqualTo(400);
    assertThat(http.post("/jobs", "{").status()).isEqualTo(400);
    assertThat(http.post("/jobs", put(), "Content-Type", "text/plain").status()).isEqualTo(415);
    assertThat(http.post("/jobs", " ".repeat(8 << 20) + "{}").status()).isEqualTo(413);
    assertThat(http.post("/jobs", "[" + "0,".repeat(1_000_000) + "0]").status()).isEqualTo(413);
    assertThat(http.post("/jobs", put("/contract/rights = 0", "/seeed = 1")).faults())
        .containsExactly("/contract/rights", "/seeed");

    Answer wrongMethod = http.send("PUT", "/jobs", new byte[0]);
    assertThat(wrongMethod.status()).isEqualTo(405);
    assertThat(wrongMethod.header("Allow")).contains("POST");
  }

  @Test
  void aNodeWithNoWorkersShowsQueueingCancellingAndItsLimits() {
    try (Snell idle =
        Snell.start(
            "snell.role=api",
            "snell.limits.queue-depth=2",
            "snell.limits.batch-size=3",
            "snell.limits.job-memory=100MB")) {
      Http calls = new Http(idle);
      String path = "/jobs/" + calls.post("/jobs", put()).id();
      assertThat(calls.get(path + "?wait=0.05").json().at("/status").asString())
          .isEqualTo("queued");
      assertThat(calls.get(path + "/policy").status()).isEqualTo(409);

      assertThat(calls.post("/batches", Requests.batch(put(), put())).status()).isEqualTo(429);
      assertThat(calls.post("/batches", Requests.batch(put(), put(), put(), put())).faults())
          .containsExactly("/requests");
      assertThat(calls.post(path + "/cancel", "").json().at("/status").asString())
          .isEqualTo("cancelled");

      JsonNode huge =
          swing(
              "/contract/exercise/to = '2037-01-03'",
              "/contract/exercise/frequency = 'daily'",
              "/contract/rights = 3000");
      Answer tooBig = calls.post("/jobs", huge);
      assertThat(tooBig.faults()).containsExactly("/contract");
      assertThat(tooBig.text()).contains("100 MB", "fewer dates");
      assertThat(calls.post("/batches", Requests.batch(put(), huge)).faults())
          .containsExactly("/requests/1/contract");
      JsonNode small = Requests.deal("Small", 1, swing());
      assertThat(
              calls
                  .post("/books", Requests.book(huge, small, Requests.deal("Huge", 1, huge)))
                  .text())
          .contains("Huge", "100 MB");
      assertThat(calls.post("/books", Requests.book(huge, small, small, small)).text())
          .contains("/deals", "3 pricings", "limit is 2");

      Answer batch = calls.post("/batches", Requests.batch(put(), put()));
      assertThat(batch.json().at("/status").asString()).isEqualTo("queued");
      JsonNode cancelled = calls.post("/batches/" + batch.id() + "/cancel", "").json();
      assertThat(cancelled.at("/status").asString()).isEqualTo("finished");
      assertThat(cancelled.at("/counts/cancelled").asInt()).isEqualTo(2);
    }
  }
}
