package io.snell.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.snell.web.support.Requests;
import io.snell.web.support.Spec;
import java.nio.file.Path;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.xml.sax.InputSource;
import tools.jackson.databind.JsonNode;

class OpenApiTest {
  /** The file as first released. It never changes. */
  private static final JsonNode VERSION_1 =
      Spec.read(Path.of("src/main/resources/openapi/format-1.yaml"));

  @Test
  void everyFieldHasADescriptionAValidExampleAndIfItIsANumberAUnit() {
    Spec.FILE
        .at("/components/schemas")
        .forEachEntry(
            (name, schema) -> {
              assertThat(schema.has("description")).as(name).isTrue();
              schema
                  .path("properties")
                  .forEachEntry(
                      (field, property) -> {
                        if (!Spec.bare(property).has("$ref")) {
                          assertExplained(name + "." + field, property, property);
                        }
                      });
            });
  }

  @Test
  void everyOperationAndParameterIsExplained() {
    for (JsonNode methods : Spec.FILE.required("paths")) {
      for (JsonNode operation : methods) {
        assertThat(operation.propertyNames()).contains("operationId", "summary", "description");
        for (JsonNode reference : operation.required("parameters")) {
          JsonNode parameter = Spec.resolve(Spec.FILE, reference);
          assertExplained(
              parameter.required("name").asString(), parameter, parameter.required("schema"));
        }
      }
    }
  }

  private static void assertExplained(String name, JsonNode field, JsonNode schema) {
    JsonNode innermost = schema;
    while (innermost.has("items")) {
      innermost = innermost.required("items");
    }
    boolean numeric = innermost.path("type").asString("").matches("number|integer");
    assertThat(field.path("description").asString(""))
        .as(name)
        .matches(numeric ? "(?s).+ Unit: .+" : "(?s).+");
    // A list of objects takes its example from their fields.
    if (!(schema.has("items") && innermost.has("$ref"))) {
      assertThat(Spec.violations(schema, field.path("example"))).as(name).isEmpty();
    }
  }

  /** Clients are generated from the file as it stands, so it repeats the version in full. */
  @Test
  void theVersionIsThePoms() throws Exception {
    String pom =
        XPathFactory.newInstance()
            .newXPath()
            .evaluate(
                "/*/*[local-name() = 'version']",
                new InputSource(Path.of("pom.xml").toUri().toString()));
    assertThat(Spec.FILE.at("/info/version").asString()).isEqualTo(pom);
  }

  @Test
  void clientsOfFormatVersion1StillWork() {
    assertThat(Compatibility.breaks(VERSION_1, Spec.FILE)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/paths/~1jobs/get",
        "/paths/~1jobs/post/responses/202/headers",
        "/components/parameters/Wait/name = 'patience'",
        "/components/schemas/Contract/properties/refraction",
        "/components/schemas/Contract/properties/rights/maximum = 5",
        "/components/schemas/Contract/properties/rights/default = 2",
        "/components/schemas/Contract/required = ['payoff', 'exercise', 'rights']",
        "/components/schemas/Frequency/enum = ['daily']",
        "/components/schemas/Payoff/discriminator/mapping/straddle",
        "/components/schemas/BallAmbiguity/properties/drift/type = 'string'",
        "/components/schemas/JobStatus/enum = ['queued', 'running', 'succeeded', 'failed', 'cancelled', 'paused']",
        "/components/schemas/Delta/properties/date/format = 'day-or-time'",
        "/components/schemas/Interval/required = ['low']",
        "/components/schemas/CubicAxis/properties/growth"
      })
  void aBreakingChangeIsNoticed(String edit) {
    assertThat(Compatibility.breaks(VERSION_1, Requests.edit(VERSION_1, edit))).isNotEmpty();
  }

  @Test
  void additionsAndWiderLimitsBreakNothing() {
    JsonNode grown =
        Requests.edit(
            VERSION_1,
            "/components/schemas/Contract/properties/fee = {type: 'number'}",
            "/components/schemas/Contract/properties/rights/maximum = 1e6");
    assertThat(Compatibility.breaks(VERSION_1, grown)).isEmpty();
  }
}
