package io.snell.web;

import static java.util.Objects.requireNonNullElse;

import io.snell.web.support.Spec;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import tools.jackson.databind.JsonNode;

/** Lists the changes to an OpenAPI file that would break a client made from an earlier one. */
final class Compatibility {
  /** A server may accept more than it did, and must still send all that it promised. */
  private enum Direction {
    REQUEST,
    RESPONSE
  }

  /**
   * A job repeats its request, whose schema grows. The service keeps that copy within the first
   * release's schema, which a test of its answers shows and no comparison of files can.
   */
  private static final String ECHOED = "#/components/schemas/PricingRequest";

  private final JsonNode before;
  private final JsonNode after;
  private final List<String> breaks = new ArrayList<>();
  private final Set<String> compared = new HashSet<>();

  private Compatibility(JsonNode before, JsonNode after) {
    this.before = before;
    this.after = after;
  }

  static List<String> breaks(JsonNode before, JsonNode after) {
    Compatibility check = new Compatibility(before, after);
    check.same("servers", before.at("/servers/0/url"), after.at("/servers/0/url"));
    before
        .at("/components/securitySchemes")
        .forEachEntry(
            (name, scheme) -> {
              for (String field : List.of("type", "scheme", "in", "name")) {
                check.same(
                    name + " " + field,
                    scheme.path(field),
                    after.at("/components/securitySchemes").path(name).path(field));
              }
            });
    before
        .required("paths")
        .forEachEntry(
            (path, methods) ->
                methods.forEachEntry(
                    (method, old) ->
                        check.operation(
                            method + " " + path,
                            old,
                            after.path("paths").path(path).path(method))));
    return check.breaks;
  }

  private void operation(String at, JsonNode old, JsonNode now) {
    same(at + " operationId", old.path("operationId"), now.path("operationId"));
    Map<String, JsonNode> added = parameters(after, now);
    parameters(before, old)
        .forEach(
            (name, was) -> {
              JsonNode is = requireNonNullElse(added.remove(name), now.path("absent"));
              require(
                  was.path("required").asBoolean(false) || !is.path("required").asBoolean(false),
                  at + " " + name + " became required");
              schema(at + " " + name, was.path("schema"), is.path("schema"), Direction.REQUEST);
            });
    added.forEach(
        (name, is) -> require(!is.path("required").asBoolean(false), at + " needs " + name));
    content(at, old.path("requestBody"), now.path("requestBody"), Direction.REQUEST);
    old.path("responses")
        .forEachEntry(
            (status, response) -> {
              JsonNode was = Spec.resolve(before, response);
              JsonNode is = Spec.resolve(after, now.path("responses").path(status));
              require(
                  is.isObject()
                      && is.path("headers")
                          .propertyNames()
                          .containsAll(was.path("headers").propertyNames()),
                  at + " lost " + status + " or its headers");
              content(at + " " + status, was, is, Direction.RESPONSE);
            });
  }

  private static Map<String, JsonNode> parameters(JsonNode file, JsonNode operation) {
    return operation
        .path("parameters")
        .valueStream()
        .map(parameter -> Spec.resolve(file, parameter))
        .collect(
            Collectors.toMap(
                p -> p.path("in").asString() + " " + p.path("name").asString(), p -> p));
  }

  private void content(String at, JsonNode old, JsonNode now, Direction direction) {
    old.path("content")
        .forEachEntry(
            (type, was) ->
                schema(
                    at + " " + type,
                    was.path("schema"),
                    now.path("content").path(type).path("schema"),
                    direction));
  }

  private void schema(
      String where, JsonNode oldOrReference, JsonNode nowOrReference, Direction direction) {
    // Generated classes take their names from the references.
    same(where + " name", oldOrReference.path("$ref"), nowOrReference.path("$ref"));
    String at = oldOrReference.path("$ref").asString(where);
    if (!compared.add(at + direction)) {
      return;
    }
    JsonNode old = Spec.resolve(before, oldOrReference);
    JsonNode now = Spec.resolve(after, nowOrReference);
    if (direction == Direction.RESPONSE && at.equals(ECHOED)) {
      return;
    }
    for (String field : List.of("type", "default")) {
      same(at + " " + field, old.path(field), now.path(field));
    }
    boolean takesMoreThanDays =
        direction == Direction.REQUEST
            && old.path("format").asString("").equals("date")
            && now.path("format").asString("").startsWith("day-");
    if (!takesMoreThanDays) {
      same(at + " format", old.path("format"), now.path("format"));
    }
    require(
        names(now, "enum").containsAll(names(old, "enum")) && now.has("enum") == old.has("enum"),
        at + " lost a value");
    old.at("/discriminator/mapping")
        .forEachEntry(
            (type, was) -> same(at + " " + type, was, now.at("/discriminator/mapping").path(type)));
    old.path("oneOf").forEach(variant -> schema(at, variant, variant, direction));
    if (direction == Direction.REQUEST) {
      require(names(old, "required").containsAll(names(now, "required")), at + " requires more");
      limits(at, old, now);
    } else {
      require(names(now, "required").containsAll(names(old, "required")), at + " promises less");
      require(names(old, "enum").containsAll(names(now, "enum")), at + " gained a value");
    }
    if (old.has("items")) {
      schema(at + "[]", old.path("items"), now.path("items"), direction);
    }
    old.path("properties")
        .forEachEntry(
            (name, was) ->
                schema(
                    at + "." + name, was, Spec.bare(now.path("properties").path(name)), direction));
  }

  private void limits(String at, JsonNode old, JsonNode now) {
    double endless = Double.POSITIVE_INFINITY;
    for (String limit : List.of("maximum", "maxItems", "maxLength")) {
      require(
          now.path(limit).asDouble(endless) >= old.path(limit).asDouble(endless),
          at + " lowered " + limit);
    }
    for (String limit : List.of("minimum", "minItems", "minLength")) {
      require(
          now.path(limit).asDouble(-endless) <= old.path(limit).asDouble(-endless),
          at + " raised " + limit);
    }
    require(
        old.has("exclusiveMinimum") || !now.has("exclusiveMinimum"), at + " excludes its minimum");
  }

  private static Set<String> names(JsonNode schema, String list) {
    return schema.path(list).valueStream().map(JsonNode::asString).collect(Collectors.toSet());
  }

  private void same(String what, JsonNode old, JsonNode now) {
    require(old.equals(now), what + " changed from " + old + " to " + now);
  }

  private void require(boolean holds, String otherwise) {
    if (!holds) {
      breaks.add(otherwise);
    }
  }
}
