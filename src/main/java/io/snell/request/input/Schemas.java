package io.snell.request.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import tools.jackson.databind.JsonNode;
import tools.jackson.dataformat.yaml.YAMLMapper;

/** The schemas of the packaged OpenAPI file. */
final class Schemas {
  private static final JsonNode ALL = load("/openapi/snell.yaml");

  private Schemas() {}

  static JsonNode load(String resource) {
    try (InputStream file = Schemas.class.getResourceAsStream(resource)) {
      return new YAMLMapper().readTree(file).at("/components/schemas");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns a schema, given its name or a reference to it. */
  static JsonNode named(String name) {
    return ALL.required(name(name));
  }

  /** Returns the name of the schema that a reference leads to. */
  static String name(String reference) {
    return reference.substring(reference.lastIndexOf('/') + 1);
  }

  /** Returns the schema itself, or the one that it refers to. */
  static JsonNode resolve(JsonNode schema) {
    return schema.has("$ref") ? named(schema.required("$ref").asString()) : schema;
  }
}
