package io.snell.cli;

import io.snell.request.input.Json;
import java.io.PrintWriter;
import tools.jackson.core.util.DefaultIndenter;
import tools.jackson.core.util.DefaultPrettyPrinter;
import tools.jackson.core.util.Separators;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Writes the result of a lone request, or a list whose entries are shaped like jobs. */
final class JsonReport implements Report {
  private final PrintWriter out;
  private final boolean asList;
  private final ArrayNode rows = Json.MAPPER.createArrayNode();

  JsonReport(PrintWriter out, boolean asList) {
    this.out = out;
    this.asList = asList;
  }

  @Override
  public void add(RequestEntry entry, Answer answer) {
    ObjectNode row = rows.addObject().put("file", entry.name());
    if (entry.submission().label() != null) {
      row.put("label", entry.submission().label());
    }
    if (answer instanceof Answer.Success success) {
      row.put("status", "succeeded").set("result", success.result());
    } else if (answer instanceof Answer.Unpriced failure) {
      row.put("status", "failed");
      row.putObject("error").put("code", failure.code()).put("detail", failure.detail());
    }
  }

  @Override
  public void finish() {
    JsonNode answer = asList ? rows : rows.at("/0/result");
    if (!answer.isMissingNode()) {
      out.println(indented(answer));
    }
  }

  /** Writes any answer of the command line as JSON that a person can read too. */
  static String indented(Object value) {
    Separators separators =
        Separators.createDefaultInstance()
            .withObjectNameValueSpacing(Separators.Spacing.AFTER)
            .withArrayEmptySeparator("");
    DefaultPrettyPrinter printer =
        new DefaultPrettyPrinter(separators)
            .withArrayIndenter(DefaultIndenter.SYSTEM_LINEFEED_INSTANCE);
    return Json.MAPPER.writer().with(printer).writeValueAsString(value);
  }
}
