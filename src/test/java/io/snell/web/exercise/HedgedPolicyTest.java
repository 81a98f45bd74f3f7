package io.snell.web.exercise;

import static io.snell.web.support.Requests.json;
import static io.snell.web.support.Requests.put;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.snell.testing.Snell;
import io.snell.testing.SnellExtension;
import io.snell.web.support.Http;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import tools.jackson.databind.JsonNode;

@ExtendWith(SnellExtension.class)
class HedgedPolicyTest {
  /** With no rights left, the seller's rival still drives the price down under a sold forward. */
  @Test
  void aStoredFitValuesTheForwardsThatOutlastTheRights(Snell snell) {
    Http http = new Http(snell);
    JsonNode job =
        http.price(
            put(
                "/model = {type: 'lognormal', assets: [{spot: 36, volatility: 0.2}]}",
                "/contract/exercise = {type: 'times', times: [0.5, 1]}",
                "/ambiguity = {type: 'ball', drift: 0.5}",
                "/hedge = {forwards: [{sold: 2}]}",
                "/method = {type: 'adaptive', tolerance: 0.002}"));
    String path = "/jobs/" + job.required("id").asString();
    assertThat(job.required("description").asString()).endsWith("hedged seller");

    JsonNode used =
        http.post(path + "/decisions", json("{dateIndex: 0, price: 33}")).json().at("/choices/1");
    assertThat(used.required("cash").asDouble()).isCloseTo(7, within(1e-9));
    assertThat(used.required("continuation").asDouble())
        .isCloseTo(36 - 33 * Math.exp(-0.5 * 0.2 * 0.5), within(0.01));
    assertThat(http.get(path + "/cash").json().required("worstCase"))
        .isEqualTo(job.at("/result/hedge/cash/worstCase"));
    assertThat(http.get(path + "/policy").json().at("/dates/0/states")).hasSize(1);
    assertThat(
            http.get(path + "/coefficients?dateIndex=0")
                .json()
                .at("/steps/0/states/0/rightsLeft")
                .asInt(-1))
        .isZero();
  }
}
