package io.snell.engine;

import io.snell.engine.problem.Problem;
import io.snell.request.Resolved;
import io.snell.request.input.Json;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import tools.jackson.databind.JsonNode;

/**
 * A problem whose price is known from elsewhere to lie in a range; the resource names each source.
 */
public record ReferenceCase(
    String name, JsonNode request, Problem problem, double tolerance, double low, double high) {

  public static List<ReferenceCase> all() {
    try (InputStream lines = ReferenceCase.class.getResourceAsStream("/reference-cases.jsonl")) {
      return new String(lines.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .map(Json.MAPPER::readTree)
          .map(ReferenceCase::of)
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static ReferenceCase named(String name) {
    return all().stream().filter(known -> known.name.equals(name)).findFirst().orElseThrow();
  }

  private static ReferenceCase of(JsonNode line) {
    return new ReferenceCase(
        line.get("name").asString(),
        line.get("request"),
        Resolved.open(line.get("request").toString()).toPrice(),
        line.at("/request/method/tolerance").asDouble(),
        line.get("low").asDouble(),
        line.get("high").asDouble());
  }

  @Override
  public String toString() {
    return name;
  }
}
