package io.snell.request.input;

import java.util.List;
import java.util.regex.Pattern;
import tools.jackson.databind.JsonNode;

/** Judges a request as a client generated from the first release's OpenAPI file would. */
public final class FirstSchema {
  private static final JsonNode SCHEMAS = Schemas.load("/openapi/format-1.yaml");
  private static final Pattern DAY = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");

  private FirstSchema() {}

  /** Returns the fields of a request that such a client would miss, or fail on. */
  public static List<String> unreadableFields(JsonNode request) {
    return unreadableFields(request, SCHEMAS.required("PricingRequest"));
  }

  private static List<String> unreadableFields(JsonNode object, JsonNode schema) {
    JsonNode fields = schema.path("properties");
    return fields.propertyNames().stream()
        .filter(
            name ->
                object.has(name)
                    ? !fits(object.required(name), fields.required(name))
                    : lists(schema.path("required"), name))
        .toList();
  }

  private static boolean fits(JsonNode value, JsonNode schema) {
    if (schema.has("$ref")) {
      return fits(value, named(schema.required("$ref")));
    } else if (schema.has("oneOf")) {
      JsonNode variant = schema.at("/discriminator/mapping").path(value.path("type").asString(""));
      return variant.isString() && fits(value, named(variant));
    }
    return switch (schema.required("type").asString()) {
      case "object" -> value.isObject() && unreadableFields(value, schema).isEmpty();
      case "array" ->
          value.isArray()
              && within(value.size(), schema, "minItems", "maxItems")
              && value.valueStream().allMatch(item -> fits(item, schema.required("items")));
      case "string" ->
          value.isString()
              && within(
                  (int) value.asString().codePoints().count(), schema, "minLength", "maxLength")
              && (!schema.has("enum") || lists(schema.required("enum"), value.asString()))
              && (!schema.path("format").asString("").equals("date")
                  || DAY.matcher(value.asString()).matches());
      case "boolean" -> value.isBoolean();
      default ->
          value.isNumber()
              && within(value.asDouble(), schema, "minimum", "maximum")
              && !(schema.path("exclusiveMinimum").asBoolean(false)
                  && value.asDouble() == schema.required("minimum").asDouble());
    };
  }

  private static JsonNode named(JsonNode reference) {
    return SCHEMAS.required(Schemas.name(reference.asString()));
  }

  private static boolean lists(JsonNode words, String word) {
    return words.valueStream().anyMatch(listed -> listed.asString().equals(word));
  }

  private static boolean within(double number, JsonNode schema, String least, String most) {
    return number >= schema.path(least).asDouble(Double.NEGATIVE_INFINITY)
        && number <= schema.path(most).asDouble(Double.POSITIVE_INFINITY);
  }
}
