package io.snell.history;

import io.snell.api.CalibrationRequestJson;
import io.snell.api.FaultJson;
import io.snell.history.file.Options;
import io.snell.history.quotes.CurveFile;
import io.snell.history.quotes.CurveHistory;
import io.snell.history.quotes.CurveList;
import io.snell.history.quotes.Expiries;
import io.snell.request.input.Refusal;
import io.snell.request.table.Table;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a calibration is told of past curves: by the fields of its body, or by files beside it.
 *
 * @param fields a body, of which only the fields about curves are read
 * @param expected whether the file in the place of a spot history is known to have the curves
 */
public record CurveInput(
    CalibrationRequestJson fields,
    @Nullable Table file,
    @Nullable Table expiriesFile,
    boolean expected) {
  /** Nothing is told. */
  public static final CurveInput NONE =
      new CurveInput(CalibrationRequestJson.builder().build(), null, null, false);

  /** Returns a body without the fields that are read here. */
  static CalibrationRequestJson without(CalibrationRequestJson body) {
    return body.toBuilder()
        .curves(null)
        .curvesCsv(null)
        .curvesColumn(null)
        .curvesWhere(null)
        .expiries(null)
        .expiriesCsv(null)
        .build();
  }

  /** Adds what a body tells. Its two options give way to those that are here. */
  CurveInput with(CalibrationRequestJson body) {
    String column = fields.curvesColumn();
    List<String> where = fields.curvesWhere();
    return new CurveInput(
        body.toBuilder()
            .curvesColumn(column == null ? body.curvesColumn() : column)
            .curvesWhere(where == null ? body.curvesWhere() : where)
            .build(),
        file,
        expiriesFile,
        expected);
  }

  boolean hasCurves() {
    return count(fields.curves(), fields.curvesCsv(), file) > 0;
  }

  /** Whether curves were announced, if only by expiries or by options of theirs. */
  boolean expectsCurves() {
    return expected
        || count(fields.expiries(), fields.expiriesCsv(), expiriesFile) > 0
        || count(fields.curvesColumn(), fields.curvesWhere()) > 0;
  }

  private static long count(@Nullable Object... given) {
    return Stream.of(given).filter(Objects::nonNull).count();
  }

  /**
   * Reads the curves that are given here, or throws a {@link Refusal}.
   *
   * @param alone whether there is no spot history
   */
  public CurveHistory read(Options options, boolean alone) {
    if (count(fields.curves(), fields.curvesCsv(), file) > 1) {
      throw Refusal.field("/curves", "Give either curves or curvesCsv, not both.");
    }
    Options own = options.forCurves(fields, alone);
    if (fields.curves() != null) {
      return CurveList.read(fields.curves(), expiries(options), own);
    }
    String text = fields.curvesCsv();
    Table table = text == null ? Objects.requireNonNull(file) : Table.of(text, "/curvesCsv");
    return CurveFile.read(table, "/curvesCsv", expiries(options), own);
  }

  /** Reads curves that were sent in the place of a spot history. */
  CurveHistory readFrom(Table table, String pointer, Options options) {
    return CurveFile.read(table, pointer, expiries(options), options.forCurves(fields, true));
  }

  /** Whether a table that was sent in the place of a spot history clearly has curves. */
  boolean findsCurvesIn(Table table, Options options) {
    return mayHaveCurves(options) && CurveFile.hasCurves(table, options.forCurves(fields, true));
  }

  /**
   * Adds to the question which series to fit that a strip of nearby months could be fitted whole.
   */
  Refusal withHint(Refusal notOneSeries, Table table, Options options) {
    FaultJson fault = notOneSeries.faults().get(0);
    for (String option : List.of("column", "where")) {
      if ((option.equals(fault.parameter()) || ("/" + option).equals(fault.pointer()))
          && mayHaveCurves(options)
          && CurveFile.hasNearbyMonths(table, options.forCurves(fields, true))) {
        return options.refusal(
            option,
            fault.detail()
                + "\nOr, if these are nearby months, give expiries to fit them as curves.");
      }
    }
    return notOneSeries;
  }

  private static boolean mayHaveCurves(Options options) {
    return !options.isLognormal();
  }

  private @Nullable Expiries expiries(Options options) {
    if (count(fields.expiries(), fields.expiriesCsv(), expiriesFile) > 1) {
      throw Refusal.field("/expiries", "Give either expiries or expiriesCsv, not both.");
    } else if (fields.expiries() != null) {
      return Expiries.of(fields.expiries());
    }
    String text = fields.expiriesCsv();
    Table table = text == null ? expiriesFile : Table.of(text, "/expiriesCsv");
    return table == null ? null : Expiries.of(table, options);
  }
}
