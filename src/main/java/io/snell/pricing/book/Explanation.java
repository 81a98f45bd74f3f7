package io.snell.pricing.book;

import static java.util.Objects.requireNonNull;

import io.snell.api.BookMarketJson;
import io.snell.api.BookRequestJson;
import io.snell.api.BookTotalsJson;
import io.snell.api.DealJson;
import io.snell.api.DealValueJson;
import io.snell.api.DeltaJson;
import io.snell.api.HedgedQuoteJson;
import io.snell.api.QuoteMoveJson;
import io.snell.api.ResultJson;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out what an old book's deltas make of the moves to a later market. */
final class Explanation {
  private final List<DealJson> deals;
  private final List<Fate> fates;
  private final Map<QuoteName, Double> moves;
  private final Sum old;
  private final double[] explained;
  private final Map<QuoteName, Double> deltas = new LinkedHashMap<>();
  private double hedgeGain;

  /** What has become of an old deal. */
  enum Fate {
    KEPT,
    ENDED,
    CLOSED
  }

  Explanation(BookRequestJson book, List<Fate> fates, BookMarketJson later) {
    deals = book.deals();
    this.fates = fates;
    moves = MarketMoves.of(book.market(), later);
    old = new Sum(deals);
    explained = new double[deals.size()];
  }

  /** Takes one of the jobs in the old book's own market. */
  void add(DealJob job) {
    ResultJson result = job.read();
    int index = job.place();
    old.add(index, job, result);
    if (result == null || fates.get(index) != Fate.KEPT || result.estimates().deltas().isEmpty()) {
      return;
    }
    double position = deals.get(index).position();
    for (DeltaJson delta : result.estimates().deltas()) {
      explained[index] += expose(QuoteName.of(delta), position * delta.value());
    }
    // The new book strikes its forwards anew, so what the old ones gain is not in its value.
    List<HedgedQuoteJson> forwards = result.hedge() == null ? List.of() : result.hedge().forwards();
    for (HedgedQuoteJson hedged : forwards) {
      double loss = expose(QuoteName.of(hedged), -position * requireNonNull(hedged.delta()));
      explained[index] += loss;
      hedgeGain -= loss;
    }
  }

  private double expose(QuoteName quote, double delta) {
    deltas.merge(quote, delta, Double::sum);
    return delta * moves.getOrDefault(quote, 0.0);
  }

  /** Returns the old book's figures, if it had totals, and notes what they lack. */
  @Nullable Baseline baseline(List<String> notes) {
    BookTotalsJson totals = old.totals();
    if (totals == null) {
      notes.add(
          "There is no change to explain, because the old book had no value for %s."
              .formatted(Names.listed(old.labels(deal -> deal.estimate() == null))));
      return null;
    }
    if (!old.withoutDeltas().isEmpty()) {
      notes.add(
          "The old book had no deltas for these deals, so none of their change is explained: %s."
              .formatted(Names.listed(old.withoutDeltas())));
    }
    if (!moves.keySet().containsAll(deltas.keySet())) {
      notes.add(
          "The new market lacks one of the old prices, or has a spot for its curve or a curve for its spot. That price explains none of the change.");
    }
    return new Baseline(
        totals.estimate(),
        totals.interval(),
        with(Fate.KEPT)
            .map(
                deal ->
                    new Baseline.Kept(
                        deal.position(), requireNonNull(deal.estimate()), explained[deal.index()]))
            .toList(),
        value(Fate.ENDED),
        value(Fate.CLOSED),
        hedgeGain,
        deltas.entrySet().stream()
            .filter(quote -> moves.containsKey(quote.getKey()))
            .map(quote -> move(quote.getKey(), quote.getValue()))
            .toList());
  }

  private Stream<DealValueJson> with(Fate fate) {
    return old.deals().stream().filter(deal -> fates.get(deal.index()) == fate);
  }

  private double value(Fate fate) {
    return with(fate).mapToDouble(deal -> requireNonNull(deal.estimate())).sum();
  }

  private QuoteMoveJson move(QuoteName quote, double delta) {
    double move = moves.getOrDefault(quote, 0.0);
    return QuoteMoveJson.builder()
        .of(quote.price())
        .asset(quote.asset())
        .date(quote.date())
        .dateTime(quote.dateTime())
        .period(quote.period())
        .block(quote.block())
        .move(Math.rint(move * 1e10) / 1e10 + 0.0)
        .delta(delta + 0.0)
        .explained(delta * move + 0.0)
        .build();
  }
}
