package io.snell.page;

import io.snell.testing.Snell;
import io.snell.testing.SnellExtension;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import tools.jackson.databind.JsonNode;

/**
 * Retakes docs/page.png, and prints the figures of the README's first example from the same job. It
 * is no test, and runs only when named: {@code mvn test -Dquick -Dtest=ReadmePicture}.
 */
@ExtendWith({PageExtension.class, SnellExtension.class})
final class ReadmePicture {
  @Test
  void take(Page page, Snell snell) {
    page.open(snell.url());
    page.choose("#example", "/examples/gas-store.json");
    page.shows("#fields", "Ratchets");
    page.click("#price");
    page.text(".verdict");
    page.text("#schedule canvas");
    page.picture(1440, 1250, Path.of("docs", "page.png"));

    JsonNode result = page.get("/jobs/" + page.jobId()).get("result");
    System.out.printf(
        """
        {
          "lowerBound": {"value": %s, "standardError": %s},
          "upperBound": {"value": %s, "standardError": %s},
          "interval": {"low": %s, "high": %s, "confidence": %s},
          "toleranceMet": %s
        }
        """,
        Math.round(result.at("/lowerBound/value").asDouble()),
        Math.round(result.at("/lowerBound/standardError").asDouble()),
        Math.round(result.at("/upperBound/value").asDouble()),
        Math.round(result.at("/upperBound/standardError").asDouble()),
        // Outwards, as the page rounds them.
        Math.round(Math.floor(result.at("/interval/low").asDouble())),
        Math.round(Math.ceil(result.at("/interval/high").asDouble())),
        result.at("/interval/confidence"),
        result.get("toleranceMet"));
  }
}
