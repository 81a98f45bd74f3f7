package io.snell.database;

import io.snell.testing.PlainHttp;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The first release's data: contracts with rights, by both methods. */
class Format1Test extends StoredFormatChecks {
  Format1Test() {
    super(1, 1, 1, 8);
  }

  @Override
  void assertAnswers(String url, JsonNode call, JsonNode answer) {
    if (call.at("/answer/warnings/0").asString("").contains("Spikes were taken as absent")) {
      assertKeepsWithoutSpikes(url, call);
    } else {
      super.assertAnswers(url, call, answer);
    }
  }

  /** To take a spike as absent was wrong, but the market that has none still gets that answer. */
  private static void assertKeepsWithoutSpikes(String url, JsonNode call) {
    ObjectNode question = (ObjectNode) call.get("body").deepCopy();
    String steps = url.replace("decisions", "coefficients?dateIndex=" + question.get("dateIndex"));
    double level = PlainHttp.get(steps).json().at("/steps/0/priceLevels/0").asDouble();
    double factor = Math.log(question.remove("price").asDouble()) - level;
    question.putArray("factors").add(factor).add(0);
    ObjectNode then = (ObjectNode) call.get("answer").deepCopy();
    then.putArray("warnings");
    assertKeeps(url, then, PlainHttp.post(url, question.toString()).json());
  }
}
