package io.snell.pricing.book;

import static java.util.Objects.requireNonNullElse;

import io.snell.api.AdaptiveMethodJson;
import io.snell.api.BookMarketJson;
import io.snell.api.BookRequestJson;
import io.snell.api.DealJson;
import io.snell.api.ModelJson;
import io.snell.api.NoAmbiguityJson;
import io.snell.api.PricingRequestJson;
import io.snell.api.SideJson;
import io.snell.api.WhatIfJson;
import io.snell.pricing.BookSubmission;
import io.snell.pricing.Submission;
import io.snell.pricing.Submissions;
import io.snell.request.Resolved;
import io.snell.request.fields.Parts;
import io.snell.request.input.Json;
import io.snell.request.input.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import tools.jackson.databind.node.ObjectNode;

/** Turns a book into a pricing request for each deal in each market. */
public final class BookRequests {
  private static final long USUAL_SEED = 1;

  private BookRequests() {}

  /** Prepares a book that has no faults. */
  public static BookSubmission submission(BookRequestJson book) {
    return submission(book, BookPlan.of(book));
  }

  static BookSubmission submission(BookRequestJson book, BookPlan plan) {
    List<String> markets = new ArrayList<>();
    List<Submission> jobs = new ArrayList<>();
    List<String> own = plan.deals().stream().map(BookRequests::ownFields).toList();
    for (int number = 0; number <= plan.whatIf().size(); number++) {
      BookMarketJson market = market(book, number);
      markets.add(store(market));
      String under = number == 0 ? "" : "; what-if: " + plan.whatIf().get(number - 1);
      for (int i = 0; i < own.size(); i++) {
        DealJson deal = plan.deals().get(i);
        Resolved resolved = Resolved.of(request(market, deal));
        jobs.add(
            new Submission(
                deal.label(),
                resolved.description() + under,
                own.get(i),
                Submissions.footprint(resolved)));
      }
    }
    return new BookSubmission(book.label(), plan.store(), plan.identity(), markets, jobs);
  }

  /** Returns the book's own market for 0, and otherwise that of the what-if with this number. */
  static BookMarketJson market(BookRequestJson book, int number) {
    if (number == 0) {
      return book.market();
    }
    WhatIfJson whatIf = Parts.orNone(book.whatIf()).get(number - 1);
    ModelJson model =
        Boolean.TRUE.equals(whatIf.keepCurve())
            ? KeptCurves.under(whatIf.model(), book.market().model())
            : whatIf.model();
    return book.market().toBuilder().model(model).build();
  }

  static PricingRequestJson request(BookMarketJson market, DealJson deal) {
    return own(deal)
        .valuationDate(market.valuationDate())
        .timeZone(market.timeZone())
        .currency(market.currency())
        .unit(market.unit())
        .seed(market.seed())
        .model(market.model())
        .ambiguity(market.ambiguity())
        .method(market.method())
        .build();
  }

  private static PricingRequestJson.Builder own(DealJson deal) {
    return PricingRequestJson.builder()
        .label(deal.label())
        .contract(deal.contract())
        .storage(deal.storage())
        .plant(deal.plant())
        .hedge(deal.hedge())
        .side(side(deal));
  }

  static SideJson side(DealJson deal) {
    return deal.position() < 0 ? SideJson.SELLER : SideJson.BUYER;
  }

  private static String ownFields(DealJson deal) {
    ObjectNode fields = Json.MAPPER.valueToTree(own(deal).build());
    return fields.without("seed").toString();
  }

  /** Spells out every default, as {@link Resolved#store} does. */
  private static String store(BookMarketJson market) {
    return Json.MAPPER.writeValueAsString(
        market.toBuilder()
            .seed(requireNonNullElse(market.seed(), USUAL_SEED))
            .ambiguity(requireNonNullElse(market.ambiguity(), NoAmbiguityJson.builder().build()))
            .method(requireNonNullElse(market.method(), AdaptiveMethodJson.builder().build()))
            .build());
  }

  /** Returns a stored book's inputs, with each what-if's model as it was priced. */
  public static BookRequestJson open(BookPlan plan, List<String> markets) {
    List<BookMarketJson> read =
        markets.stream()
            .map(market -> Json.MAPPER.readValue(market, BookMarketJson.class))
            .toList();
    return BookRequestJson.builder()
        .label(plan.label())
        .market(read.get(0))
        .deals(plan.deals())
        .whatIf(
            IntStream.range(1, read.size())
                .mapToObj(
                    i ->
                        WhatIfJson.builder()
                            .label(plan.whatIf().get(i - 1))
                            .model(read.get(i).model())
                            .build())
                .toList())
        .build();
  }

  /** Refuses a book, one of whose jobs needs too much memory. */
  public static Refusal tooBig(BookSubmission book, int job, String detail) {
    return Refusal.field(
        "/deals",
        "The deal %s is too large. %s"
            .formatted(Names.quoted(book.jobs().get(job).label()), detail));
  }
}
