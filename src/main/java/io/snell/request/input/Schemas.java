package io.snell.request.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import tools.jackson.databind.JsonNode;
import tools.jackson.dataformat.yaml.YAMLMapper;

/** The schemas of the packaged OpenAPI file. */
final class Schemas {
  private static final JsonNode ALL = load();

  private Schemas() {}

  private static JsonNode load() {
    try (InputStream file = Schemas.class.getResourceAsStream("/openapi/snell.yaml")) {
      return new YAMLMapper().readTree(file).at("/components/schemas");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns a schema, given its name or a reference to it. */
  static JsonNode named(String name) {
    return ALL.required(name.substring(name.lastIndexOf('/') + 1));
  }

  /** Returns the schema itself, or the one that it refers to. */
  static JsonNode resolve(JsonNode schema) {
    return schema.has("$ref") ? named(schema.required("$ref").asString()) : schema;
  }
}
