package io.snell.pricing.book;

import static java.util.Objects.requireNonNull;

import io.snell.api.BookTotalsJson;
import io.snell.api.DealJson;
import io.snell.api.DealStatusJson;
import io.snell.api.DealValueJson;
import io.snell.api.DeltaJson;
import io.snell.api.ResultJson;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Adds up a book's deals under one model, holding no result once it has been added. */
final class Sum {
  private final List<DealValueJson> deals = new ArrayList<>();
  private final Map<QuoteName, DeltaJson> deltas = new LinkedHashMap<>();

  /** By quote, the power of a unit of volume. Only deals with times of day tell it. */
  private final Map<QuoteName, Double> powers = new HashMap<>();

  private final List<String> withoutDeltas = new ArrayList<>();

  /** Until its job is seen, a deal counts as deleted. */
  Sum(List<DealJson> terms) {
    for (DealJson deal : terms) {
      deals.add(
          DealValueJson.builder()
              .index(deals.size())
              .label(requireNonNull(deal.label()))
              .position(deal.position())
              .side(BookRequests.side(deal))
              .status(DealStatusJson.DELETED)
              .warnings(List.of())
              .build());
    }
  }

  void add(int index, DealJob job, @Nullable ResultJson result) {
    DealValueJson deal = deals.get(index);
    DealValueJson.Builder value =
        deal.toBuilder()
            .status(job.status())
            .jobId(job.id())
            .description(job.description())
            .error(job.error());
    if (result != null) {
      double position = deal.position();
      // Adding 0 turns a negative zero into 0.
      value
          .estimate(position * result.estimate() + 0.0)
          .interval(Intervals.plus(Intervals.ZERO, position, result.interval()))
          .intrinsicValue(position * result.estimates().intrinsicValue() + 0.0)
          .toleranceMet(result.toleranceMet())
          .warnings(result.warnings());
      result.estimates().deltas().forEach(delta -> add(position, delta));
      if (result.estimates().deltas().isEmpty()) {
        withoutDeltas.add(deal.label());
      }
    }
    deals.set(index, value.build());
  }

  private void add(double position, DeltaJson delta) {
    QuoteName name = QuoteName.of(delta);
    DeltaJson soFar = deltas.get(name);
    deltas.put(
        name,
        (soFar == null || soFar.block() == null ? delta : soFar)
            .toBuilder()
                .value((soFar == null ? 0 : soFar.value()) + position * delta.value())
                .standardError(
                    (soFar == null ? 0 : soFar.standardError())
                        + Math.abs(position) * delta.standardError())
                .build());
    if (delta.power() != null) {
      powers.merge(name, delta.value() == 0 ? 0 : delta.power() / delta.value(), Math::max);
    }
  }

  List<DealValueJson> deals() {
    return deals;
  }

  /** Returns the labels of the deals that match. */
  List<String> labels(Predicate<DealValueJson> which) {
    return deals.stream().filter(which).map(DealValueJson::label).toList();
  }

  List<String> withoutDeltas() {
    return withoutDeltas;
  }

  /** Returns the totals, unless a deal is missing from them. */
  @Nullable BookTotalsJson totals() {
    return deals.stream().allMatch(deal -> deal.estimate() != null) ? ofThosePriced() : null;
  }

  BookTotalsJson ofThosePriced() {
    List<DealValueJson> priced = deals.stream().filter(deal -> deal.estimate() != null).toList();
    return BookTotalsJson.builder()
        .estimate(priced.stream().mapToDouble(deal -> requireNonNull(deal.estimate())).sum())
        .interval(
            priced.stream()
                .map(deal -> requireNonNull(deal.interval()))
                .reduce(Intervals.ZERO, (a, b) -> Intervals.plus(a, 1, b)))
        .intrinsicValue(
            priced.stream().mapToDouble(deal -> requireNonNull(deal.intrinsicValue())).sum())
        .toleranceMet(priced.stream().allMatch(deal -> Boolean.TRUE.equals(deal.toleranceMet())))
        .deltas(
            withoutDeltas.isEmpty()
                ? deltas.values().stream().map(this::withPower).toList()
                : List.of())
        .build();
  }

  private DeltaJson withPower(DeltaJson net) {
    double perUnit = powers.getOrDefault(QuoteName.of(net), Double.NaN);
    boolean known = perUnit > 0 || (perUnit == 0 && net.value() == 0);
    return net.toBuilder().power(known ? perUnit * net.value() : null).build();
  }
}
