package io.snell.page;

import static io.snell.page.Requests.json;
import static java.util.function.Predicate.not;
import static org.assertj.core.api.Assertions.assertThat;

import io.snell.testing.Snell;
import io.snell.testing.SnellExtension;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.Keys;
import org.yaml.snakeyaml.Yaml;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

@ExtendWith({PageExtension.class, SnellExtension.class})
final class EditorTest {
  private final Page page;

  EditorTest(Page page) {
    this.page = page;
  }

  @BeforeEach
  void open(Snell snell) {
    page.startAt(snell.url());
  }

  @ParameterizedTest
  @CsvSource({"PricingRequest, request, SECTIONS", "BookRequest, book, BOOK_SECTIONS"})
  void theFormHasEveryFieldChoiceAndDefaultOfTheOpenApiFile(
      String schema, String module, String sections) throws IOException {
    Object yaml = new Yaml().load(Files.readString(Path.of("openapi", "snell.yaml")));
    JsonNode api = JsonMapper.shared().valueToTree(yaml);
    List<String> expected = new ArrayList<>();
    describe(api, api.at("/components/schemas/" + schema), "", expected);

    JsonNode inForm =
        page.run(
            """
            const sections = (await import(`/page/editor/fields/${arguments[0]}.js`))[arguments[1]];
            const all = (fields, at) => fields.flatMap((field) => {
              if (field.kind === "either")
                return Object.values(field.variants).flatMap(({ fields }) => all(fields, at));
              const path = `${at}/${field.key}`;
              const hasDefault = field.fallback !== undefined && !field.variants;
              return [
                path,
                ...(field.kind === "delivery" ? ["period", "block", "block=base", "block=peak", "block=offPeak"] : [])
                  .map((part) => `${at}/${part}`),
                ...(hasDefault ? [`${path} is ${field.fallback}`] : []),
                ...Object.keys(field.options ?? {}).filter(Boolean).map((one) => `${path}=${one}`),
                ...all(field.fields ?? [], path),
                ...Object.entries(field.variants ?? {}).flatMap(([type, { fields }]) =>
                  [`${path}:${type}`, ...all(fields, `${path}:${type}`)]),
              ];
            });
            const places = sections.map(({ within }) => (within ? `/${within}` : ""));
            return [
              ...new Set(places.filter(Boolean)),
              ...sections.flatMap(({ fields }, at) => all(fields, places[at])),
            ];
            """,
            module,
            sections);
    List<String> found = Page.strings(inForm);
    assertThat(expected.stream().filter(not(found::contains))).as("not in the form").isEmpty();
    assertThat(found.stream().filter(not(expected::contains))).as("not in the API").isEmpty();
    assertThat(found.size()).as("with each field once").isEqualTo(expected.size());
  }

  private static void describe(JsonNode api, JsonNode node, String path, List<String> lines) {
    JsonNode schema = node.has("$ref") ? api.at(node.get("$ref").asString().substring(1)) : node;
    JsonNode fallback = schema.path("default");
    if (fallback.isNumber()) {
      lines.add(path + " is " + fallback.decimalValue().stripTrailingZeros().toPlainString());
    } else if (fallback.isString()) {
      lines.add(path + " is " + fallback.asString());
    }
    schema.path("enum").forEach(option -> lines.add(path + "=" + option.asString()));
    if (schema.has("items")) {
      describe(api, schema.get("items"), path, lines);
    }
    for (var variant : schema.at("/discriminator/mapping").properties()) {
      lines.add(path + ":" + variant.getKey());
      JsonNode fields = api.at(variant.getValue().asString().substring(1));
      describe(api, fields, path + ":" + variant.getKey(), lines);
    }
    for (var field : schema.path("properties").properties()) {
      if (!field.getKey().equals("type")) {
        lines.add(path + "/" + field.getKey());
        describe(api, field.getValue(), path + "/" + field.getKey(), lines);
      }
    }
  }

  @Test
  void editingOneFieldKeepsAllElseEvenWhatTheFormCannotShow() {
    ObjectNode request =
        json(
            """
            {"book": {"desk": 7}, "side": "BUYER", "method": "fast",
             "model": {"type": "lognormal", "correlation": [[1, 0.25], [0.25, 1]],
                       "assets": [{"spot": 1, "volatility": 0.123456789012, "isin": "X"}, {"spot": "2"}]},
             "contract": {"payoff": {"type": "Put", "strikes": [1, 2]}, "refraction": 2}}
            """);
    page.enter(request.toString());
    assertThat(page.texts(".stray code"))
        .containsExactlyInAnyOrder("{\"desk\":7}", "\"fast\"", "\"X\"");
    assertThat(page.value("#at-side")).isEqualTo("buyer");

    page.type("#at-contract-rights", "3");
    request.withObject("/contract").put("rights", 3);
    assertThat(page.request()).isEqualTo(request);

    page.choose("#at-model-type", "meanReverting");
    assertThat(page.request().get("model").has("assets")).isFalse();
    page.choose("#at-model-type", "lognormal");
    assertThat(page.request()).isEqualTo(request);
  }

  @Test
  void aStoreAndASwingTakeTurnsWithoutLosingEither() {
    ObjectNode swing = Requests.swing();
    page.enter(swing.toString());
    page.choose("#at-contract-measure-as", "volumes");
    page.type("#at-contract-volumes-maxPerDate", "500");
    assertThat(page.request().get("contract").propertyNames())
        .containsExactlyInAnyOrder("payoff", "exercise", "volumes");

    page.choose("#at-deal-as", "storage");
    page.holds("/storage/exercise", swing.at("/contract/exercise").toString());
    assertThat(page.request().has("contract")).isFalse();
    page.type("#at-storage-end-minInventory", "5" + Keys.BACK_SPACE);
    assertThat(page.request().get("storage").has("end")).isFalse();

    page.choose("#at-deal-as", "contract");
    page.holds("/contract/volumes/maxPerDate", "500");
    page.choose("#at-contract-measure-as", "rights");
    page.holds("", swing.toString());
  }

  @Test
  void aChangeOfScaleRestatesTheVolatilityAndSaysSo() {
    page.enter(Requests.swing().toString());
    page.click("#more-model");
    page.choose("#at-model-scale", "arithmetic");
    page.shows("#fields [role=status]", "multiplied by 30.5");
    page.holds("/model/factors", "[{\"meanReversion\": 4, \"volatility\": 18.3}]");
    page.choose("#at-model-scale", "log");
    page.holds("/model/factors", "[{\"meanReversion\": 4, \"volatility\": 0.6}]");
  }

  @Test
  void faultsAppearAtTheirFieldsAndLeadThere() {
    ObjectNode request = Requests.put("faulty");
    request.withObject("/model/assets/0").put("spot", -1);
    request.withObject("/contract").put("rights", 2.5);
    request.withObject("/model").set("correlation", JsonMapper.shared().readTree("[[3]]"));
    page.enter(request.toString());
    page.press("#at-label", Keys.chord(Keys.CONTROL, Keys.ENTER));

    page.shows("[data-pointer='/model/assets/0/spot'] .fault", "above 0");
    page.shows("[data-pointer='/contract/rights'] .fault", "whole number");
    page.shows("[data-pointer='/model/correlation'] .fault", "Row 1, entry 1:");
    page.click("#faults li:first-child button");
    assertThat(page.texts(":focus[aria-invalid]")).hasSize(1);

    page.type("#at-contract-rights", "2");
    page.lacks("[data-pointer='/contract/rights'] .fault");
    page.type("#at-model-correlation", "1");
    page.click("#as-json");
    page.click("#price");
    page.shows("#faults", "1 thing to mend");
    page.click("#faults button");
    assertThat(page.run("return getSelection().toString()").asString()).isEqualTo("\"spot\"");
  }

  @Test
  void jsonThatTheFormWouldMangleStaysAsItIs() {
    for (String text : List.of("{\"label\": ", "{\"seed\": 1, \"seed\": 2}", "{\"seed\": 1e999}")) {
      page.click("#as-json");
      page.paste("#json", text);
      page.click("#as-form");
      page.shows("#faults", "The form cannot show this JSON");
      assertThat(page.value("#json")).isEqualTo(text);
    }
  }

  @Test
  void editsOutliveAReloadAndTheLoadingOfAnExample() {
    page.type("#at-label", "mine");
    page.reload();
    page.shows("#edited", "not yet priced");
    page.choose("#example", "/examples/gas-swing.json");
    page.shows("#fields", "Forward curve");
    page.click("#restore");
    assertThat(page.value("#at-label")).isEqualTo("mine");
  }
}
