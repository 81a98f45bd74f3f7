package io.snell.pricing.workbook;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.snell.api.BookChangeJson;
import io.snell.api.BookJson;
import io.snell.api.BookRequestJson;
import io.snell.api.BookTotalsJson;
import io.snell.api.DealValueJson;
import io.snell.api.DeltasJson;
import io.snell.api.PolicyDateJson;
import io.snell.api.QuoteMoveJson;
import io.snell.api.WhatIfValueJson;
import io.snell.pricing.csv.BookTables;
import io.snell.pricing.csv.Table.Column;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The workbook of a book that has finished. */
public final class BookWorkbook {
  private static final String OWN_MODEL = "The market's model";

  private static final List<Column<QuoteMoveJson>> CHANGE =
      List.of(
          new Column<>("of", QuoteMoveJson::of),
          new Column<>("asset", QuoteMoveJson::asset),
          new Column<>("date", quote -> quote.dateTime() == null ? quote.date() : quote.dateTime()),
          new Column<>("period", QuoteMoveJson::period),
          new Column<>("block", QuoteMoveJson::block),
          new Column<>("oldDelta", QuoteMoveJson::delta),
          new Column<>("move", QuoteMoveJson::move),
          new Column<>("explained", QuoteMoveJson::explained));

  private BookWorkbook() {}

  /** Takes the way to the job of each deal that has succeeded, which it asks for one at a time. */
  public static byte[] of(
      BookJson book, BookRequestJson inputs, Function<DealValueJson, PricedJob> jobs) {
    Sheets sheets = new Sheets();
    sheets.add("Summary", sheet -> summary(sheet, book));
    sheets.add("Deals", BookTables.deals(book), book);
    if (book.totals() != null) {
      DeltasJson deltas = new DeltasJson(book.totals().deltas(), book.unit());
      sheets.add("Deltas", BookTables.deltas(deltas), deltas);
    }
    if (!book.whatIf().isEmpty()) {
      sheets.add("What-ifs", sheet -> dealsByModel(sheet, book));
    }
    if (book.change() != null) {
      sheets.add("Change", book.change().quotes(), CHANGE);
    }
    sheets.add(
        "Schedule",
        sheet ->
            sheet.table(
                List.of("Deal", "Month", "Expected volume", "Intrinsic volume", "Note"),
                book.deals().stream().flatMap(deal -> byMonth(deal, jobs)).toList()));
    sheets.add("Inputs", sheet -> Inputs.write(sheet, inputs));
    return sheets.bytes();
  }

  private static void summary(Sheet sheet, BookJson book) {
    sheet.title(requireNonNullElse(book.label(), "Book"));
    sheet.fact("Valuation date", book.valuationDate());
    sheet.fact("Deals", book.deals().size());
    sheet.fact("Currency", book.currency());
    sheet.fact("Unit", book.unit());
    BookTotalsJson totals = book.totals() == null ? book.partialTotals() : book.totals();
    if (totals != null) {
      sheet.title(
          book.totals() == null ? "Partial totals, without the deals named below" : "Totals");
      JobWorkbook.estimate(sheet, totals.estimate(), totals.interval());
      sheet.amount("Intrinsic value", totals.intrinsicValue());
      sheet.fact("Tolerance met", totals.toleranceMet());
    }
    BookChangeJson change = book.change();
    if (change != null) {
      sheet.title("Change");
      sheet.amount("Old estimate", change.previous());
      sheet.amount("Change", change.total());
      sheet.amount("Explained by the old deltas", change.explained());
      sheet.amount("Rest", change.rest());
      sheet.amount("  of it, deals that ended", change.ended());
      sheet.amount("  of it, trades", change.traded());
      sheet.amount("Gain of the old hedges, on top", change.hedgeGain());
    }
    if (!book.whatIf().isEmpty()) {
      whatIfs(sheet, book);
    }
    JobWorkbook.warnings(sheet, book.warnings());
  }

  private static void whatIfs(Sheet sheet, BookJson book) {
    sheet.title("What-ifs");
    sheet.table(
        List.of("Model", "Estimate", "Low", "High", "Difference"),
        Stream.concat(
                Stream.of(model(OWN_MODEL, book.totals(), null)),
                book.whatIf().stream()
                    .map(each -> model(each.label(), each.totals(), each.difference())))
            .toList());
    if (book.range() != null) {
      sheet.gap();
      sheet.amount("Lowest estimate", book.range().low());
      sheet.amount("Highest estimate", book.range().high());
    }
  }

  private static List<?> model(
      String label, @Nullable BookTotalsJson totals, @Nullable Double difference) {
    return totals == null
        ? Arrays.asList(label, "no totals", null, null, null)
        : Arrays.asList(
            label,
            totals.estimate(),
            totals.interval().low(),
            totals.interval().high(),
            difference);
  }

  private static void dealsByModel(Sheet sheet, BookJson book) {
    sheet.table(
        Stream.concat(
                Stream.of("Deal", OWN_MODEL), book.whatIf().stream().map(WhatIfValueJson::label))
            .toList(),
        book.deals().stream()
            .<List<?>>map(
                deal ->
                    Stream.concat(
                            Stream.of(deal.label(), value(deal)),
                            book.whatIf().stream()
                                .map(each -> value(each.deals().get(deal.index()))))
                        .toList())
            .toList());
  }

  private static Object value(DealValueJson deal) {
    return deal.estimate() == null ? deal.status() : deal.estimate();
  }

  /** Returns a deal's signed volumes by month, or in one row if it has no dates. */
  private static Stream<List<?>> byMonth(
      DealValueJson deal, Function<DealValueJson, PricedJob> jobs) {
    List<PolicyDateJson> dates = deal.estimate() == null ? List.of() : jobs.apply(deal).schedule();
    if (dates.isEmpty()) {
      return Stream.<List<?>>of(Arrays.asList(deal.label(), null, null, null, "It has no policy."));
    }
    Map<Optional<LocalDate>, double[]> months = new LinkedHashMap<>();
    for (PolicyDateJson date : dates) {
      double[] sums =
          months.computeIfAbsent(
              Optional.ofNullable(date.date()).map(day -> day.withDayOfMonth(1)),
              first -> new double[2]);
      sums[0] += deal.position() * date.expectedVolume();
      sums[1] += deal.position() * requireNonNull(date.intrinsicVolume());
    }
    return months.entrySet().stream()
        .map(
            month ->
                Arrays.asList(
                    deal.label(),
                    month.getKey().orElse(null),
                    month.getValue()[0],
                    month.getValue()[1],
                    null));
  }
}
