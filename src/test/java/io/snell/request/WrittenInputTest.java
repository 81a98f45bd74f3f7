package io.snell.request;

import static io.snell.request.Reading.resolve;
import static io.snell.web.support.Requests.put;
import static io.snell.web.support.Requests.swing;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.snell.engine.market.Lognormal;
import io.snell.engine.policy.Intrinsic;
import io.snell.engine.problem.PreparedProblem;
import io.snell.pricing.Submissions;
import io.snell.request.input.Refusal;
import io.snell.web.support.Requests;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

class WrittenInputTest {
  private static final String LABEL = "/label = 'Zürich €'";
  private static final String CLEAN = resolve(swing(LABEL)).store();

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void unicodeIsRecognisedWithOrWithoutAByteOrderMark(String encoding) {
    for (String mark : List.of("", "\uFEFF")) {
      byte[] body = (mark + swing(LABEL)).getBytes(Charset.forName(encoding));
      assertThat(resolve(body, null).store()).isEqualTo(CLEAN);
      assertThat(resolve(body, StandardCharsets.UTF_8).store()).isEqualTo(CLEAN);
    }
  }

  @Test
  void aCodePageIsReadOnlyIfItIsDeclared() {
    Charset windows = Charset.forName("windows-1252");
    byte[] body = swing(LABEL).toString().getBytes(windows);
    assertThat(resolve(body, windows).store()).isEqualTo(CLEAN);
    assertThatThrownBy(() -> resolve(body, null)).hasMessageContaining("not valid UTF-8");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/contract/rights = 5.0",
        "/contract/rights = 5e0",
        "/contract/rights = ' 5 '",
        "/contract/rights = '５'",
        "/model/factors/0/volatility = '.6'",
        "/model/type = 'MEAN_REVERTING'",
        "/model/type = 'mean reverting'",
        "/contract/exercise/frequency = 'Weekly'",
        "/side = 'SELLER'",
        "/side = null",
        "/contract/payoff/strikes = []",
        "/model/correlation = []",
        "/referencePrice = 'FALSE'",
        "/model/rate = -0.0",
        "/method = {type: 'Adaptive', tolerance: 0.005}",
        "/valuationDate = '2026/12/31'",
        "/valuationDate = '20261231'",
        "/valuationDate = '31/12/2026'",
        "/model/forwardCurve/1/date = '2027-02-01T00:00:00+01:00'",
        "/contract/exercise/from = '4 Jan 2027'",
        "/valuationDate = '31-DEC-2026'",
        "/valuationDate = 'December 31, 2026'",
        "/valuationDate = '2026-12-31T00:00:00.000Z'"
      })
  void whatHasOneReadingIsStoredAsTheCleanRequest(String edit) {
    assertThat(resolve(swing(LABEL, edit)).store()).isEqualTo(CLEAN);
  }

  @Test
  void aCurveMayBeOutOfOrderAndRepeatItself() {
    Resolved shuffled =
        resolve(
            swing(
                "/model/forwardCurve = [{date: '2027-02-01', price: 29}, {date: '2027-01-01', price: 32}, {date: '2027-02-01', price: 29}]"));
    assertThat(shuffled.problem()).usingRecursiveComparison().isEqualTo(resolve(swing()).problem());
  }

  @Test
  void aStoredRequestIsItselfAValidRequest() {
    assertThat(resolve(CLEAN).store()).isEqualTo(CLEAN);
  }

  @Test
  void aStoredRequestOpensThoughItWouldNowBeRefused() {
    String stored =
        resolve(put()).store().replace("\"volatility\":0.2", "\"volatility\":20,\"newer\":true");
    assertThat(Reading.refusal(stored).faults()).hasSize(2);
    assertThat(
            ((Lognormal) Resolved.open(stored).problem().market())
                .assets()
                .get(0)
                .volatility()
                .at(0))
        .isEqualTo(20);
  }

  @Property(tries = 1500, seed = "1")
  void aDamagedExampleIsEitherRefusedOrFitToQueue(@ForAll long seed) {
    Random random = new Random(seed);
    JsonNode request = EXAMPLES.get(random.nextInt(EXAMPLES.size())).deepCopy();
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      damage(request, random);
    }
    Resolved accepted;
    try {
      accepted = resolve(request);
    } catch (Refusal refusal) {
      assertThat(refusal.faults())
          .isNotEmpty()
          .allSatisfy(fault -> assertThat(fault.detail()).doesNotContain("Exception", "%s"));
      return;
    }
    assertThat(Submissions.of(accepted.request()).footprint().leastBytes()).isPositive();
    assertThat(Intrinsic.of(PreparedProblem.of(accepted.problem())).value()).isFinite();
  }

  private static final List<JsonNode> EXAMPLES =
      Requests.examples().stream().map(JsonMapper.shared()::readTree).toList();

  private static final JsonNode ODDITIES =
      Requests.json(
          "[null, 0, -1, 1, 2, 0.5, 1e-300, 1e12, 1e300, '', 'x', '2027-01-01', '0001-01-01', true, [], [null], [[]], [[null]], [{}], {}, {type: 'none'}, {type: 'fixed'}]");

  /** Replaces or removes one value, chosen by a random walk down the tree. */
  private static void damage(JsonNode parent, Random random) {
    if (parent.isEmpty()) {
      return;
    }
    int index = random.nextInt(parent.size());
    String name = parent.isObject() ? List.copyOf(parent.propertyNames()).get(index) : null;
    JsonNode child = name == null ? parent.get(index) : parent.get(name);
    JsonNode oddity = ODDITIES.get(random.nextInt(ODDITIES.size())).deepCopy();
    if (child.isContainer() && random.nextInt(5) > 0) {
      damage(child, random);
    } else if (name == null) {
      ((ArrayNode) parent).set(index, oddity);
    } else if (random.nextInt(5) > 0) {
      ((ObjectNode) parent).set(name, oddity);
    } else {
      ((ObjectNode) parent).remove(name);
    }
  }
}
