package io.snell.pricing.csv;

import static java.util.Objects.requireNonNullElse;

import io.snell.api.CashDistributionsJson;
import io.snell.api.DispatchJson;
import io.snell.api.LevelOutlookJson;
import io.snell.api.PolicyDateJson;
import io.snell.api.PolicyJson;
import io.snell.api.QuantileJson;
import io.snell.api.RegionJson;
import io.snell.api.ThresholdJson;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The tables of a policy. Users' sheets depend on their columns, so add new ones at the end. */
public final class PolicyTables {
  private static final RegionJson HOLD = RegionJson.builder().exercise(0).build();

  /**
   * One row: a date with a region for some rights left, with one level's prices, or with a plant's
   * in one condition.
   */
  private record Row(
      PolicyJson policy,
      PolicyDateJson date,
      @Nullable Integer rightsLeft,
      RegionJson region,
      @Nullable ThresholdJson threshold,
      @Nullable DispatchJson dispatch) {}

  private record Column(String name, Function<Row, @Nullable Object> cell) {}

  private static final List<Column> FIRST =
      List.of(
          new Column("dateIndex", row -> row.date().dateIndex()),
          new Column("time", row -> row.date().time()),
          new Column("date", row -> row.date().date()),
          new Column("forwardPrice", row -> row.date().forwardPrice()),
          new Column("probability", row -> row.date().probability()),
          new Column("expectedVolume", row -> row.date().expectedVolume()));

  private static final List<Column> OF_RIGHTS =
      List.of(
          new Column("rightsLeft", Row::rightsLeft),
          new Column("exercise", row -> row.region().exercise()),
          new Column("low", row -> row.region().low()),
          new Column("high", row -> row.region().high()));

  private static final List<Column> OF_LEVELS =
      List.of(
          threshold("level", ThresholdJson::level),
          threshold("minVolume", ThresholdJson::minVolume),
          threshold("maxVolume", ThresholdJson::maxVolume),
          threshold("injectBelow", ThresholdJson::injectBelow),
          threshold("withdrawAbove", ThresholdJson::withdrawAbove),
          threshold("takeAbove", ThresholdJson::takeAbove),
          threshold("takeBelow", ThresholdJson::takeBelow),
          threshold("regions", PolicyTables::regions),
          closing("closingMean", LevelOutlookJson::mean),
          closing("closingP05", level -> quantile(level, 0.05)),
          closing("closingP25", level -> quantile(level, 0.25)),
          closing("closingP50", level -> quantile(level, 0.5)),
          closing("closingP75", level -> quantile(level, 0.75)),
          closing("closingP95", level -> quantile(level, 0.95)),
          closing("closingMin", LevelOutlookJson::min),
          closing("closingMax", LevelOutlookJson::max),
          closing("closingIntrinsic", LevelOutlookJson::intrinsic));

  private static final List<Column> OF_PLANT =
      List.of(
          dispatch("running", DispatchJson::running),
          dispatch("hours", DispatchJson::hours),
          dispatch("startsLeft", DispatchJson::startsLeft),
          dispatch("startAbove", DispatchJson::startAbove),
          dispatch("stopBelow", DispatchJson::stopBelow));

  private static final List<Column> LAST =
      List.of(
          new Column("dateTime", row -> row.date().dateTime()),
          new Column("worstCasePrice", row -> row.date().worstCasePrice()),
          new Column("intrinsicVolume", row -> row.date().intrinsicVolume()),
          new Column("currency", row -> row.policy().currency()),
          new Column("unit", row -> row.policy().unit()),
          new Column("warnings", row -> joined(row.policy().warnings())));

  private PolicyTables() {}

  /** Returns the table that suits a policy: a row for each region, or else for each level. */
  public static Table<PolicyJson> of(PolicyJson sample) {
    List<Column> columns =
        Stream.of(
                FIRST,
                sample.plant() != null
                    ? OF_PLANT
                    : sample.rightsLeft().isEmpty() ? OF_LEVELS : OF_RIGHTS,
                LAST)
            .flatMap(List::stream)
            .toList();
    return new Table<>(
        columns.stream().map(Column::name).toList(),
        policy ->
            policy.dates().stream()
                .flatMap(date -> rows(policy, date))
                .map(row -> columns.stream().map(column -> column.cell().apply(row)).toList()));
  }

  /** Every date has a row. Rights that are held at every price have one with exercise 0. */
  private static Stream<Row> rows(PolicyJson policy, PolicyDateJson date) {
    List<ThresholdJson> thresholds = requireNonNullElse(date.thresholds(), List.of());
    if (!thresholds.isEmpty()) {
      return thresholds.stream()
          .map(threshold -> new Row(policy, date, null, HOLD, threshold, null));
    } else if (date.dispatch() != null) {
      return date.dispatch().stream().map(own -> new Row(policy, date, null, HOLD, null, own));
    } else if (date.states().isEmpty()) {
      return Stream.of(new Row(policy, date, null, HOLD, null, null));
    }
    return date.states().stream()
        .flatMap(
            state ->
                (state.regions().isEmpty() ? List.of(HOLD) : state.regions())
                    .stream()
                        .map(
                            region ->
                                new Row(policy, date, state.rightsLeft(), region, null, null)));
  }

  private static Column threshold(String name, Function<ThresholdJson, @Nullable Object> cell) {
    return new Column(name, row -> row.threshold() == null ? null : cell.apply(row.threshold()));
  }

  private static Column dispatch(String name, Function<DispatchJson, @Nullable Object> cell) {
    return new Column(name, row -> row.dispatch() == null ? null : cell.apply(row.dispatch()));
  }

  private static Column closing(String name, Function<LevelOutlookJson, @Nullable Object> cell) {
    return new Column(
        name, row -> row.date().level() == null ? null : cell.apply(row.date().level()));
  }

  private static @Nullable Double quantile(LevelOutlookJson level, double probability) {
    return level.quantiles().stream()
        .filter(quantile -> quantile.probability() == probability)
        .map(QuantileJson::value)
        .findFirst()
        .orElse(null);
  }

  /** Writes regions in words, as in "withdraw below 9.5, inject from 12 to 31". */
  private static String regions(ThresholdJson threshold) {
    return Stream.ofNullable(threshold.regions())
        .flatMap(List::stream)
        .map(region -> region.action() + range(region.low(), region.high()))
        .collect(Collectors.joining(", "));
  }

  private static String range(@Nullable Double low, @Nullable Double high) {
    if (low == null) {
      return high == null ? "" : " below " + high;
    }
    return high == null ? " above " + low : " from " + low + " to " + high;
  }

  /** A row for the mean, and one for each quantile. */
  public static Table<CashDistributionsJson> cash() {
    return new Table<>(
        List.of("statistic", "probability", "reference", "worstCase", "currency", "warnings"),
        cash ->
            Stream.concat(
                Stream.<List<?>>of(
                    Arrays.asList(
                        "mean",
                        null,
                        cash.reference().mean(),
                        cash.worstCase().mean(),
                        cash.currency(),
                        joined(cash.warnings()))),
                IntStream.range(0, cash.reference().quantiles().size())
                    .mapToObj(i -> quantileRow(cash, i))));
  }

  private static List<?> quantileRow(CashDistributionsJson cash, int index) {
    QuantileJson reference = cash.reference().quantiles().get(index);
    return Arrays.asList(
        "quantile",
        reference.probability(),
        reference.value(),
        cash.worstCase().quantiles().get(index).value(),
        cash.currency(),
        joined(cash.warnings()));
  }

  private static String joined(@Nullable List<String> warnings) {
    return warnings == null ? "" : String.join(" ", warnings);
  }
}
