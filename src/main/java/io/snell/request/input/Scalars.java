package io.snell.request.input;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;

/**
 * Checks the single values of a body against their schemas: numbers, choices, dates and text. A
 * value may be written in any way that has only one meaning, such as "0.2" in quotes for a number.
 */
final class Scalars {
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
  private static final int LONGEST_NUMBER = 40;
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(\\d+(\\.\\d*)?|\\.\\d+)([eE][+-]?\\d+)?");

  /** Text such as "1.200", which means 1.2 in some countries and 1200 in others. */
  private static final Pattern POINT_OR_THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2}\\.\\d{3}");

  /** The format of text that may also be written as a whole number. */
  static final String NAME_OR_INDEX = "name-or-index";

  /** A date as a body writes it. */
  private record Written(DateFormats.Format format, String text) {}

  private final Faults faults;

  /** Dates are slow to read, and the curves of a batch mostly have the same ones. */
  private final Map<Written, Optional<String>> dates = new HashMap<>();

  Scalars(Faults faults) {
    this.faults = faults;
  }

  /** Returns the canonical value, or a null node after recording a fault. */
  JsonNode check(JsonNode value, JsonNode schema, String pointer) {
    Optional<JsonNode> canonical =
        switch (schema.required("type").asString()) {
          case "number" ->
              number(value, pointer)
                  .filter(x -> inRange(x, schema, pointer))
                  .map(NODES::numberNode);
          case "integer" ->
              number(value, pointer)
                  .filter(x -> isWhole(x, pointer) && inRange(x, schema, pointer))
                  .map(x -> NODES.numberNode(x.longValue()));
          case "boolean" ->
              choice(value, List.of("true", "false"), pointer)
                  .map(word -> NODES.booleanNode(word.equals("true")));
          default -> string(value, schema, pointer).map(NODES::stringNode);
        };
    return canonical.orElse(NODES.nullNode());
  }

  /** Returns the option that a value names, in any case and with any word separators. */
  Optional<String> choice(JsonNode value, Collection<String> options, String pointer) {
    String word = value.isString() || value.isBoolean() ? value.asString() : "";
    Optional<String> found = Spelling.same(word, options);
    if (found.isEmpty()) {
      String hint = Spelling.nearest(word, options).map(n -> " Did you mean " + n + "?").orElse("");
      faults.add(
          pointer,
          "Must be one of %s, but is %s.%s",
          String.join(", ", options),
          show(value),
          hint);
    }
    return found;
  }

  private Optional<Double> number(JsonNode value, String pointer) {
    if (value.isNumber()) {
      return Optional.of(value.doubleValue() + 0.0); // The sum turns -0.0 into 0.0.
    }
    String text = value.isString() ? Spelling.trim(value.asString()).replace('\u2212', '-') : "";
    String remedy = "";
    if (POINT_OR_THOUSANDS.matcher(text).matches()) {
      remedy = " As text its point could separate thousands: write it without quotes.";
    } else if (text.length() <= LONGEST_NUMBER && DECIMAL.matcher(text).matches()) {
      return Optional.of(Double.parseDouble(text) + 0.0);
    } else if (text.endsWith("%")) {
      remedy = " Write a percentage as a fraction: 0.2 for 20%.";
    } else if (text.contains(",")) {
      remedy = " A comma could mark decimals or thousands: write 0.2 or 1200, without quotes.";
    }
    faults.add(pointer, "Must be a number, but is %s.%s", show(value), remedy);
    return Optional.empty();
  }

  private boolean isWhole(double number, String pointer) {
    boolean whole = number == Math.rint(number);
    if (!whole) {
      faults.add(pointer, "Must be a whole number, but is %s.", Faults.exact(number));
    }
    return whole;
  }

  private boolean inRange(double number, JsonNode schema, String pointer) {
    boolean int32 = schema.path("format").asString("").equals("int32");
    double least = schema.path("minimum").asDouble(Double.NEGATIVE_INFINITY);
    double most = schema.path("maximum").asDouble(int32 ? Integer.MAX_VALUE : Double.MAX_VALUE);
    if (!Double.isFinite(number)) {
      faults.add(pointer, "Is too large to be read as a number.");
    } else if (schema.path("exclusiveMinimum").asBoolean(false) && number <= least) {
      faults.add(pointer, "Must be above %s, but is %s.", least, number);
    } else if (number < least) {
      faults.add(pointer, "Must be at least %s, but is %s.", least, number);
    } else if (number > most) {
      faults.add(pointer, "Must be at most %s, but is %s.", most, number);
    } else {
      return true;
    }
    return false;
  }

  private Optional<String> string(JsonNode value, JsonNode schema, String pointer) {
    if (schema.has("enum")) {
      return choice(
          value, schema.required("enum").valueStream().map(JsonNode::asString).toList(), pointer);
    }
    DateFormats.Format format = DateFormats.BY_NAME.get(schema.path("format").asString(""));
    if (format != null) {
      String text = value.isString() ? Spelling.trim(value.asString()) : "";
      Optional<String> canonical =
          dates.computeIfAbsent(new Written(format, text), unread -> format.reader().apply(text));
      if (canonical.isEmpty()) {
        faults.add(
            pointer,
            "Must be %s, but is %s. %s",
            format.noun(),
            show(value),
            format.remedy().apply(text));
      }
      return canonical;
    }
    int longest = schema.path("maxLength").asInt(Integer.MAX_VALUE);
    if (value.canConvertToInt() && schema.path("format").asString("").equals(NAME_OR_INDEX)) {
      return Optional.of(Integer.toString(value.intValue()));
    } else if (!value.isString()) {
      faults.add(pointer, "Must be text in double quotes, but is %s.", show(value));
    } else if (value.asString().codePoints().count() > longest) {
      faults.add(pointer, "Must have at most %s characters.", longest);
    } else if (!Spelling.isStorable(value.asString())) {
      faults.add(pointer, "Has a NUL or half of a surrogate pair, which cannot be stored.");
    } else {
      return Optional.of(value.asString());
    }
    return Optional.empty();
  }

  /** Names a value in a message. */
  static String show(JsonNode value) {
    if (value.isContainer()) {
      return value.isArray() ? "a list" : "an object";
    } else if (value.isNumber()) {
      return Faults.plain(value.doubleValue());
    }
    return value.isString() ? '"' + Faults.brief(value.asString()) + '"' : value.toString();
  }
}
