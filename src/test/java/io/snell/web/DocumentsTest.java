package io.snell.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.snell.testing.Snell;
import io.snell.testing.SnellExtension;
import io.snell.web.support.Http;
import io.snell.web.support.Requests;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

@ExtendWith(SnellExtension.class)
class DocumentsTest {
  private final Http http;

  DocumentsTest(Snell snell) {
    http = new Http(snell);
  }

  @Test
  void theOpenApiFileIsServedUnchanged() throws IOException {
    assertThat(http.document("/openapi.yaml").text())
        .isEqualTo(Files.readString(Path.of("openapi/snell.yaml")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"/docs", "/docs/", "/docs/index.html"})
  void swaggerUiLoadsEverythingFromTheService(String page) {
    List<String> links =
        Pattern.compile("(?:src|href)=\"([^\"]+)\"")
            .matcher(http.document(page).text())
            .results()
            .map(link -> URI.create(page).resolve(link.group(1)).toString())
            .toList();
    assertThat(links)
        .hasSize(4)
        .allSatisfy(link -> assertThat(http.document(link).status()).isEqualTo(200));
  }

  @Test
  void everyExampleIsListedAndPricesToItsToleranceWithoutWarnings() {
    JsonNode index = http.document("/examples/index.json").json();
    assertThat(index).hasSameSizeAs(Requests.examples());
    for (JsonNode example : index) {
      JsonNode job = http.price(http.document(example.required("url").asString()).text());
      assertThat(job.required("label")).isEqualTo(example.required("label"));
      assertThat(job.at("/result/toleranceMet").asBoolean()).as("%s", job).isTrue();
      assertThat(job.at("/result/warnings")).isEmpty();
    }
    assertThat(http.document("/examples/absent.json").status()).isEqualTo(404);
  }
}
