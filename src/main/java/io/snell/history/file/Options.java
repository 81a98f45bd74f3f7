package io.snell.history.file;

import io.snell.api.CalibrationRequestJson;
import io.snell.api.FaultJson;
import io.snell.api.FittedModelJson;
import io.snell.api.FittedScaleJson;
import io.snell.api.StampsJson;
import io.snell.engine.market.Scale;
import io.snell.request.dated.Purpose;
import io.snell.request.dated.Wishes;
import io.snell.request.input.BodyReader;
import io.snell.request.input.Faults;
import io.snell.request.input.Json;
import io.snell.request.input.Refusal;
import io.snell.request.input.Spelling;
import io.snell.request.text.DateOrder;
import io.snell.request.text.DecimalMark;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The options of a calibration, from its query or command line and from its JSON body. */
public final class Options {
  private static final BodyReader<CalibrationRequestJson> READER =
      new BodyReader<>(CalibrationRequestJson.class, (request, faults) -> {});

  private static final List<String> NAMES =
      List.of(
          "model",
          "factors",
          "spikes",
          "seasonal",
          "scale",
          "column",
          "dateColumn",
          "from",
          "to",
          "timeZone",
          "standardErrors",
          "dateOrder",
          "decimalMark",
          "series",
          "where",
          "stamps",
          "sheet",
          "name",
          "scales");

  private static final Set<String> REPEATABLE = Set.of("column", "where", "name", "scales");

  /** These have a value for each of several prices, so a single one is a list between commas. */
  private static final Set<String> FOR_EACH_PRICE = Set.of("name", "scales");

  private final CalibrationRequestJson given;

  /** Whether a fault in an option is reported at a parameter, and not at a field of the body. */
  private final Predicate<String> isParameter;

  /** The pointer to the object that has the options; null if they are a calibration's own. */
  private final @Nullable String within;

  /** Only a workbook has sheets, and it is never sent as JSON, so this is no field of a body. */
  private final @Nullable String sheet;

  private final @Nullable ZoneId zone;

  /** The options that the user knows by another name, as {@code column} is {@code curvesColumn}. */
  private final Map<String, String> aliases;

  /** Whether these are for one of several files, which share dateOrder and decimalMark. */
  private final boolean isShared;

  private Options(
      CalibrationRequestJson given,
      Predicate<String> isParameter,
      @Nullable String within,
      @Nullable String sheet) {
    this(given, isParameter, within, sheet, Map.of(), false);
  }

  private Options(
      CalibrationRequestJson given,
      Predicate<String> isParameter,
      @Nullable String within,
      @Nullable String sheet,
      Map<String, String> aliases,
      boolean isShared) {
    this.aliases = aliases;
    this.isShared = isShared;
    this.given = given;
    this.within = within;
    this.sheet = sheet;
    this.isParameter = isParameter;
    zone = given.timeZone() == null ? null : zone(given.timeZone());
    LocalDate from = given.from();
    LocalDate to = given.to();
    if (from != null && to != null && to.isBefore(from)) {
      throw refusal("to", "Is " + to + ", which is before from, " + from + ".");
    } else if (isLognormal() && given.factors() != null && given.factors() != 1) {
      throw refusal("factors", "A lognormal model has one factor for each asset. Leave it out.");
    } else if (isLognormal() && scale() == Scale.ARITHMETIC) {
      throw refusal("scale", "A lognormal model is on the log scale. Use the model meanReverting.");
    }
  }

  /**
   * Reads and checks the options.
   *
   * @param body null if the history is a file
   */
  public static Options of(
      Map<String, List<String>> parameters, @Nullable CalibrationRequestJson body) {
    ObjectNode all =
        body == null
            ? Json.MAPPER.createObjectNode()
            : Json.MAPPER.valueToTree(body.toBuilder().history(null).csv(null).build());
    Set<String> inBody = Set.copyOf(all.propertyNames());
    parameters.forEach((name, values) -> add(all, name, values));
    JsonNode sheet = all.remove("sheet");
    if (sheet != null && body != null) {
      throw Refusal.parameter("sheet", "Is for a workbook, but the body is JSON. Leave it out.");
    }
    return new Options(
        read(all),
        name -> body == null || (all.has(name) && !inBody.contains(name)),
        null,
        sheet == null ? null : sheet.asString());
  }

  /**
   * Takes the options for reading prices to which no model is fitted. There may then be few of
   * them, and of any sign.
   *
   * @param within the pointer to the object that has the options and the prices
   */
  public static Options ofPrices(CalibrationRequestJson given, String within) {
    return new Options(given, name -> false, within, null);
  }

  /**
   * Returns the options by which curves are read.
   *
   * @param own has the options that are only for curves
   * @param alone whether there is no spot history, whose options the curves may then use
   */
  public Options forCurves(CalibrationRequestJson own, boolean alone) {
    List<String> columns = alone ? wishes().columns() : List.of();
    List<String> where = alone ? wishes().where() : List.of();
    List<String> ownWhere = Objects.requireNonNullElse(own.curvesWhere(), List.of());
    String ownColumn = own.curvesColumn();
    if (columns.size() + (ownColumn == null ? 0 : 1) > 1) {
      throw refusal("column", "Curves have one price. Give one column or curvesColumn.");
    } else if (!where.isEmpty() && !ownWhere.isEmpty()) {
      throw refusal("where", "Give either where or curvesWhere, not both.");
    }
    return new Options(
        given.toBuilder()
            .column(ownColumn == null ? columns : List.of(ownColumn))
            .where(ownWhere.isEmpty() ? where : ownWhere)
            .dateColumn(alone ? given.dateColumn() : null)
            .build(),
        isParameter,
        within,
        sheet,
        Map.of(
            "column", alone && ownColumn == null ? "column" : "curvesColumn",
            "where", alone && ownWhere.isEmpty() ? "where" : "curvesWhere"),
        !alone);
  }

  /** Returns the options by which one of several prices is fitted. */
  Options onScale(FittedScaleJson scale) {
    return new Options(
        given.toBuilder().scale(scale).build(),
        isParameter,
        within,
        sheet,
        given.scales() == null ? Map.of() : Map.of("scale", "scales"),
        false);
  }

  private static void add(ObjectNode all, String name, List<String> written) {
    List<String> values = written.stream().filter(value -> !value.isBlank()).toList();
    if (!NAMES.contains(name)) {
      String hint =
          Spelling.nearest(name, NAMES)
              .map(meant -> "Did you mean \"" + meant + "\"?")
              .orElse("The options are " + String.join(", ", NAMES) + ".");
      throw Refusal.parameter(Faults.brief(name), "There is no such option. " + hint);
    } else if (values.isEmpty()) {
      return;
    } else if (all.has(name) || (values.size() > 1 && !REPEATABLE.contains(name))) {
      throw Refusal.parameter(name, "Is given twice. Keep one.");
    } else if (values.size() == 1 && FOR_EACH_PRICE.contains(name)) {
      values = List.of(values.get(0).split(",", -1));
    }
    all.set(name, Json.MAPPER.valueToTree(REPEATABLE.contains(name) ? values : values.get(0)));
  }

  /** The body was checked already, so a fault here is a parameter's. */
  private static CalibrationRequestJson read(ObjectNode all) {
    try {
      return READER.read(Json.MAPPER.writeValueAsBytes(all), null);
    } catch (Refusal refusal) {
      FaultJson fault = refusal.faults().get(0);
      String name = Objects.toString(fault.pointer(), "").replaceFirst("^/([^/]*).*", "$1");
      throw Refusal.parameter(name, fault.detail());
    }
  }

  private ZoneId zone(String name) {
    return ZoneId.getAvailableZoneIds().stream()
        .filter(id -> id.equalsIgnoreCase(name.strip().replace(' ', '_')))
        .findFirst()
        .map(ZoneId::of)
        .orElseThrow(
            () ->
                refusal(
                    "timeZone",
                    "Must be an IANA name such as Europe/Berlin, but is \"%s\"."
                        .formatted(Faults.brief(name))));
  }

  /** Returns the options as given, with null for those left out. */
  public CalibrationRequestJson given() {
    return given;
  }

  public boolean isLognormal() {
    return given.model() == FittedModelJson.LOGNORMAL;
  }

  public Scale scale() {
    return given.scale() == FittedScaleJson.ARITHMETIC ? Scale.ARITHMETIC : Scale.LOG;
  }

  /** Returns the name or the number of a workbook's sheet, or null if none was given. */
  public @Nullable String sheet() {
    return sheet;
  }

  public boolean isForFit() {
    return within == null;
  }

  boolean isShared() {
    return isShared;
  }

  /**
   * Returns what the options say about a file's form. An order or a mark that may be meant for
   * another file is left out, and only settles a doubt.
   */
  public Wishes wishes() {
    return new Wishes(
        Purpose.HISTORY,
        Objects.requireNonNullElse(given.column(), List.of()),
        given.dateColumn(),
        Objects.requireNonNullElse(given.where(), List.of()),
        zone,
        given.dateOrder() == null || isShared ? null : DateOrder.valueOf(given.dateOrder().name()),
        given.decimalMark() == null || isShared
            ? null
            : DecimalMark.valueOf(given.decimalMark().name()),
        given.stamps() == null ? null : given.stamps() == StampsJson.END,
        null);
  }

  String pointer(String field) {
    return Objects.toString(within, "") + "/" + field;
  }

  public boolean isInWindow(LocalDate day) {
    return (given.from() == null || !day.isBefore(given.from()))
        && (given.to() == null || !day.isAfter(given.to()));
  }

  /** Returns the name by which the user gives an option. */
  public String name(String option) {
    return aliases.getOrDefault(option, option);
  }

  /** Returns the refusal of an option, which points at where it was or should be given. */
  public Refusal refusal(String option, String detail) {
    String name = name(option);
    return isParameter.test(name)
        ? Refusal.parameter(name, detail)
        : Refusal.field(pointer(name), detail);
  }
}
