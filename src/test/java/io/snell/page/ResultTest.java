package io.snell.page;

import static io.snell.page.Page.numbers;
import static io.snell.page.Requests.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.snell.testing.Snell;
import io.snell.testing.SnellExtension;
import java.io.IOException;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.openqa.selenium.Keys;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

@ExtendWith({PageExtension.class, SnellExtension.class})
final class ResultTest {
  private final Page page;
  private final Snell snell;

  ResultTest(Page page, Snell snell) {
    this.page = page;
    this.snell = snell;
  }

  @BeforeEach
  void open() {
    page.startAt(snell.url());
  }

  @Test
  void aNewcomerGetsAPriceThatIsRoundedOutwards() {
    page.click("#price");
    double[] shown = numbers(page.text("#interval"));
    JsonNode interval = page.get("/jobs/" + page.jobId()).at("/result/interval");
    double low = interval.get("low").asDouble();
    double high = interval.get("high").asDouble();
    assertThat(shown[0]).isBetween(low - (high - low) / 10, low);
    assertThat(shown[1]).isBetween(high, high + (high - low) / 10);
    page.shows("#meaning", "seller");
    assertThat(page.texts(".bounded .tag, .estimated .tag")).containsExactly("Bounds", "Estimate");
  }

  @Test
  void theBreakdownAddsUpAndARefusalTakesThePriceOffShow() {
    String id = page.price(Requests.put("parts").put("referencePrice", true));
    double[] parts = numbers(String.join(" ", page.texts(".sum dd")));
    assertThat(parts).hasSize(4);
    assertThat(parts[0]).as("40 - 36 today").isEqualTo(4);
    assertThat(parts[0] + parts[1] + parts[2]).isCloseTo(parts[3], within(1e-9));
    assertThat(parts[0] + parts[1])
        .isCloseTo(
            page.get("/jobs/" + id).at("/result/reference/estimate").asDouble(), within(0.01));

    page.type("#at-model-assets-0-spot", "-1" + Keys.ENTER);
    page.shows("#faults", "Not priced");
    page.lacks("#interval");
    page.click("#view .notice a");
    page.text("#interval");
    assertThat(page.value("#at-model-assets-0-spot")).isEqualTo("-1");
  }

  @Test
  void aPutIsComparedWithOtherRadiiByJobsThatLeaveNoTrace() {
    String id = compare(Requests.put("compared").without("method"));
    page.click("#unambiguous");
    page.shows("#boundary .legend", "Without ambiguity");
    page.lacks(".working progress");

    List<String> halfway = page.chart("#boundary").get(2);
    double boundary =
        page.get("/jobs/" + id + "/policy").at("/dates/2/states/0/regions/0/high").asDouble();
    assertThat(halfway.get(1)).startsWith("below");
    assertThat(numbers(halfway.get(1))[0])
        .isCloseTo(boundary, within(0.005))
        .as("ambiguity lowers the boundary of a seller's put")
        .isLessThan(numbers(halfway.get(2))[0]);

    List<List<String>> ladder = page.chart("#ladder");
    assertThat(ladder).extracting(row -> row.get(0)).containsExactly("0", "0.1", "0.2", "0.3");
    assertThat(ladder.get(2).get(1)).isEqualTo(page.text("#interval"));
    assertThat(ladder).extracting(row -> numbers(row.get(1))[1]).isSorted().doesNotHaveDuplicates();
    assertThat(numbers(ladder.get(1).get(2))[1]).isLessThan(numbers(ladder.get(0).get(2))[0]);
    assertThat(numbers(ladder.get(3).get(2))[0])
        .as("a buyer can take 40 - 36 today")
        .isCloseTo(4, within(0.04));
    assertThat(page.get("/jobs").at("/jobs/0/id").asString()).isEqualTo(id);

    page.press("#boundary .plot", Keys.END);
    page.shows("#boundary .readout", "below 40.00");

    page.shows("#whose-policy", "seller's price");
    page.shows(".verdict", "Hold");
    page.type("#at-ask-price", "28" + Keys.ENTER);
    page.shows("#answer", "Exercise 1\t12.000");
    page.shows(".verdict", "Exercise 1 right");
    page.type("#at-ask-rightsLeft", "5" + Keys.ENTER);
    page.shows("#decision [data-pointer='/ask/rightsLeft'] .fault", "Is 5");
  }

  @Test
  void aBuyersSwingHasEveryChartAndFitsAPhone() {
    String id = compare(Requests.swing());
    page.shows(".bounded h3", "Buyer's");
    JsonNode estimates = page.get("/jobs/" + id).at("/result/estimates");
    assertThat(numbers(page.chart("#rights").get(7).get(1))[0])
        .isCloseTo(estimates.at("/valueByRights/7/value").asDouble(), within(0.5));
    assertThat(page.chart("#sensitivities"))
        .extracting(row -> row.get(0))
        .containsExactly("1 Jan 2027", "1 Feb 2027");
    assertThat(numbers(page.chart("#profile").get(9).get(3))[0]).isBetween(4000.0, 8000.0);
    assertThat(page.chart("#boundary").get(9).get(1)).isEqualTo("cannot meet the minimum");
    assertThat(page.text("#boundary .legend")).doesNotContain("Other", "Without");
    page.click("#other-rights");
    page.shows("#boundary .legend", "Other rights left");
    page.shows("#whose-policy", "The buyer's policy");
    page.choose("#boundary select", "1");
    page.shows("#boundary tbody tr:last-child", "5 Mar 2027\tabove 29.00");

    page.text("#ladder canvas");
    page.fitsAPhone("swing");
    assertThat(page.texts("#view .plot canvas")).hasSize(7);
  }

  @Test
  void severalAssetsNameTheirSliceAndAskForEachPrice() {
    compare(
        json(
            """
            {"model": {"type": "lognormal",
                       "assets": [{"spot": 100, "volatility": 0.2}, {"spot": 90, "volatility": 0.2}]},
             "contract": {"payoff": {"type": "call", "strike": 100, "underlying": "max"},
                          "exercise": {"type": "times", "times": [0.5]}},
             "method": {"type": "adaptive", "tolerance": 0.1}}
            """));
    page.shows(".bounded h3", "Price under your model");
    page.shows("#sensitivities", "Delta of asset 2");
    page.shows("#boundary .hint", "the others stay");
    page.type("#at-ask-prices-1", "130" + Keys.ENTER);
    page.shows("#answer", "Exercise 1\t30.000");
  }

  @Test
  void aPublishedResultKeepsItsApproximationApartFromItsBounds() {
    ObjectNode request = Requests.put("published");
    request.set(
        "method",
        json(
            """
            {"type": "published", "paths": 2000, "lowerPaths": 2000, "upperPaths": 100,
             "steps": 8, "quantiles": 5, "refinement": 2}
            """));
    compare(request);
    page.shows(".estimated", "Tracking error");
    assertThat(page.text(".bounded")).doesNotContain("racking", "target");
    assertThat(page.chart("#boundary")).hasSize(5);
    page.shows("#ladder .hint", "adaptive method");
  }

  @Test
  void theLadderLeavesOutRadiiThatTheServiceWouldRefuse() {
    ObjectNode request = Requests.put("jumps");
    request
        .withArray("/model/jumps")
        .add(json("{\"intensity\": 1, \"size\": {\"type\": \"fixed\", \"value\": -0.05}}"));
    request.set("ambiguity", json("{\"type\": \"scenarios\", \"intensities\": [[0.2], [1.2]]}"));
    request.set("method", json("{\"type\": \"adaptive\", \"tolerance\": 0.1}"));
    compare(request);
    assertThat(page.chart("#ladder"))
        .extracting(row -> row.get(0))
        .containsExactly("0", "0.5", "1");
  }

  @Test
  void aJobCanBeSharedDownloadedFoundAndDeletedAndItsLabelStaysText() throws IOException {
    String label = "<b>Q1</b> & 'Q2' $HOME " + UUID.randomUUID();
    String id = page.price(Requests.put(label));
    JsonNode job = page.get("/jobs/" + id);
    String link = page.copied("#copy-link", "Link copied");
    String curl = page.copied("#copy-curl", "Command copied");
    assertThat(curl).startsWith("curl '" + snell.url() + "/api/v1/jobs?wait=").endsWith("\nJSON\n");
    assertThat(json(curl.substring(curl.indexOf("<<'JSON'\n") + 9, curl.lastIndexOf("JSON"))))
        .isEqualTo(job.get("request"));

    page.open(link);
    assertThat(page.text(".view-head h2")).isEqualTo(label);
    assertThat(page.value("#at-label")).isEqualTo(label);
    assertThat(json(page.download("Result (JSON)", "result.json"))).isEqualTo(job);
    assertThat(page.download("Policy (CSV)", "policy.csv")).contains("dateIndex,");
    JsonNode fit = json(page.download("Coefficients (JSON)", "coefficients.json"));
    assertThat(fit.get("steps")).hasSize(fit.get("totalSteps").asInt());

    String interval = page.text("#interval");
    page.click("nav [href='#/history']");
    page.paste("input[type=search]", label);
    page.press("input[type=search]", Keys.ENTER);
    page.shows("#jobs", label);
    page.lacks("#jobs tbody tr:nth-child(2)");
    assertThat(page.texts("#jobs td"))
        .map(String::strip)
        .startsWith(label + "\n\n" + job.get("description").asString(), "Priced", interval);
    page.click("#jobs a");
    page.click("#delete");
    page.click("#confirm-delete");
    page.shows(".view-head", "History");
    page.open(link);
    page.shows("#view", "There is no such job");
  }

  @Test
  void aLinkToAStoreOpensItsWholeRequestAndItsThresholdsAgreeWithItsDecisions() {
    ObjectNode store = Requests.store().put("sensitivities", true);
    page.price(store);
    page.open(page.url());
    page.holds("/storage/capacity", "400");
    assertThat(page.request().has("contract")).isFalse();
    assertThat(numbers(page.text("#sensitivities dl > :last-child dd"))[0])
        .isCloseTo(
            page.get("/jobs/" + page.jobId()).at("/result/estimates/vegas/0/value").asDouble(),
            within(0.5));

    List<String> first = page.chart("#thresholds").get(0);
    assertThat(first.get(1)).isEqualTo("200.0");
    page.type("#at-ask-price", numbers(first.get(2))[0] + 0.5 + "" + Keys.ENTER);
    page.shows(".verdict", "Withdraw");
    page.type("#at-ask-price", numbers(first.get(3))[0] - 0.5 + "" + Keys.ENTER);
    page.shows(".verdict", "Inject");
  }

  @Test
  void aLongHourlySwingIsShownAWeekAtATimeAndDownloadedWhole() throws IOException {
    page.price(
        json(
            """
            {"valuationDate": "2027-10-01", "timeZone": "Europe/Berlin",
             "model": {"type": "meanReverting", "spot": 30,
                       "factors": [{"meanReversion": 400, "volatility": 0}]},
             "contract": {"payoff": {"type": "forward", "strike": 29}, "volumes": {"maxPerDate": 2},
                          "exercise": {"type": "calendar", "frequency": "hourly",
                                       "from": "2027-10-01", "to": "2027-11-01"}},
             "method": {"type": "adaptive", "tolerance": 0.2}}
            """));
    page.shows(".window", "1 Oct 2027 00:00 to 7 Oct 2027 23:00");
    page.press("#window", Keys.END);
    page.shows(".window", "29 Oct 2027 00:00 to 1 Nov 2027 23:00");
    List<List<String>> lastDays = page.chart("#fan");
    assertThat(lastDays).as("four days, one of them of 25 hours").hasSize(97);
    assertThat(lastDays.get(96).get(1)).as("2 in each of 769 hours").isEqualTo("1,538");

    page.type("#at-ask-date", "15 Oct 2027 18:00" + Keys.ENTER);
    page.shows(".verdict", "Take 2 units");

    List<String> rows = page.download("Policy (CSV)", "policy.csv").lines().skip(1).toList();
    assertThat(rows.stream().map(row -> Integer.parseInt(row.split(",", -1)[0])).distinct())
        .containsExactlyElementsOf(IntStream.range(0, 769).boxed().toList());
  }

  private String compare(JsonNode request) {
    String id = page.price(request);
    if (!page.texts("#compare").isEmpty()) {
      page.click("#compare"); // On a loaded machine the job counts as too slow to compare unasked.
    }
    return id;
  }
}
