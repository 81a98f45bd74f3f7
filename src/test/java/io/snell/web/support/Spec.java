package io.snell.web.support;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.dialect.Dialect;
import com.networknt.schema.dialect.Dialects;
import com.networknt.schema.keyword.NonValidationKeyword;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;
import tools.jackson.dataformat.yaml.YAMLMapper;

/** The OpenAPI file, and an independent validator's opinion of what conforms to it. */
public final class Spec {
  public static final JsonNode FILE = read(Path.of("openapi/snell.yaml"));

  private static final JsonNode CLOSED = closed(FILE.required("components").deepCopy());
  private static final Map<JsonNode, Schema> COMPILED = new ConcurrentHashMap<>();
  private static final SchemaRegistry REGISTRY =
      SchemaRegistry.withDialect(
          Dialect.builder(Dialects.getDraft4())
              .unknownKeywordFactory((keyword, context) -> new NonValidationKeyword(keyword))
              .build());

  private Spec() {}

  public static JsonNode read(Path file) {
    return new YAMLMapper().readTree(file);
  }

  /** Follows a reference within a file, if the node is one. */
  public static JsonNode resolve(JsonNode file, JsonNode node) {
    return node.has("$ref") ? file.at(node.required("$ref").asString().substring(1)) : node;
  }

  /** Takes off the {@code allOf} that a reference needs to have a description of its own. */
  public static JsonNode bare(JsonNode property) {
    return property.path("allOf").size() == 1 ? property.at("/allOf/0") : property;
  }

  /** Clients should ignore unknown fields, but this build must send none. */
  private static JsonNode closed(JsonNode components) {
    for (JsonNode schema : components.required("schemas")) {
      if (schema.has("properties")) {
        ((ObjectNode) schema).put("additionalProperties", false);
      }
    }
    return components;
  }

  /** Returns the ways in which a value departs from a schema of the file. */
  public static List<String> violations(JsonNode schema, JsonNode value) {
    return COMPILED.computeIfAbsent(schema, Spec::compile).validate(value).stream()
        .map(Object::toString)
        .toList();
  }

  private static Schema compile(JsonNode schema) {
    ObjectNode root = JsonMapper.shared().createObjectNode();
    root.putArray("allOf").add(schema);
    root.set("components", CLOSED);
    return REGISTRY.getSchema(root);
  }

  /** Asserts that the file declares an answer's status, headers, type and body. */
  static void check(String method, String path, Http.Answer answer) {
    String route = path.replaceFirst("\\?.*", "").replaceFirst("^(/\\w+)/[^/]+", "$1/{id}");
    JsonNode responses =
        FILE.path("paths").path(route).path(method.toLowerCase(Locale.ROOT)).path("responses");
    JsonNode declared =
        resolve(
            FILE,
            responses.isMissingNode()
                ? FILE.at("/components/responses/NotFound")
                : responses.path(String.valueOf(answer.status())));
    assertThat(declared.isObject()).as("%s %s declares %s", method, route, answer).isTrue();
    declared
        .path("headers")
        .propertyNames()
        .forEach(name -> assertThat(answer.header(name)).as(name).isNotEmpty());
    if (declared.has("content")) {
      String type = answer.header("Content-Type").replaceFirst(";.*", "");
      assertThat(declared.required("content").propertyNames()).contains(type);
      if (type.endsWith("json")) {
        assertThat(violations(declared.path("content").path(type).path("schema"), answer.json()))
            .isEmpty();
      }
    }
  }
}
