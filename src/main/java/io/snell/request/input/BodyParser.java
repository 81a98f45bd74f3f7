package io.snell.request.input;

import io.snell.request.text.Encodings;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Turns bytes into a JSON tree of bounded size, noting fields that are given twice. */
final class BodyParser {
  private static final int DEEPEST = 16;
  private static final int MOST_VALUES = 1_000_000;
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

  private final JsonParser parser;
  private final Faults faults;
  private int values;

  private BodyParser(JsonParser parser, Faults faults) {
    this.parser = parser;
    this.faults = faults;
  }

  static JsonNode parse(byte[] body, @Nullable Charset declared, Faults faults) {
    try (JsonParser parser = Json.MAPPER.createParser(decode(body, declared))) {
      return new BodyParser(parser, faults).document();
    }
  }

  private static String decode(byte[] body, @Nullable Charset declared) {
    Charset charset = Encodings.of(body, declared);
    try {
      String text = charset.newDecoder().decode(ByteBuffer.wrap(body)).toString();
      return text.replaceFirst("^\uFEFF+", "");
    } catch (CharacterCodingException e) {
      throw Refusal.unreadable(
          "",
          "The body is not valid "
              + charset.name()
              + ". Save it as UTF-8, or name its encoding, as in"
              + " Content-Type: application/json; charset=windows-1252,"
              + " or --encoding=windows-1252 on the command line.");
    }
  }

  private JsonNode document() {
    try {
      if (parser.nextToken() == null) {
        throw Refusal.unreadable("", "The body is empty. Send a JSON object.");
      }
      JsonNode root = value(1);
      if (parser.nextToken() != null) {
        throw Refusal.unreadable(
            "", "The body has more than one JSON value. Send several requests as a batch.");
      }
      return root;
    } catch (StreamConstraintsException e) {
      throw Refusal.unreadable(here(), "A number or a name in the body is far too long.");
    } catch (JacksonException e) {
      TokenStreamLocation at = e.getLocation() == null ? parser.currentLocation() : e.getLocation();
      throw Refusal.unreadable(
          here(),
          String.format(
              Locale.ROOT,
              "The body is not JSON at line %d, column %d. %s",
              at.getLineNr(),
              at.getColumnNr(),
              remedy(String.valueOf(e.getOriginalMessage()))));
    }
  }

  /** Says in a user's terms what the parser's complaint usually means. */
  private static String remedy(String complaint) {
    if (complaint.contains("end-of-input")) {
      return "It ends too soon: a closing bracket or quote is missing.";
    } else if (complaint.contains("'`'")) {
      return "Remove the Markdown fence around it.";
    } else if (complaint.contains("comment")) {
      return "JSON has no comments.";
    } else if (complaint.matches("(?s)Unexpected character \\('\\d'.*property name.*")) {
      return "Write decimals with a point, as in 0.2, and no thousands separator.";
    } else if (complaint.matches("(?s)Unexpected character \\('[}\\]]'.*")) {
      return "A value is missing, or a comma stands before the closing bracket.";
    } else if (complaint.contains("Non-standard token")) {
      return "Numbers must be finite.";
    }
    return "Look for a missing comma or bracket, and put names and text in straight double quotes.";
  }

  private JsonNode value(int depth) {
    if (depth > DEEPEST) {
      throw Refusal.unreadable(here(), "The body is nested more than " + DEEPEST + " deep.");
    }
    if (++values > MOST_VALUES) {
      throw Refusal.tooLarge(
          "The body has more than a million values. Split it into smaller batches.");
    }
    return switch (parser.currentToken()) {
      case START_OBJECT -> object(depth);
      case START_ARRAY -> array(depth);
      case VALUE_STRING -> NODES.stringNode(parser.getString());
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> NODES.numberNode(parser.getDoubleValue());
      case VALUE_TRUE, VALUE_FALSE -> NODES.booleanNode(parser.getBooleanValue());
      default -> NODES.nullNode();
    };
  }

  private ObjectNode object(int depth) {
    ObjectNode object = NODES.objectNode();
    while (parser.nextToken() != JsonToken.END_OBJECT) {
      String name = parser.currentName();
      if (object.has(name)) {
        faults.add(here(), "Is given twice. Keep one.");
      }
      parser.nextToken();
      object.set(name, value(depth + 1));
    }
    return object;
  }

  private ArrayNode array(int depth) {
    ArrayNode array = NODES.arrayNode();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      array.add(value(depth + 1));
    }
    return array;
  }

  private String here() {
    return parser.streamReadContext().pathAsPointer().toString();
  }
}
