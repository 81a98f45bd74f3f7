package io.snell.pricing.book;

import io.snell.api.BookMarketJson;
import io.snell.api.BookRequestJson;
import io.snell.api.DealJson;
import io.snell.api.WhatIfJson;
import io.snell.request.fields.Parts;
import io.snell.request.input.Json;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a book keeps beside its markets and its jobs. The names of these fields are a storage
 * format.
 *
 * @param deals each with a label
 * @param whatIf the labels of the what-ifs
 * @param revalues the book that this one follows, if that had an id
 * @param baseline absent unless it follows a book that had totals
 */
public record BookPlan(
    @Nullable String label,
    @Nullable LocalDate valuationDate,
    @Nullable String currency,
    @Nullable String unit,
    List<DealJson> deals,
    List<String> whatIf,
    List<String> warnings,
    @Nullable UUID revalues,
    @Nullable Baseline baseline) {

  static BookPlan of(BookRequestJson book) {
    List<WhatIfJson> whatIf = Parts.orNone(book.whatIf());
    BookMarketJson market = book.market();
    return new BookPlan(
        book.label(),
        market.valuationDate(),
        market.currency(),
        market.unit(),
        IntStream.range(0, book.deals().size())
            .mapToObj(
                i ->
                    book.deals().get(i).toBuilder()
                        .label(Names.ofDeal(book.deals().get(i), i))
                        .build())
            .toList(),
        IntStream.range(0, whatIf.size()).mapToObj(i -> Names.ofWhatIf(whatIf.get(i), i)).toList(),
        BookChecks.warnings(book),
        null,
        null);
  }

  BookPlan following(@Nullable UUID book, @Nullable Baseline old, List<String> notes) {
    return new BookPlan(
        label,
        valuationDate,
        currency,
        unit,
        deals,
        whatIf,
        Stream.concat(notes.stream(), warnings.stream()).toList(),
        book,
        old);
  }

  public static BookPlan open(String stored) {
    return Json.MAPPER.readValue(stored, BookPlan.class);
  }

  String store() {
    return Json.MAPPER.writeValueAsString(this);
  }

  /** Leaves out what was worked out, which may differ when the same request is sent again. */
  String identity() {
    return Json.MAPPER.writeValueAsString(Arrays.asList(deals, whatIf, revalues));
  }
}
