package io.snell.web.exercise;

import static io.snell.web.support.Requests.edit;
import static io.snell.web.support.Requests.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.snell.testing.Snell;
import io.snell.testing.SnellExtension;
import io.snell.web.support.Http;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import tools.jackson.databind.JsonNode;

/**
 * Runs the worked examples of the docs, and reads the figures to expect from their tables.
 *
 * <p>Another plan or seed gives other figures for the same price. An interval must therefore
 * overlap the product's, and an estimate must be as close as a fit of that tolerance can place it.
 * A failure lists every figure that is off, beside the product's.
 */
@ExtendWith(SnellExtension.class)
class WorkedExamplesTest {
  private static final Pattern NUMBER = Pattern.compile("-?\\d[\\d,]*(\\.\\d+)?");

  /** The most that rounding to three digits changes a figure. */
  private static final double ROUNDING = 0.005;

  private final Http http;
  private final SoftAssertions softly = new SoftAssertions();
  private String page = "";

  WorkedExamplesTest(Snell snell) {
    http = new Http(snell);
  }

  @AfterEach
  void reportEveryFigureThatIsOff() {
    softly.assertAll();
  }

  @Test
  void fromAHistoryToANomination() throws IOException {
    page = Files.readString(Path.of("docs/gas-store.md"));
    JsonNode request = json(quoted("```json\n(.*?)```"));
    checkCalibration(request);

    JsonNode job = http.price(request);
    checkInterval("`interval`", job.at("/result/interval"));
    check("`estimates.intrinsicValue`", 0, job.at("/result/estimates/intrinsicValue"), ROUNDING);
    String path = "/jobs/" + job.required("id").asString();
    JsonNode cash = http.get(path + "/cash").json().required("reference");
    double mean = numbers(quoted("earns a mean of about\\s(\\S+),")).get(0);
    softly.assertThat(cash.required("mean").asDouble()).isCloseTo(mean, within(0.05 * mean));
    softly.assertThat(cash.at("/quantiles/0/value").asDouble()).isCloseTo(0, within(0.15 * mean));

    JsonNode policy = http.get(path + "/policy?levels=400").json();
    for (String day : List.of("2027-01-08", "2027-01-29", "2027-02-26")) {
      JsonNode date = find(policy.required("dates"), "date", day);
      check(day, 0, date.at("/forwardPrice"), 0);
      check(day, 1, date.at("/thresholds/0/injectBelow"), 0.04);
      check(day, 2, date.at("/thresholds/0/withdrawAbove"), 0.04);
    }

    JsonNode decision = http.post(path + "/decisions", quoted("-d '(\\{.*?})'")).json();
    check("`volume`", 0, decision.at("/volume"), 0);
    check("`spikeProbability`", 0, decision.at("/spikeProbability"), ROUNDING);
    JsonNode choices = decision.required("choices");
    double gain = choices.at("/0/value").asDouble() - choices.at("/1/value").asDouble();
    check("`choices`, gain over holding", 0, json("%s", gain), 0.05);
  }

  private void checkCalibration(JsonNode request) throws IOException {
    byte[] history = Files.readAllBytes(Path.of("examples/simulated-history.csv"));
    JsonNode fit = http.send("POST", "/calibrations", history, "Content-Type", "text/csv").json();
    for (String name :
        List.of(
            "speed of mean reversion",
            "volatility",
            "long-term volatility",
            "intensity of spikes")) {
      JsonNode parameter = find(fit.required("parameters"), "name", name);
      check(name, 0, parameter.at("/value"), 0.01);
      check(name, 1, parameter.at("/standardError"), 0.02);
    }
    List<String> copied = fit.required("parameters").findValuesAsString("pointer");
    copied.addAll(List.of("/ambiguity/drift", "/ambiguity/intensity"));
    for (String pointer : copied) {
      double fitted = fit.requiredAt(pointer).asDouble();
      softly
          .assertThat(request.at(pointer).asDouble())
          .as(pointer)
          .isCloseTo(fitted, within(0.02 * fitted));
    }
  }

  @Test
  void aSwingByVolume() throws IOException {
    page = Files.readString(Path.of("docs/gas-swing.md"));
    JsonNode example = json("%s", Files.readString(Path.of("examples/take-or-pay.json")));
    json("{" + quoted("```json\n(.*?)```") + "}")
        .forEachEntry(
            (name, terms) -> assertThat(example.at("/contract/" + name)).isEqualTo(terms));

    JsonNode result = http.price(edit(example, "/referencePrice = true")).required("result");
    checkInterval("`interval`", result.at("/interval"));
    checkInterval("`reference.interval`", result.at("/reference/interval"));
    check("`reference.ambiguityPremium`", 0, result.at("/reference/ambiguityPremium"), 0.02);
    check("`estimates.intrinsicValue`", 0, result.at("/estimates/intrinsicValue"), ROUNDING);
    JsonNode delta = find(result.at("/estimates/deltas"), "period", "Q1-28");
    check("`estimates.deltas`, Q1-28", 0, delta.at("/value"), 0.02);

    String factors = example.at("/model/factors/0") + ", " + quoted("factors \\+= \\[(.*?)]");
    String holder =
        http.priced(
            edit(
                example,
                "/side = 'buyer'",
                "/model/factors = [" + factors + "]",
                "/method = " + quoted("\\.method = (.*?})")));
    JsonNode policy = http.get(holder + "/policy?levels=75000,150000").json();
    for (String day : List.of("2028-01-03", "2028-04-03", "2028-07-03")) {
      JsonNode date = find(policy.required("dates"), "date", day);
      check(day, 1, date.at("/thresholds/0/takeAbove"), 0.03);
      check(day, 2, date.at("/thresholds/1/takeAbove"), 0.03);
    }

    JsonNode question = json(quoted("-d '(\\{.*?})'"));
    for (String market : List.of("[0.25, -0.2]", "[-0.2, 0.25]")) {
      JsonNode decision =
          http.post(holder + "/decisions", edit(question, "/factors = " + market)).json();
      check("`" + market + "`", 0, decision.at("/price"), 0.0002);
      check("`" + market + "`", 1, decision.at("/volume"), 0);
    }
  }

  /** Holds a figure in a table's row, counted from its second cell, to a share of itself. */
  private void check(String row, int index, JsonNode actual, double share) {
    double printed = figures(row).get(index);
    softly
        .assertThat(actual.asDouble(Double.NaN))
        .as("figure %d of the row %s", index, row)
        .isCloseTo(printed, within(share * Math.abs(printed)));
  }

  private void checkInterval(String row, JsonNode actual) {
    String both = "the row " + row + " beside " + actual;
    softly.assertThat(figures(row).get(0)).as(both).isLessThan(actual.required("high").asDouble());
    softly
        .assertThat(figures(row).get(1))
        .as(both)
        .isGreaterThan(actual.required("low").asDouble());
  }

  private List<Double> figures(String row) {
    return numbers(quoted("\n\\| " + Pattern.quote(row) + " \\|(.*?)\n"));
  }

  private static List<Double> numbers(String text) {
    return NUMBER
        .matcher(text)
        .results()
        .map(n -> Double.valueOf(n.group().replace(",", "")))
        .toList();
  }

  /** Returns the group of a pattern's first match on the page. */
  private String quoted(String pattern) {
    Matcher matcher = Pattern.compile(pattern, Pattern.DOTALL).matcher(page);
    assertThat(matcher.find()).as(pattern).isTrue();
    return matcher.group(1);
  }

  private static JsonNode find(JsonNode list, String field, String text) {
    return list.valueStream()
        .filter(entry -> entry.path(field).asString("").equals(text))
        .findFirst()
        .orElseThrow();
  }
}
