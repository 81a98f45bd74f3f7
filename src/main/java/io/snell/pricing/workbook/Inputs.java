package io.snell.pricing.workbook;

import io.snell.request.input.Json;
import io.snell.request.time.LocalTimes;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** Lays any request out on a sheet: a row for each field, and a table for each list of points. */
final class Inputs {
  private static final Set<String> DATED =
      Set.of(
          "valuationDate",
          "date",
          "dates",
          "from",
          "to",
          "until",
          "except",
          "holidays",
          "seasonalPeak",
          "lastTrade");

  /** A longer list of values runs down the sheet. */
  private static final int MOST_ACROSS = 12;

  private final Sheet sheet;

  private Inputs(Sheet sheet) {
    this.sheet = sheet;
  }

  static void write(Sheet sheet, Object request) {
    sheet.alignLeft();
    sheet.headings(List.of("Field", "Value"));
    new Inputs(sheet).write("", "", Json.MAPPER.valueToTree(request));
  }

  private void write(String path, String name, JsonNode value) {
    if (value.isObject()) {
      value.forEachEntry(
          (field, inner) -> write(path.isEmpty() ? field : path + "." + field, field, inner));
    } else if (value.isString() && name.toLowerCase(Locale.ROOT).endsWith("csv")) {
      value.asString().lines().forEach(line -> sheet.line(List.of(path, line)));
    } else if (!value.isArray()) {
      line(path, Stream.of(cell(name, value)));
    } else if (value.valueStream().allMatch(JsonNode::isValueNode) && value.size() <= MOST_ACROSS) {
      line(path, value.valueStream().map(each -> cell(name, each)));
    } else if (value
        .valueStream()
        .allMatch(each -> each.isObject() && each.valueStream().allMatch(JsonNode::isValueNode))) {
      points(path, value);
    } else {
      for (int i = 0; i < value.size(); i++) {
        write(path + "[" + i + "]", name, value.required(i));
      }
    }
  }

  private void points(String path, JsonNode points) {
    List<String> fields =
        points.valueStream().flatMap(point -> point.propertyNames().stream()).distinct().toList();
    sheet.headings(Stream.concat(Stream.of(path), fields.stream()).toList());
    for (JsonNode point : points) {
      line("", fields.stream().map(field -> cell(field, point.path(field))));
    }
  }

  private void line(String path, Stream<Object> values) {
    sheet.line(Stream.concat(Stream.of(path), values).toList());
  }

  private static Object cell(String name, JsonNode value) {
    if (value.isNumber()) {
      return value.numberValue();
    } else if (value.isBoolean()) {
      return value.booleanValue();
    }
    String text = value.asString("");
    return DATED.contains(name) && LocalTimes.isDayOrTime(text) ? new Sheet.Moment(text) : text;
  }
}
