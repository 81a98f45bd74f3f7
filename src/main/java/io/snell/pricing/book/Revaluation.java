package io.snell.pricing.book;

import static java.util.Objects.requireNonNull;

import io.snell.api.BookMarketJson;
import io.snell.api.BookRequestJson;
import io.snell.api.DealJson;
import io.snell.api.DealUpdateJson;
import io.snell.api.FaultJson;
import io.snell.api.RevaluationJson;
import io.snell.pricing.BookSubmission;
import io.snell.request.fields.Parts;
import io.snell.request.input.Faults;
import io.snell.request.input.Refusal;
import io.snell.request.schedule.Schedule;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The book that follows an old one in a later market. */
public final class Revaluation {
  private static final DealUpdateJson UNCHANGED = DealUpdateJson.builder().build();
  private static final Pattern IN_DEAL = Pattern.compile("/deals/(\\d+)(.*)");

  private final BookRequestJson old;
  private final List<Explanation.Fate> fates = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  /** By index in the new book, the pointer to each old deal's update, or else to their list. */
  private final List<String> updatesAt = new ArrayList<>();

  private final BookRequestJson next;

  /** Throws a {@link Refusal} if the new book has faults. It needs none of the old results. */
  public Revaluation(BookRequestJson book, RevaluationJson request) {
    old = book.toBuilder().deals(BookPlan.of(book).deals()).build();
    Faults faults = new Faults();
    BookMarketJson market = market(old.market(), request.market(), faults);
    List<DealUpdateJson> updates = Parts.orNone(request.deals());
    Map<Integer, Integer> matches = DealUpdates.match(old.deals(), updates, faults);
    faults.refuseIfAny();
    List<DealJson> deals = carriedOver(market, updates, matches);
    List<DealJson> added = Parts.orNone(request.newDeals());
    for (int i = 0; i < added.size(); i++) {
      deals.add(
          added.get(i).toBuilder()
              .label(Names.ofDeal(added.get(i), old.deals().size() + i))
              .build());
    }
    if (deals.isEmpty()) {
      throw Refusal.field(
          "/deals", "Every deal has ended or is closed, so nothing is left to price.");
    }
    next =
        new BookRequestJson(
            DealUpdates.or(request.label(), old.label()), market, deals, request.whatIf());
    if (request.whatIf() == null && !Parts.orNone(old.whatIf()).isEmpty()) {
      notes.add("The old what-ifs were left out, because their models have the old prices.");
    }
    Faults ofBook = new Faults();
    BookChecks.check(next, ofBook);
    ofBook.all().forEach(fault -> report(fault, faults));
    faults.refuseIfAny();
  }

  private static BookMarketJson market(BookMarketJson old, BookMarketJson given, Faults faults) {
    if (old.valuationDate() != null
        && given.valuationDate() != null
        && given.valuationDate().isBefore(old.valuationDate())) {
      faults.add(
          "/market/valuationDate",
          "Is %s, which is before the old book's, %s. Price an earlier day as a book of its own.",
          given.valuationDate(),
          old.valuationDate());
    }
    sameLabel(old.currency(), given.currency(), "/market/currency", faults);
    sameLabel(old.unit(), given.unit(), "/market/unit", faults);
    return given.toBuilder()
        .valuationDate(DealUpdates.or(given.valuationDate(), old.valuationDate()))
        .timeZone(DealUpdates.or(given.timeZone(), old.timeZone()))
        .currency(DealUpdates.or(given.currency(), old.currency()))
        .unit(DealUpdates.or(given.unit(), old.unit()))
        .seed(DealUpdates.or(given.seed(), old.seed()))
        .ambiguity(DealUpdates.or(given.ambiguity(), old.ambiguity()))
        .method(DealUpdates.or(given.method(), old.method()))
        .build();
  }

  private static void sameLabel(
      @Nullable String old, @Nullable String given, String pointer, Faults faults) {
    if (old != null && given != null && !old.strip().equalsIgnoreCase(given.strip())) {
      faults.add(
          pointer,
          "The old book's is %s, and Snell converts nothing. Leave it out.",
          Names.quoted(old));
    }
  }

  private List<DealJson> carriedOver(
      BookMarketJson market, List<DealUpdateJson> updates, Map<Integer, Integer> matches) {
    List<DealJson> deals = new ArrayList<>();
    Map<String, List<String>> remarks = new LinkedHashMap<>();
    for (int i = 0; i < old.deals().size(); i++) {
      DealJson deal = old.deals().get(i);
      Consumer<String> remark =
          text ->
              remarks
                  .computeIfAbsent(text, first -> new ArrayList<>())
                  .add(requireNonNull(deal.label()));
      Integer match = matches.get(i);
      DealUpdateJson update = match == null ? UNCHANGED : updates.get(match);
      Schedule then = Schedule.of(BookRequests.request(old.market(), deal));
      Schedule now = Schedule.of(BookRequests.request(market, deal));
      if (now.size() == 0 || Objects.equals(update.rightsLeft(), 0)) {
        fates.add(Explanation.Fate.ENDED);
        remark.accept("These deals have ended, and dropped out");
      } else if (update.position() != null && update.position() == 0) {
        fates.add(Explanation.Fate.CLOSED);
        remark.accept("These deals are closed, and dropped out");
      } else {
        fates.add(Explanation.Fate.KEPT);
        boolean sameMonth =
            !now.dated() || YearMonth.from(now.day(0)).equals(YearMonth.from(then.day(0)));
        deals.add(DealUpdates.apply(deal, update, sameMonth));
        updatesAt.add(match == null ? "/deals" : "/deals/" + match);
        if (now.dropped() > then.dropped() && !DealUpdates.statesLevel(update)) {
          remark.accept(
              "Exercise dates have passed for these deals, which count as not having moved, since no update says otherwise");
        } else if (!now.dated()
            && !Objects.equals(market.valuationDate(), old.market().valuationDate())) {
          remark.accept("These deals state their times in years from today, so they have not aged");
        }
      }
    }
    remarks.forEach((text, labels) -> notes.add(text + ": " + Names.listed(labels) + "."));
    return deals;
  }

  /** Moves a fault of the new book to its place in the revaluation. */
  private void report(FaultJson fault, Faults faults) {
    String pointer = requireNonNull(fault.pointer());
    Matcher inDeal = IN_DEAL.matcher(pointer);
    if (!inDeal.matches()) {
      faults.add(pointer, fault.detail());
      return;
    }
    int index = Integer.parseInt(inDeal.group(1));
    if (index >= updatesAt.size()) {
      faults.add("/newDeals/" + (index - updatesAt.size()) + inDeal.group(2), fault.detail());
    } else {
      faults.add(
          updatesAt.get(index),
          "In the deal %s, at %s: %s%s",
          Names.quoted(next.deals().get(index).label()),
          inDeal.group(2),
          fault.detail(),
          pointer.endsWith("/index/value") ? " An update calls it indexValue." : "");
    }
  }

  /**
   * Prepares the new book, with all that it needs of the old one.
   *
   * @param oldJobs in order; they must all have ended
   */
  public BookSubmission submission(@Nullable UUID oldId, Stream<DealJob> oldJobs) {
    Explanation explanation = new Explanation(old, fates, next.market());
    oldJobs.takeWhile(job -> job.place() < old.deals().size()).forEach(explanation::add);
    List<String> all = new ArrayList<>(notes);
    Baseline baseline = explanation.baseline(all);
    return BookRequests.submission(next, BookPlan.of(next).following(oldId, baseline, all));
  }
}
