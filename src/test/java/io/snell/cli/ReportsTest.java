package io.snell.cli;

import static io.snell.web.support.Requests.edit;
import static io.snell.web.support.Requests.json;
import static org.assertj.core.api.Assertions.assertThat;

import io.snell.api.SideJson;
import io.snell.engine.Footprint;
import io.snell.pricing.CannotPrice;
import io.snell.pricing.Priced;
import io.snell.pricing.Pricer;
import io.snell.pricing.Submission;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class ReportsTest {
  private static final RequestEntry ENTRY =
      new RequestEntry(
          new Input("gas.json"),
          "",
          SideJson.SELLER,
          new Submission("Gas\u001B[2J\nswing", "Swing", "{}", new Footprint(1, 1)));
  private static final JsonNode RESULT =
      json(
          """
          {lowerBound: {value: 1204.61, standardError: 0.031}, upperBound: {value: 1204.95, standardError: 0.02},
           interval: {low: 1204.549, high: 1204.991, confidence: 0.95}, estimate: 1204.78, relativeWidth: 0.00037,
           toleranceMet: true, warnings: ['Mind the curve.'], seconds: 1.26, currency: 'EUR',
           estimates: {intrinsicValue: 900},
           reference: {interval: {low: 1100.001, high: 1100.5}, ambiguityPremium: 104.53}}
          """);

  private final StringWriter written = new StringWriter();
  private final PrintWriter out = new PrintWriter(written);

  @Test
  void textIsAShortSummaryThatAScreenCannotMistakeForCommands() {
    new TextReport(out).add(ENTRY, success(RESULT));
    assertThat(written.toString())
        .isEqualToNormalizingNewlines(
            """
            Gas [2J swing (gas.json)
              Worst-case price   1,204.54 to 1,205.00 EUR, with 95% confidence
              Estimate           1,204.78 EUR
              Lower bound        1,204.61 EUR, standard error 0.04
              Upper bound        1,204.95 EUR, standard error 0.02
              Width              0.04% of the estimate, within the tolerance
              Without ambiguity  1,100.00 to 1,100.50 EUR
              Ambiguity premium  104.53 EUR
              Intrinsic value    900.00 EUR
              Time               1.3 s
              Warning            Mind the curve.
            """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          4.661057  | 4.663564  | 4.6610 to 4.6636
          -2.50001  | -2.40009  | -2.501 to -2.400
          525534.9  | 525947.1  | 525,534 to 525,948
          4         | 4         | 4.000000 to 4.000000
          0         | 0         | 0.00 to 0.00
          0         | 1e-300    | 0.00000000 to 0.00000001
          """)
  void anIntervalIsRoundedOutwardsToItsOwnPrecision(double low, double high, String shown) {
    JsonNode result =
        edit(RESULT, "/currency", "/interval/low = " + low, "/interval/high = " + high);
    new TextReport(out).add(ENTRY, success(result));
    assertThat(written.toString()).contains(" " + shown + ", with");
  }

  @Test
  void aPricingThatThrowsBecomesAFailureWithItsExitCode() {
    assertThat(
            answerOf(
                (request, resources) -> {
                  throw new CannotPrice("No such market.");
                }))
        .isEqualTo(new Answer.Unpriced("refused", "No such market.", 2));
    assertThat(
            answerOf(
                (request, resources) -> {
                  throw new OutOfMemoryError();
                }))
        .extracting("code", "exitCode")
        .containsExactly("memory", 1);
    assertThat(
            answerOf(
                (request, resources) -> {
                  throw new IllegalStateException();
                }))
        .extracting("code", "exitCode")
        .containsExactly("internal", 1);
  }

  @Test
  void aFailureKeepsItsPlaceInAJsonBook() {
    JsonReport report = new JsonReport(out, true);
    report.add(ENTRY, Answer.Unpriced.refused("No such market."));
    report.add(ENTRY, success(RESULT));
    report.finish();
    JsonNode book = JsonMapper.shared().readTree(written.toString());
    assertThat(book.findValuesAsString("status")).containsExactly("failed", "succeeded");
    assertThat(book.at("/0/error")).isEqualTo(json("{code: 'refused', detail: 'No such market.'}"));
    assertThat(book.at("/1/result")).isEqualTo(RESULT);
  }

  @Test
  void aFailureKeepsItsRowInACsvBook() throws IOException {
    new CsvReport(out, false).add(ENTRY, Answer.Unpriced.refused("No such market."));
    assertThat(written.toString()).contains(",failed,,,,,,,,,,,,No such market.");
  }

  @Test
  void aLoneFailureWritesNoJson() {
    JsonReport report = new JsonReport(out, false);
    report.add(ENTRY, Answer.Unpriced.refused("No such market."));
    report.finish();
    assertThat(written.toString()).isEmpty();
  }

  private static Answer answerOf(Pricer pricer) {
    try (LocalPricer local = new LocalPricer(pricer, 1)) {
      return local.price(ENTRY.submission(), new ProgressLine(null, 1, 1));
    }
  }

  private static Answer success(JsonNode result) {
    return new Answer.Success(result, new Priced(result.toString(), null, List.of()));
  }
}
