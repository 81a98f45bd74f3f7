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
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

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

  /** One job stands for the guide's two, since a back-test starts with the usual pricing. */
  @Test
  void aHedgedGasStoreAndItsBacktest() throws IOException {
    page = file("docs/guides/gas.md");
    ObjectNode files =
        edit(json("{}"))
            .put("csv", file("examples/gas/spot.csv"))
            .put("curvesCsv", file("examples/gas/curves.csv"));
    JsonNode fit =
        http.post("/calibrations", files.deepCopy().put("to", quoted("--to (\\S+)"))).json();
    checkParameters(fit);
    softly.assertThat(fit.at("/hedge/factors").toString()).isEqualTo("[0,1]");

    ObjectNode request =
        edit(
            json("%s", file("examples/gas-store.json")),
            "/model = " + fit.required("model"),
            "/ambiguity = " + fit.required("ambiguity"),
            "/hedge = " + fit.required("hedge"),
            "/model/spot",
            "/model/forwardCurve = " + fit.requiredAt("/curves/last"),
            "/model/rate = " + quoted("rate: (.*?)}"),
            "/method = " + quoted("\\.method = (.*?})"));
    files.put("reprice", quoted("--reprice (\\w+)")).put("hedging", quoted("--hedging (\\w+)"));
    JsonNode job = http.price(request.set("backtest", files));
    JsonNode result = job.required("result");
    checkInterval("`interval`", result.at("/interval"));
    check("`estimates.intrinsicValue`", 0, result.at("/estimates/intrinsicValue"), ROUNDING);
    JsonNode delta = find(result.at("/estimates/deltas"), "period", "Jan-28");
    check("`estimates.deltas`, Jan-28", 0, delta.at("/value"), 0.1);

    String path = "/jobs/" + job.required("id").asString();
    for (String day : List.of("2027-07-01", "2028-02-01")) {
      JsonNode date = policyOn(day, request.at("/storage"), path + "/policy?levels=50000");
      check(day, 0, date.at("/forwardPrice"), 1e-9);
      check(day, 1, date.at("/thresholds/0/injectBelow"), 0.04);
      check(day, 2, date.at("/thresholds/0/withdrawAbove"), 0.04);
    }
    JsonNode decision = http.post(path + "/decisions", quoted("-d '(\\{.*?})'")).json();
    softly
        .assertThat(decision.required("volume").asDouble())
        .isCloseTo(numbers(quoted("says to inject (\\S+)")).get(0), within(0.5));

    JsonNode totals = result.required("backtest");
    check("`policy`", 0, totals.at("/policy"), 0.1);
    check("`hedges`", 0, totals.at("/hedges"), 0.1);
    check("`total`", 0, totals.at("/total"), 0.05);
    check("`rollingIntrinsic`", 0, totals.at("/rollingIntrinsic"), ROUNDING);
    check("`hindsight`", 0, totals.at("/hindsight"), ROUNDING);
  }

  @Test
  void aBatteryAndItsNextDay() throws IOException {
    page = file("docs/guides/battery.md");
    byte[] history = Files.readAllBytes(Path.of("examples/power/history.csv"));
    String calibration = quoted("/api/v1(/calibrations.*?)'");
    JsonNode fit = http.send("POST", calibration, history, "Content-Type", "text/csv").json();
    checkParameters(fit);

    JsonNode job =
        http.price(
            edit(
                json("%s", file("examples/power/battery.json")),
                "/model/factors = " + fit.requiredAt("/model/factors"),
                "/model/shape = " + fit.required("shape")));
    JsonNode result = job.required("result");
    checkInterval("`interval`", result.at("/interval"));
    check("`estimates.intrinsicValue`", 0, result.at("/estimates/intrinsicValue"), ROUNDING);
    check("`cycles.expected`", 0, result.at("/cycles/expected"), 0.02);

    String path = "/jobs/" + job.required("id").asString() + "/schedules";
    List<JsonNode> moves =
        http.post(path, file("examples/power/tomorrow.json"))
            .json()
            .required("dates")
            .valueStream()
            .filter(hour -> hour.required("volume").asDouble() != 0)
            .toList();
    assertThat(moves)
        .hasSize((int) page.lines().filter(l -> l.matches("\\| \\d\\d:00 .*")).count());
    for (JsonNode move : moves) {
      String hour = move.required("date").asString().substring(11, 16);
      check(hour, 0, move.at("/price"), 0);
      check(hour, 1, move.at("/power"), ROUNDING);
      check(hour, 2, move.at("/closingLevel"), ROUNDING);
    }
  }

  @Test
  void aPlantAndWhenItSwitches() throws IOException {
    page = file("docs/guides/plant.md");
    JsonNode job = http.price(json("%s", file("examples/plant.json")));
    JsonNode result = job.required("result");
    checkInterval("`interval`", result.at("/interval"));
    check("`estimates.intrinsicValue`", 0, result.at("/estimates/intrinsicValue"), ROUNDING);
    check("`plant.hours`", 0, result.at("/plant/hours"), 0.03);
    check("`plant.starts`", 0, result.at("/plant/starts"), 0.05);
    for (String price : List.of("power", "fuel")) {
      JsonNode delta = find(result.at("/estimates/deltas"), "of", price);
      check("`estimates.deltas`, " + price, 0, delta.at("/value"), 0.02);
    }
    String path = "/jobs/" + job.required("id").asString();
    JsonNode tuesday =
        http.get(path + "/policy?firstDateIndex=24&lastDateIndex=47").json().required("dates");
    for (String hour : List.of("02:00", "17:00")) {
      JsonNode dispatch = find(tuesday, "dateTime", "2027-02-02T" + hour).required("dispatch");
      List<Double> spreads =
          Stream.of("/0/stopBelow", "/1/startAbove", "/2/startAbove")
              .map(field -> dispatch.requiredAt(field).asDouble())
              .toList();
      for (int i = 0; i < spreads.size(); i++) {
        softly.assertThat(spreads.get(i)).as(hour).isCloseTo(figures(hour).get(i), within(1.0));
      }
    }
    JsonNode decision = http.post(path + "/decisions", quoted("-d '(\\{.*?})'")).json();
    softly.assertThat(decision.required("action").asString()).isEqualTo(quoted("is `(\\w+)`, at"));
    softly
        .assertThat(decision.required("power").asDouble())
        .isEqualTo(numbers(quoted("`power` of (\\d+)")).get(0));
  }

  /** Asks for one day of a daily deal, since a year of thresholds takes seconds. */
  private JsonNode policyOn(String day, JsonNode deal, String policy) {
    LocalDate first = LocalDate.parse(deal.at("/exercise/from").asString());
    long index = ChronoUnit.DAYS.between(first, LocalDate.parse(day));
    String range = "&firstDateIndex=" + index + "&lastDateIndex=" + index;
    return find(http.get(policy + range).json().required("dates"), "date", day);
  }

  private void checkParameters(JsonNode fit) {
    assertThat(fit.required("parameters")).isNotEmpty();
    for (JsonNode parameter : fit.required("parameters")) {
      String name = parameter.required("name").asString();
      check(name, 0, parameter.at("/value"), 0.01);
      check(name, 1, parameter.at("/standardError"), 0.02);
    }
  }

  @Test
  void aSwingByVolume() throws IOException {
    page = file("docs/guides/swing.md");
    JsonNode example = json("%s", file("examples/take-or-pay.json"));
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
    for (String day : List.of("2028-01-03", "2028-04-03", "2028-07-03")) {
      JsonNode date =
          policyOn(day, example.at("/contract"), holder + "/policy?levels=75000,150000");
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

  private static String file(String path) throws IOException {
    return Files.readString(Path.of(path));
  }

  private static JsonNode find(JsonNode list, String field, String text) {
    return list.valueStream()
        .filter(entry -> entry.path(field).asString("").equals(text))
        .findFirst()
        .orElseThrow();
  }
}
