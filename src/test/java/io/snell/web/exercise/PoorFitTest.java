package io.snell.web.exercise;

import static io.snell.web.support.Requests.json;
import static io.snell.web.support.Requests.store;
import static org.assertj.core.api.Assertions.assertThat;

import io.snell.engine.Bracket;
import io.snell.testing.Pricings;
import io.snell.testing.Snell;
import io.snell.testing.SnellExtension;
import io.snell.web.support.Http;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import tools.jackson.databind.JsonNode;

/** Advice is refused without a fit, and comes with a warning from a poor one. */
@ExtendWith(SnellExtension.class)
class PoorFitTest {
  private static final JsonNode QUESTION = json("{dateIndex: 0, price: 31}");

  @Test
  void aJobWithoutAFitHasBoundsButGivesNoAdvice(Snell snell) {
    Http http = new Http(snell);
    JsonNode job = http.price(store("/method = {type: 'adaptive', maxSeconds: 1e-9}"));
    String path = "/jobs/" + job.required("id").asString();

    assertThat(job.at("/result/sizes/basisFunctions").asInt()).isZero();
    assertThat(job.at("/result/estimates/deltas")).isEmpty();
    assertThat(
            List.of(
                http.post(path + "/decisions", QUESTION),
                http.get(path + "/policy"),
                http.get(path + "/cash")))
        .allSatisfy(
            answer -> {
              assertThat(answer.status()).isEqualTo(409);
              assertThat(answer.json().required("detail").asString()).contains("maxSeconds");
            });
    assertThat(http.get(path + "/coefficients").json().required("warnings")).hasSize(1);
  }

  /** Under so wide an ambiguity no fit comes near the tolerance, on any machine. */
  @Test
  void everyAnswerFromAFitThatMissedByFarSaysSo(Snell snell) throws IOException {
    Http http = new Http(snell);
    JsonNode job =
        http.price(
            store(
                "/ambiguity/drift = 10",
                "/method = {type: 'adaptive', tolerance: 0.00001, maxSeconds: 2}"));
    String path = "/jobs/" + job.required("id").asString();

    assertThat(
            List.of(
                http.post(path + "/decisions", QUESTION),
                http.get(path + "/policy"),
                http.get(path + "/cash"),
                http.get(path + "/coefficients?limit=1")))
        .allSatisfy(
            answer -> assertThat(answer.json().at("/warnings/0").asString()).contains("by far"));
    for (String table : List.of("/policy", "/cash")) {
      assertThat(http.get(path + table + "?format=csv").csv())
          .allMatch(row -> row.get("warnings").contains("by far"));
    }
    JsonNode cash = http.get(path + "/cash").json().required("worstCase");
    assertThat(cash.required("mean").asDouble())
        .isBetween(
            cash.at("/quantiles/0/value").asDouble(), cash.at("/quantiles/4/value").asDouble());
  }

  @Test
  void deltasFromACoarseFitSaySo() {
    JsonNode coarse =
        Pricings.result(
            store(
                "/side = 'buyer'",
                "/ambiguity/drift = 4",
                "/model/factors = [{meanReversion: 40, volatility: 2}, {meanReversion: 1, volatility: 0.6}]",
                "/method = {type: 'adaptive', tolerance: 0.5}"));
    Bracket bounds = Pricings.bounds(coarse);
    assertThat(bounds.gap()).isGreaterThan(0.01 * bounds.estimate());
    assertThat(coarse.required("warnings").toString()).contains("deltas come from a coarse fit");
    assertThat(Pricings.result(store()).required("warnings")).isEmpty();
  }

  @Test
  void aFitThatMetItsToleranceGivesNoWarning(Snell snell) {
    Http http = new Http(snell);
    String path = http.priced(store());

    assertThat(http.get(path + "/policy").json().required("warnings")).isEmpty();
    assertThat(http.get(path + "/cash").json().required("warnings")).isEmpty();
  }
}
