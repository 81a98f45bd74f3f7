package io.snell.request.paste;

import io.snell.api.ReadingJson;
import io.snell.api.ReadingRequestJson;
import io.snell.request.text.Separator;
import java.util.List;

/** Reads a text as the kind of thing that it should hold. */
public final class PastedText {
  private PastedText() {}

  /** Returns the rows of a text, or else its open questions and its faults. */
  public static ReadingJson read(ReadingRequestJson request) {
    Findings findings = new Findings(request.answers());
    String text = request.text();
    if (text.isBlank()) {
      return findings.with(List.of());
    }
    try {
      return findings.with(
          switch (request.kind()) {
            case CURVE -> DatedValues.curve(text, findings);
            case SERIES -> DatedValues.series(text, request.valuationDate(), findings);
            case BY_MONTH -> PlainValues.byMonth(text, findings);
            case TABLE -> PlainValues.table(text, findings);
            case DATES -> PlainValues.dates(text, findings);
            case NUMBERS -> PlainValues.numbers(text, findings);
            case NUMBER -> PlainValues.number(text, findings);
          });
    } catch (Separator.EndlessRow endless) {
      findings.fault(String.valueOf(endless.getMessage()));
      return findings.with(List.of());
    }
  }
}
