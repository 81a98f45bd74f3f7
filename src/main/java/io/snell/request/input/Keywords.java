package io.snell.request.input;

import java.util.Map;
import java.util.Set;
import tools.jackson.databind.JsonNode;

/**
 * The schema keywords that {@link SchemaChecker} and {@link Scalars} enforce.
 *
 * <p>Any other keyword would promise users a rule that nothing applies. So a {@link BodyReader}
 * cannot be made for a schema that has one, and the tests fail until the checker learns it.
 */
final class Keywords {
  /** These describe a value and do not restrict it. */
  private static final Set<String> ANNOTATIONS =
      Set.of("description", "title", "example", "default", "deprecated");

  private static final Set<String> NUMERIC =
      Set.of("type", "format", "minimum", "exclusiveMinimum", "maximum");

  private static final Map<String, Set<String>> BY_KIND =
      Map.of(
          "reference", Set.of("$ref"),
          "union", Set.of("type", "oneOf", "discriminator"),
          "object", Set.of("type", "properties", "required", "additionalProperties"),
          "array", Set.of("type", "items", "minItems", "maxItems"),
          "number", NUMERIC,
          "integer", NUMERIC,
          "boolean", Set.of("type"),
          "string", Set.of("type", "format", "enum", "maxLength"));

  private static final Set<String> NUMERIC_FORMATS =
      Set.of("number/double", "integer/int32", "integer/int64");

  private Keywords() {}

  /** Throws if a schema, or one inside it, has a rule that would be ignored. */
  static void requireKnown(JsonNode schema, String where) {
    String kind = kindOf(schema);
    Set<String> enforced = BY_KIND.get(kind);
    if (enforced == null) {
      throw ignored("the type '" + kind + "'", where);
    }
    for (String keyword : schema.propertyNames()) {
      if (!enforced.contains(keyword)
          && !ANNOTATIONS.contains(keyword)
          && !keyword.startsWith("x-")) {
        throw ignored(keyword, where);
      }
    }
    if (schema.has("format") && !isKnown(kind, schema.get("format").asString())) {
      throw ignored("the format " + schema.get("format"), where);
    }
    JsonNode others = schema.path("additionalProperties");
    if (!others.isMissingNode() && !(others.isBoolean() && !others.booleanValue())) {
      throw ignored("additionalProperties other than false", where);
    }
    switch (kind) {
      case "reference" -> requireKnown(Schemas.resolve(schema), where);
      case "union" -> schema.get("oneOf").forEach(member -> requireKnown(member, where));
      case "array" -> requireKnown(schema.required("items"), where + "[]");
      default ->
          schema
              .path("properties")
              .forEachEntry((name, field) -> requireKnown(field, where + "." + name));
    }
  }

  private static boolean isKnown(String kind, String format) {
    return kind.equals("string")
        ? DateFormats.BY_NAME.containsKey(format) || format.equals(Scalars.NAME_OR_INDEX)
        : NUMERIC_FORMATS.contains(kind + "/" + format);
  }

  private static String kindOf(JsonNode schema) {
    if (schema.has("$ref")) {
      return "reference";
    }
    return schema.has("oneOf") ? "union" : schema.path("type").asString("");
  }

  private static IllegalStateException ignored(String rule, String where) {
    return new IllegalStateException(
        "The schema checker does not enforce " + rule + ", which " + where + " uses.");
  }
}
