package io.snell.request.market;

import static java.util.Objects.requireNonNullElse;

import io.snell.api.FixingJson;
import io.snell.api.IndexJson;
import io.snell.api.LognormalModelJson;
import io.snell.api.PricingRequestJson;
import io.snell.engine.market.Market;
import io.snell.engine.market.MonthAheadIndex;
import io.snell.engine.market.Underlying;
import io.snell.request.curve.Curve;
import io.snell.request.fields.Parts;
import io.snell.request.fields.StatedPrice;
import io.snell.request.input.Faults;
import io.snell.request.schedule.Schedule;
import io.snell.request.time.DayCount;
import io.snell.request.time.LocalTimes;
import java.time.Duration;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Maps the index in a strike to the engine's terms, and checks it. */
public final class Indices {
  private static final String AT = "/contract/payoff/index";

  private Indices() {}

  private static Optional<IndexJson> ofMonths(PricingRequestJson request) {
    return Parts.index(request).filter(index -> index.fixing() == FixingJson.MONTH_AHEAD);
  }

  /** Returns the payoff's argument: the first price, less the index's part of the strike. */
  public static Optional<Underlying> underlying(PricingRequestJson request, Market market) {
    return Parts.index(request)
        .map(
            index -> {
              double[] multiples = new double[market.prices().size()];
              int place =
                  market.index().isPresent()
                      ? multiples.length - 1
                      : StatedPrice.find(request.model(), index.of()).orElseThrow();
              multiples[0] = 1;
              multiples[place] -= index.weight();
              return Underlying.linear(0, multiples);
            });
  }

  static Optional<MonthAheadIndex.Terms> monthAhead(PricingRequestJson request, Schedule schedule) {
    return ofMonths(request)
        .map(
            index -> {
              DayCount count = schedule.requireDayCount();
              List<MonthAheadIndex.Month> months = new ArrayList<>();
              boolean overlaps = false;
              for (YearMonth month : months(schedule)) {
                double fixing = count.years(month.atDay(1).minusDays(1));
                int before = schedule.before(month.atDay(1));
                overlaps |= before > 0 && schedule.times()[before - 1] > fixing;
                months.add(
                    hasBegun(month, schedule)
                        ? new MonthAheadIndex.Month(
                            fixing, new double[] {count.years(month.atDay(1))}, index.value())
                        : new MonthAheadIndex.Month(
                            fixing,
                            deliveries(month, schedule).mapToDouble(count::years).toArray(),
                            null));
              }
              int price = StatedPrice.find(request.model(), index.of()).orElseThrow();
              return new MonthAheadIndex.Terms(price, months, overlaps);
            });
  }

  private static List<YearMonth> months(Schedule schedule) {
    return schedule.moments().stream().map(YearMonth::from).distinct().toList();
  }

  private static boolean hasBegun(YearMonth month, Schedule schedule) {
    return !month.atDay(1).isAfter(schedule.requireDayCount().today());
  }

  /** Returns a month's days; or where dates have times of day, its hours or parts of them. */
  private static Stream<ZonedDateTime> deliveries(YearMonth month, Schedule schedule) {
    ZoneId zone = schedule.requireDayCount().zone();
    LocalDate next = month.plusMonths(1).atDay(1);
    if (!schedule.timed()) {
      return month.atDay(1).datesUntil(next).map(day -> day.atStartOfDay(zone));
    }
    Duration step = requireNonNullElse(schedule.step(), Duration.ofHours(1));
    return Stream.iterate(
        month.atDay(1).atStartOfDay(zone),
        time -> time.isBefore(next.atStartOfDay(zone)),
        time -> time.plus(step));
  }

  /** Returns the rising times at which a price's curve is read: the dates, and any index's. */
  public static List<ZonedDateTime> momentsRead(
      PricingRequestJson request, StatedPrice price, Schedule schedule) {
    int place =
        StatedPrice.all(request.model()).stream().map(StatedPrice::at).toList().indexOf(price.at());
    boolean followed =
        schedule.dated()
            && ofMonths(request)
                .filter(index -> StatedPrice.find(request.model(), index.of()).orElse(-1) == place)
                .isPresent();
    if (!followed) {
      return schedule.moments();
    }
    Stream<ZonedDateTime> ofIndex =
        months(schedule).stream()
            .filter(month -> !hasBegun(month, schedule))
            .flatMap(month -> deliveries(month, schedule));
    return Stream.concat(schedule.moments().stream(), ofIndex).sorted().distinct().toList();
  }

  /** Records a fault if a curve that covers the dates leaves out part of an index's month. */
  static void requireMonths(
      PricingRequestJson request,
      StatedPrice price,
      Curve curve,
      Schedule schedule,
      Faults faults) {
    curve
        .firstGap(momentsRead(request, price, schedule))
        .ifPresent(
            gap ->
                faults.add(
                    price.at() + "/forwardCurve",
                    "Has no price for %s. The month-ahead index is the mean over the whole month.",
                    LocalTimes.writeBriefly(gap)));
  }

  /** Records the faults of any index in a request. */
  public static void check(PricingRequestJson request, Optional<Schedule> schedule, Faults faults) {
    IndexJson index = Parts.index(request).orElse(null);
    if (index == null || !faults.sound(AT, "/model")) {
      return;
    } else if (request.model() instanceof LognormalModelJson) {
      faults.add(
          AT,
          "Needs a meanReverting model, whose factors may have a meanReversion of 0. For two assets, use the underlying spread.");
      return;
    }
    StatedPrice.require(request.model(), index.of(), AT + "/of", faults);
    int place = StatedPrice.find(request.model(), index.of()).orElse(-1);
    if (ofMonths(request).isPresent()) {
      boolean log = place >= 0 && StatedPrice.all(request.model()).get(place).log();
      schedule.ifPresent(dates -> checkMonths(index, log, dates, faults));
    } else if (index.value() != null) {
      faults.add(AT + "/value", "Applies only if fixing is monthAhead.");
    } else if (place == 0 && index.weight() == 1) {
      faults.add(
          AT,
          "Is the contract's own price on the same day, so the two cancel. Name another price in of, or set fixing to monthAhead.");
    }
  }

  private static void checkMonths(IndexJson index, boolean log, Schedule schedule, Faults faults) {
    if (!schedule.dated()) {
      faults.add(AT + "/fixing", "Needs exercise dates or a calendar, not times in years.");
      return;
    }
    YearMonth first = YearMonth.from(schedule.day(0));
    Double value = index.value();
    if (hasBegun(first, schedule) && value == null) {
      faults.add(
          AT + "/value", "Is required, because %s has begun, and its index has been fixed.", first);
    } else if (!hasBegun(first, schedule) && value != null) {
      faults.add(
          AT + "/value",
          "Is for the valuation date's month, which has no exercise date left. Leave it out.");
    } else if (log && value != null && value <= 0) {
      faults.add(AT + "/value", "Is %s, but prices on the log scale are positive.", value);
    }
  }
}
