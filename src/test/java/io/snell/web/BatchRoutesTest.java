package io.snell.web;

import static io.snell.web.support.Requests.batch;
import static io.snell.web.support.Requests.put;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.snell.testing.Snell;
import io.snell.testing.SnellExtension;
import io.snell.web.support.Http;
import io.snell.web.support.Http.Answer;
import io.snell.web.support.Requests;
import java.io.IOException;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

@ExtendWith(SnellExtension.class)
class BatchRoutesTest {
  private final Http http;

  BatchRoutesTest(Snell snell) {
    http = new Http(snell);
  }

  @Test
  void aLadderOfRadiiComesBackInOrder() {
    JsonNode ladder =
        batch(
            Stream.of(0, 0.2, 0.4)
                .map(radius -> put("/ambiguity = {type: 'ball', drift: " + radius + "}"))
                .toArray(JsonNode[]::new));
    String[] key = {"Idempotency-Key", UUID.randomUUID().toString()};
    Answer answer = http.post("/batches?wait=300", ladder, key);
    assertThat(answer.json().at("/status").asString()).isEqualTo("finished");
    assertThat(answer.json().at("/counts/succeeded").asInt()).isEqualTo(3);
    assertThat(answer.json().findValues("estimate"))
        .map(JsonNode::doubleValue)
        .hasSize(3)
        .isSorted()
        .doesNotHaveDuplicates();
    assertThat(http.post("/batches", ladder, key).id()).isEqualTo(answer.id());

    String firstJob = "/jobs/" + answer.json().at("/jobs/0/id").asString();
    assertThat(http.get(firstJob).json().at("/batchId").asString()).isEqualTo(answer.id());
    assertThat(http.send("DELETE", "/batches/" + answer.id(), new byte[0]).status()).isEqualTo(204);
    assertThat(http.get(firstJob).status()).isEqualTo(404);
  }

  @Test
  void aFaultInAnyRequestQueuesNone() {
    String label = UUID.randomUUID().toString();
    Answer answer =
        http.post(
            "/batches",
            batch(
                put().put("label", label),
                put("/model/rate = 6"),
                Requests.json("7"),
                put("/contract/rights = 0")));
    assertThat(answer.faults())
        .containsExactlyInAnyOrder(
            "/requests/1/model/rate", "/requests/2", "/requests/3/contract/rights");
    assertThat(http.get("/jobs?label=" + label).json().required("jobs")).isEmpty();
  }

  @Test
  void theCsvHasTheResultsAndNoFormulas() throws IOException {
    List<String> labels = List.of("=1+1", " @SUM(A1)", "a;-2", "one, \"two\"\n+3", "Zürich Q1-27");
    // Must buy a share worth 36 for 40 today, so the price is exactly -4.
    ObjectNode forced =
        put(
            "/contract = {payoff: {type: 'forward', strike: 40}, minRights: 1, exercise: {type: 'times', times: [0]}}");
    JsonNode book =
        batch(
            labels.stream()
                .map(label -> forced.deepCopy().put("label", label))
                .toArray(JsonNode[]::new));
    String path = "/batches/" + http.post("/batches?wait=300", book).id();

    Answer download = http.get(path + "?format=csv");
    assertThat(download.header("Content-Disposition")).startsWith("attachment").endsWith(".csv\"");
    assertThat(http.get(path, "Accept", "text/csv").text()).isEqualTo(download.text());
    assertThat(download.csv())
        .map(row -> row.get("label"))
        .containsExactly("'=1+1", "' @SUM(A1)", "a;'-2", "one, \"two\"\n'+3", "Zürich Q1-27");
    assertThat(download.csv())
        .allSatisfy(
            row -> assertThat(Double.parseDouble(row.get("estimate"))).isCloseTo(-4, within(1e-9)));
  }
}
