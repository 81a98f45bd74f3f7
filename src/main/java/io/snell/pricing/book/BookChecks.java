package io.snell.pricing.book;

import static java.util.Objects.requireNonNull;

import io.snell.api.AmbiguityJson;
import io.snell.api.BookMarketJson;
import io.snell.api.BookRequestJson;
import io.snell.api.DealJson;
import io.snell.api.FaultJson;
import io.snell.api.ModelJson;
import io.snell.api.NoAmbiguityJson;
import io.snell.api.WhatIfJson;
import io.snell.pricing.Submissions;
import io.snell.request.fields.Parts;
import io.snell.request.fields.StatedPrice;
import io.snell.request.input.Faults;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Checks each deal in each market as a request, and points at the faults where the book has them.
 */
public final class BookChecks {
  private static final int MOST_PRICINGS = 1000;
  private static final int ENOUGH_FAULTS = 100;
  private static final Pattern OF_DEAL =
      Pattern.compile("(/(label|contract|storage|plant|hedge)(/.*)?)?");

  private final BookRequestJson book;
  private final Faults faults;

  /** The faults of the schema, which tell each request's checks what they cannot rely on. */
  private final List<FaultJson> known;

  private final Set<Integer> faultyDeals = new HashSet<>();
  private final Set<FaultJson> reported = new HashSet<>();

  private BookChecks(BookRequestJson book, Faults faults) {
    this.book = book;
    this.faults = faults;
    known = faults.all();
  }

  /** Records every fault of a book that may be partly unreadable. */
  public static void check(BookRequestJson book, Faults faults) {
    if (book.market() == null || book.deals() == null) {
      return;
    }
    int markets = 1 + Parts.orNone(book.whatIf()).size();
    if (book.deals().size() * markets > MOST_PRICINGS) {
      faults.add(
          markets == 1 ? "/deals" : "/whatIf",
          "%s deals under %s models make %s pricings, where the limit is %s. Split the deals or the what-ifs among several books.",
          book.deals().size(),
          markets,
          book.deals().size() * markets,
          MOST_PRICINGS);
      return;
    }
    BookChecks checks = new BookChecks(book, faults);
    for (int number = 0; number < markets && faults.all().size() < ENOUGH_FAULTS; number++) {
      if (number == 0 || checks.hasMarket(number - 1)) {
        checks.market(number);
      }
    }
  }

  private boolean hasMarket(int index) {
    WhatIfJson whatIf = Parts.orNone(book.whatIf()).get(index);
    String at = "/whatIf/" + index;
    if (whatIf == null || !Boolean.TRUE.equals(whatIf.keepCurve())) {
      return whatIf != null && faults.sound(at + "/keepCurve");
    } else if (!faults.sound(at + "/model", "/market/model")) {
      return false;
    } else if (!KeptCurves.fit(whatIf.model(), book.market().model())) {
      faults.add(
          at + "/keepCurve",
          "Needs a model of the market's type, with the same prices or assets in the same order.");
      return false;
    }
    return true;
  }

  private void market(int number) {
    BookMarketJson market = BookRequests.market(book, number);
    String modelAt = number == 0 ? "/market" : "/whatIf/" + (number - 1);
    String under =
        number == 0
            ? ""
            : " This is under the what-if %s."
                .formatted(
                    Names.quoted(
                        Names.ofWhatIf(Parts.orNone(book.whatIf()).get(number - 1), number - 1)));
    Map<FaultJson, List<String>> ofMarket = new LinkedHashMap<>();
    int checked = 0;
    for (int i = 0; i < book.deals().size(); i++) {
      DealJson deal = book.deals().get(i);
      if (deal == null || faultyDeals.contains(i)) {
        continue;
      }
      checked++;
      for (FaultJson fault : faultsOf(market, deal, modelAt, "/deals/" + i)) {
        if (requireNonNull(fault.pointer()).startsWith("/deals/")) {
          faults.add(fault.pointer(), fault.detail() + under);
          faultyDeals.add(i);
        } else {
          ofMarket.computeIfAbsent(fault, first -> new ArrayList<>()).add(Names.ofDeal(deal, i));
        }
      }
    }
    for (Map.Entry<FaultJson, List<String>> fault : ofMarket.entrySet()) {
      String pointer = requireNonNull(fault.getKey().pointer());
      List<String> deals = fault.getValue();
      if (reported.add(fault.getKey())) {
        faults.add(
            pointer,
            fault.getKey().detail()
                + (deals.size() < checked ? " This concerns " + Names.listed(deals) + "." : "")
                + (pointer.startsWith(modelAt) ? "" : under));
      }
    }
  }

  /** Returns the new faults of one request, with the book's pointers. */
  private List<FaultJson> faultsOf(
      BookMarketJson market, DealJson deal, String modelAt, String dealAt) {
    UnaryOperator<String> inBook =
        pointer ->
            (OF_DEAL.matcher(pointer).matches()
                    ? dealAt
                    : pointer.startsWith("/model") ? modelAt : "/market")
                + pointer;
    Faults own = new Faults();
    for (FaultJson fault : known) {
      String pointer = requireNonNull(fault.pointer());
      Stream.of(dealAt, modelAt, "/market")
          .filter(part -> pointer.startsWith(part + "/"))
          .map(part -> pointer.substring(part.length()))
          .filter(inRequest -> inBook.apply(inRequest).equals(pointer))
          .findFirst()
          .ifPresent(inRequest -> own.add(inRequest, fault.detail()));
    }
    int before = own.all().size();
    Submissions.check(BookRequests.request(market, deal), own);
    return own.all().stream()
        .skip(before)
        .map(
            fault ->
                fault.toBuilder().pointer(inBook.apply(requireNonNull(fault.pointer()))).build())
        .toList();
  }

  /** Returns what to know of a book that has no faults. */
  static List<String> warnings(BookRequestJson book) {
    List<String> warnings = new ArrayList<>();
    List<WhatIfJson> whatIf = Parts.orNone(book.whatIf());
    List<String> offCurve =
        IntStream.range(0, whatIf.size())
            .filter(i -> !Boolean.TRUE.equals(whatIf.get(i).keepCurve()))
            .filter(i -> hasCurve(book.market().model()) && !hasCurve(whatIf.get(i).model()))
            .mapToObj(i -> Names.ofWhatIf(whatIf.get(i), i))
            .toList();
    if (!offCurve.isEmpty()) {
      warnings.add(
          "These what-ifs start from a spot, and ignore the market's forward curve: %s. To keep it, as for a calibration's alternatives, set keepCurve."
              .formatted(Names.listed(offCurve)));
    }
    AmbiguityJson ambiguity = book.market().ambiguity();
    if (book.deals().size() > 1 && ambiguity != null && !(ambiguity instanceof NoAmbiguityJson)) {
      warnings.add(
          "Each deal faces its own worst case, so the total is prudent: deals that offset each other get no credit for it.");
    }
    return warnings;
  }

  private static boolean hasCurve(ModelJson model) {
    return StatedPrice.all(model).stream().anyMatch(price -> price.spot() == null);
  }
}
