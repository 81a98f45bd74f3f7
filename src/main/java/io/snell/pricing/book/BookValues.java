package io.snell.pricing.book;

import io.snell.api.BatchCountsJson;
import io.snell.api.BatchStatusJson;
import io.snell.api.BookJson;
import io.snell.api.BookTotalsJson;
import io.snell.api.DealStatusJson;
import io.snell.api.IntervalJson;
import io.snell.api.JobStatusJson;
import io.snell.api.WhatIfRangeJson;
import io.snell.api.WhatIfValueJson;
import io.snell.pricing.Tallies;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes a book's answer from its plan and its jobs, which it takes one at a time. */
public final class BookValues {
  private final BookPlan plan;

  /** The book's own market first, and then each what-if. */
  private final List<Sum> sums;

  private final List<JobStatusJson> statuses = new ArrayList<>();

  public BookValues(BookPlan plan) {
    this.plan = plan;
    sums = Stream.generate(() -> new Sum(plan.deals())).limit(1L + plan.whatIf().size()).toList();
  }

  public void add(DealJob job) {
    int deals = plan.deals().size();
    sums.get(job.place() / deals).add(job.place() % deals, job, job.read());
    statuses.add(JobStatusJson.valueOf(job.status().name()));
  }

  /** Returns all of the answer but the id and the time, which only a stored book has. */
  public BookJson.Builder answer() {
    BatchCountsJson counts = Tallies.counts(status -> Collections.frequency(statuses, status));
    BatchStatusJson status = Tallies.status(counts);
    Sum own = sums.get(0);
    BookTotalsJson totals = own.totals();
    List<WhatIfValueJson> whatIf =
        IntStream.range(0, plan.whatIf().size()).mapToObj(i -> whatIf(i, totals)).toList();
    Baseline baseline = plan.baseline();
    boolean partial =
        totals == null
            && status == BatchStatusJson.FINISHED
            && !own.labels(deal -> deal.estimate() != null).isEmpty();
    return BookJson.builder()
        .label(plan.label())
        .status(status)
        .counts(counts)
        .valuationDate(plan.valuationDate())
        .currency(plan.currency())
        .unit(plan.unit())
        .revalues(plan.revalues())
        .totals(totals)
        .partialTotals(partial ? own.ofThosePriced() : null)
        .deals(
            baseline == null ? own.deals() : own.deals().stream().map(baseline::compared).toList())
        .whatIf(whatIf)
        .range(totals == null ? null : range(totals, whatIf))
        .change(baseline == null || totals == null ? null : baseline.change(totals, own.deals()))
        .warnings(warnings());
  }

  private WhatIfValueJson whatIf(int index, @Nullable BookTotalsJson own) {
    Sum sum = sums.get(index + 1);
    BookTotalsJson totals = sum.totals();
    return WhatIfValueJson.builder()
        .label(plan.whatIf().get(index))
        .totals(totals)
        .difference(own == null || totals == null ? null : totals.estimate() - own.estimate())
        .deals(sum.deals())
        .build();
  }

  /** A range without one of the models could be too narrow, so then there is none. */
  private static @Nullable WhatIfRangeJson range(BookTotalsJson own, List<WhatIfValueJson> whatIf) {
    WhatIfRangeJson range =
        WhatIfRangeJson.builder()
            .low(own.estimate())
            .high(own.estimate())
            .interval(own.interval())
            .build();
    for (WhatIfValueJson other : whatIf) {
      BookTotalsJson totals = other.totals();
      if (totals == null) {
        return null;
      }
      WhatIfRangeJson.Builder wider = range.toBuilder();
      if (totals.estimate() < range.low()) {
        wider.low(totals.estimate()).lowest(other.label());
      } else if (totals.estimate() > range.high()) {
        wider.high(totals.estimate()).highest(other.label());
      }
      range =
          wider
              .interval(
                  new IntervalJson(
                      Math.min(range.interval().low(), totals.interval().low()),
                      Math.max(range.interval().high(), totals.interval().high()),
                      own.interval().confidence()))
              .build();
    }
    return whatIf.isEmpty() ? null : range;
  }

  private List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    for (int number = 0; number < sums.size(); number++) {
      Sum sum = sums.get(number);
      String whose =
          number == 0 ? "The book" : "The what-if " + Names.quoted(plan.whatIf().get(number - 1));
      BiConsumer<String, List<String>> warn =
          (reason, labels) -> {
            if (!labels.isEmpty()) {
              warnings.add(whose + " " + reason + ": " + Names.listed(labels) + ".");
            }
          };
      warn.accept(
          "has no totals, because these deals failed",
          sum.labels(deal -> deal.status() == DealStatusJson.FAILED));
      warn.accept(
          "has no totals, because these deals were cancelled",
          sum.labels(deal -> deal.status() == DealStatusJson.CANCELLED));
      warn.accept(
          "has no totals, because the jobs of these deals were deleted",
          sum.labels(deal -> deal.status() == DealStatusJson.DELETED));
      warn.accept(
          "has no net deltas, because the published method or too short a maxSeconds left these deals without any",
          sum.withoutDeltas());
      warn.accept(
          "has a valid but wide interval for these deals, which missed the tolerance",
          sum.labels(deal -> Boolean.FALSE.equals(deal.toleranceMet())));
    }
    warnings.addAll(plan.warnings());
    return warnings;
  }
}
