package io.snell.cli;

import io.snell.api.BookJson;
import io.snell.request.input.Json;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** Writes a book for a person to read. */
final class BookText {
  private static final int WIDEST_LABEL = 40;

  /** An hourly curve has too many deltas for a screen. */
  private static final int MOST_DELTAS = 60;

  private final PrintWriter out;
  private final JsonNode book;
  private final int width;

  BookText(PrintWriter out, BookJson book) {
    this.out = out;
    this.book = Json.MAPPER.valueToTree(book);
    int longest =
        this.book.findValues("label").stream()
            .mapToInt(label -> label.asString().length())
            .max()
            .orElse(0);
    width = Math.max(24, Math.min(longest, WIDEST_LABEL));
  }

  void write() {
    out.println(Terminal.printable(book.path("label").asString("Book")));
    book.required("deals")
        .forEach(
            deal ->
                priced(
                    deal.required("label").asString(), deal, deal.required("status").asString()));
    JsonNode totals = book.path("totals");
    priced("Total", totals, "none");
    if (!totals.isMissingNode()) {
      line("Intrinsic value", money(totals).amount(totals.required("intrinsicValue")), "");
      deltas(totals.required("deltas"));
    }
    if (!book.required("whatIf").isEmpty()) {
      out.println("What-ifs");
      book.required("whatIf")
          .forEach(each -> priced(each.required("label").asString(), each.path("totals"), "none"));
    }
    if (book.has("range")) {
      line("Lowest", money(totals).amount(book.at("/range/low")), "");
      line("Highest", money(totals).amount(book.at("/range/high")), "");
    }
    if (book.has("change")) {
      change(book.required("change"));
    }
  }

  private void deltas(JsonNode deltas) {
    if (deltas.size() > MOST_DELTAS) {
      out.println("There are " + deltas.size() + " net deltas. --deltas lists them.");
    } else if (!deltas.isEmpty()) {
      out.println("Net deltas");
      double largest =
          deltas
              .valueStream()
              .mapToDouble(delta -> Math.abs(delta.required("value").asDouble()))
              .max()
              .orElse(0);
      Money volume =
          new Money(
              largest >= 100 ? 0 : 3,
              book.has("unit") && !deltas.required(0).has("of")
                  ? " " + book.required("unit").asString()
                  : "");
      deltas.forEach(delta -> line(quote(delta), volume.amount(delta.required("value")), ""));
    }
  }

  private static String quote(JsonNode delta) {
    String when =
        Stream.of("period", "dateTime", "date")
            .filter(delta::has)
            .map(field -> delta.required(field).asString())
            .findFirst()
            .orElse(delta.has("of") ? "spot" : "Asset " + delta.path("asset").asString(""));
    return String.join(" ", delta.path("of").asString(""), when, delta.path("block").asString(""))
        .strip();
  }

  private void change(JsonNode change) {
    Money money = money(change);
    out.println("Change");
    line("Total", money.amount(change.required("total")), money.interval(change));
    line("Explained by old deltas", money.amount(change.required("explained")), "");
    line("Rest", money.amount(change.required("rest")), "");
    line("  of it, ended deals", money.amount(change.required("ended")), "");
    line("  of it, trades", money.amount(change.required("traded")), "");
    line("Hedges' gain, on top", money.amount(change.required("hedgeGain")), "");
  }

  private void priced(String name, JsonNode figures, String otherwise) {
    if (figures.has("estimate")) {
      line(
          name,
          money(figures).amount(figures.required("estimate")),
          money(figures).interval(figures));
    } else {
      line(name, otherwise, "");
    }
  }

  /** One precision for the whole book keeps its columns in line. */
  private Money money(JsonNode figures) {
    return Money.suiting(
        (book.has("totals") ? book.required("totals") : figures).required("interval"),
        book.path("currency").asString(""));
  }

  private void line(String name, String amount, String interval) {
    out.println(
        Terminal.printable(
                String.format(Locale.ROOT, "  %-" + width + "s %18s   %s", name, amount, interval))
            .stripTrailing());
  }
}
