package io.snell.request.input;

import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.NullNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Checks a JSON tree against its schema and rewrites it in canonical form. Whatever has a fault
 * becomes null, so that the rest can still be bound and checked further. {@link Keywords} lists the
 * rules that it knows.
 */
final class SchemaChecker {
  private static final JsonNode BROKEN = NullNode.getInstance();

  private final Faults faults;
  private final Scalars scalars;

  SchemaChecker(Faults faults) {
    this.faults = faults;
    scalars = new Scalars(faults);
  }

  JsonNode check(JsonNode value, JsonNode schemaOrReference, String pointer) {
    JsonNode schema = Schemas.resolve(schemaOrReference);
    if (schema.has("oneOf")) {
      return union(value, schema.at("/discriminator/mapping"), pointer);
    }
    return switch (schema.required("type").asString()) {
      case "object" -> object(value, schema, pointer);
      case "array" -> array(value, schema, pointer);
      default -> scalars.check(value, schema, pointer);
    };
  }

  private JsonNode union(JsonNode value, JsonNode mapping, String pointer) {
    Collection<String> types = mapping.propertyNames();
    String listed = String.join(", ", types);
    if (!value.isObject()) {
      faults.add(
          pointer, "Must be an object with a type (%s), but is %s.", listed, Scalars.show(value));
      return BROKEN;
    }
    if (!value.hasNonNull("type")) {
      faults.add(pointer + "/type", "Is required: one of %s.", listed);
      return BROKEN;
    }
    return scalars
        .choice(value.required("type"), types, pointer + "/type")
        .map(type -> object(value, Schemas.named(mapping.required(type).asString()), pointer))
        .orElse(BROKEN);
  }

  private JsonNode object(JsonNode value, JsonNode schema, String pointer) {
    if (!value.isObject()) {
      faults.add(pointer, "Must be an object, but is %s.", Scalars.show(value));
      return BROKEN;
    }
    JsonNode fields = schema.required("properties");
    ObjectNode canonical = JsonNodeFactory.instance.objectNode();
    for (Map.Entry<String, JsonNode> field : value.properties()) {
      String name = field.getKey();
      if (!fields.has(name)) {
        unknown(name, fields.propertyNames(), Faults.child(pointer, name));
      } else if (isGiven(field.getValue(), name, schema)) {
        canonical.set(name, check(field.getValue(), fields.required(name), pointer + "/" + name));
      } else if (fields.required(name).path("default").isNumber()) {
        // Data frames and JavaScript write NaN as null, which must not pass for a rate of 0.
        faults.add(
            pointer + "/" + name,
            "Is null. Give a number, or leave the field out to mean %s.",
            fields.required(name).required("default").asDouble());
      }
    }
    for (JsonNode required : schema.path("required")) {
      String name = required.asString();
      if (!canonical.has(name)) {
        JsonNode meaning = Schemas.resolve(fields.required(name)).required("description");
        faults.add(pointer + "/" + name, "Is required. %s", meaning.asString());
      }
    }
    return canonical;
  }

  /** Generated clients send an empty list for an optional one that was never set. */
  private static boolean isGiven(JsonNode value, String name, JsonNode parent) {
    boolean unsetList =
        value.isArray()
            && value.isEmpty()
            && parent.required("properties").required(name).has("items")
            && parent.path("required").valueStream().noneMatch(n -> n.asString().equals(name));
    return !value.isNull() && !unsetList;
  }

  private void unknown(String name, Collection<String> known, String pointer) {
    Optional<String> meant = Spelling.nearest(name, known);
    if (meant.isPresent()) {
      faults.add(pointer, "Is not a field here. Did you mean %s?", meant.get());
    } else {
      faults.add(pointer, "Is not a field here. The fields are %s.", String.join(", ", known));
    }
  }

  private JsonNode array(JsonNode value, JsonNode schema, String pointer) {
    int least = schema.path("minItems").asInt(0);
    int most = schema.path("maxItems").asInt(Integer.MAX_VALUE);
    if (!value.isArray()) {
      faults.add(pointer, "Must be a list in square brackets, but is %s.", Scalars.show(value));
    } else if (value.size() < least) {
      faults.add(pointer, "Has too few entries: %s, where the least is %s.", value.size(), least);
    } else if (value.size() > most) {
      faults.add(pointer, "Has too many entries: %s, where the limit is %s.", value.size(), most);
    } else {
      ArrayNode canonical = JsonNodeFactory.instance.arrayNode(value.size());
      for (int i = 0; i < value.size(); i++) {
        canonical.add(check(value.required(i), schema.required("items"), pointer + "/" + i));
      }
      DateFormats.dropMidnights(canonical, Schemas.resolve(schema.required("items")));
      return canonical;
    }
    return BROKEN;
  }
}
