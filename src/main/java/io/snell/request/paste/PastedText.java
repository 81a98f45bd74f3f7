package io.snell.request.paste;

import io.snell.api.ReadingJson;
import io.snell.api.ReadingRequestJson;
import io.snell.api.TextKindJson;
import io.snell.request.dated.Purpose;
import io.snell.request.dated.Wishes;
import io.snell.request.input.Refusal;
import io.snell.request.text.Separator;
import java.time.ZoneId;
import java.util.List;

/** Reads a text as the kind of thing that it should hold. */
public final class PastedText {
  private PastedText() {}

  /** Returns the rows of a text, or else its open questions and its faults. */
  public static ReadingJson read(ReadingRequestJson request) {
    TextKindJson kind = request.kind();
    Replies replies =
        new Replies(request.answers(), kind == TextKindJson.CURVE ? "price" : "number");
    String text = request.text();
    if (text.isBlank()) {
      return replies.with(List.of());
    }
    ZoneId zone = request.timeZone() == null ? null : ZoneId.of(request.timeZone());
    try {
      return replies.with(
          switch (kind) {
            case CURVE -> DatedValues.read(text, Wishes.of(Purpose.CURVE, zone, null), replies);
            case SERIES ->
                DatedValues.read(
                    text, Wishes.of(Purpose.SERIES, zone, request.valuationDate()), replies);
            case BY_MONTH -> PlainValues.byMonth(text, replies);
            case TABLE -> PlainValues.table(text, replies);
            case DATES -> PlainValues.dates(text, replies);
            case NUMBERS -> PlainValues.numbers(text, replies);
            case NUMBER -> PlainValues.number(text, replies);
          });
    } catch (Separator.EndlessRow endless) {
      replies.fault(String.valueOf(endless.getMessage()));
    } catch (Refusal refusal) {
      replies.fault(
          refusal.faults().isEmpty()
              ? String.valueOf(refusal.getMessage())
              : refusal.faults().get(0).detail());
    }
    return replies.with(List.of());
  }
}
