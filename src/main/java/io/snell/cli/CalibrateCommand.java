package io.snell.cli;

import io.snell.api.CalibrationJson;
import io.snell.api.CalibrationRequestJson;
import io.snell.history.Calibrator;
import io.snell.history.CurveInput;
import io.snell.history.file.FileLimits;
import io.snell.request.input.Json;
import io.snell.request.table.Table;
import io.snell.request.text.Encodings;
import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Stack;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** Prints what the calibration route would answer. Its options stay text, for the same checks. */
@Command(
    name = "calibrate",
    description = "Fit a model and its ambiguity to a price history, past curves or both.",
    sortOptions = false,
    abbreviateSynopsis = true,
    modelTransformer = CalibrateCommand.RouteOptions.class,
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:A model was fitted.",
      "1:The file could not be read.",
      "2:The history or an option was refused."
    })
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
final class CalibrateCommand implements Callable<Integer> {
  private static final String SWITCH = "true|false";
  private static final Pattern JSON_OBJECT = Pattern.compile("[\\s\\uFEFF]*\\{");

  /** An option of the route, which is written --timeZone or --time-zone here. */
  private record RouteOption(String name, String label, String description) {
    String[] flags() {
      String hyphenated = name.replaceAll("([A-Z])", "-$1").toLowerCase(Locale.ROOT);
      return Stream.of("--" + hyphenated, "--" + name).distinct().toArray(String[]::new);
    }
  }

  private static final List<RouteOption> OPTIONS =
      List.of(
          new RouteOption("model", "NAME", "meanReverting (default) or lognormal."),
          new RouteOption("factors", "N", "1, 2 or, with curves, 3. By default, chosen by BIC."),
          new RouteOption("spikes", SWITCH, "Fit spikes or jumps. By default, chosen."),
          new RouteOption("seasonal", SWITCH, "Fit a volatility by month. By default, chosen."),
          new RouteOption("scale", "NAME", "log (default) or arithmetic."),
          new RouteOption("column", "HEADING", "The prices. Repeat it for several."),
          new RouteOption("name", "NAMES", "Of several prices, such as power,fuel,carbon."),
          new RouteOption("scales", "NAMES", "Of several prices, such as arithmetic,log,log."),
          new RouteOption("dateColumn", "HEADING", "The dates. By default, the first such."),
          new RouteOption("where", "HEADING=VALUE", "Use only these rows. It may be repeated."),
          new RouteOption("sheet", "NAME", "Of a workbook. By default, the one with prices."),
          new RouteOption("from", "DATE", "The first day to use."),
          new RouteOption("to", "DATE", "The last day to use."),
          new RouteOption("timeZone", "ZONE", "Of local times, such as Europe/Berlin."),
          new RouteOption("stamps", "start|end", "What a time of day marks. By default, detected."),
          new RouteOption("standardErrors", "Z", "The size of the ambiguity; 1 by default."),
          new RouteOption("dateOrder", "ORDER", "dayFirst, monthFirst or yearFirst."),
          new RouteOption("decimalMark", "MARK", "point or comma."),
          new RouteOption("series", SWITCH, "Also print the prices that were used."));

  /** Adds the route's options to the command. */
  static final class RouteOptions implements IModelTransformer {
    @Override
    public CommandSpec transform(CommandSpec command) {
      for (RouteOption option : OPTIONS) {
        OptionSpec.Builder added =
            OptionSpec.builder(option.flags())
                .paramLabel(option.label())
                .description(option.description())
                .type(String[].class);
        if (option.label().equals(SWITCH)) {
          added.preprocessor((rest, parent, flag, info) -> supplyTrue(rest, info));
        }
        command.addOption(added.build());
      }
      return command;
    }

    /** Lets a switch stand alone, without taking the file's name for its value. */
    @SuppressWarnings("JdkObsolete") // Picocli keeps the arguments in a Stack.
    private static boolean supplyTrue(Stack<String> rest, Map<String, Object> info) {
      boolean attached = "=".equals(info.get("separator"));
      if (!attached && (rest.isEmpty() || !rest.peek().matches("(?i)" + SWITCH))) {
        rest.push("true");
      }
      return false;
    }
  }

  @ParentCommand SnellCommand snell;
  @Spec CommandSpec spec;

  @Parameters(
      paramLabel = "FILE",
      arity = "0..1",
      description = "CSV, a workbook or JSON; - is standard input.")
  @Nullable String file;

  @Option(names = "--curves", paramLabel = "FILE", description = "Past forward curves.")
  @Nullable String curves;

  @Option(names = "--expiries", paramLabel = "FILE", description = "Periods and last trade dates.")
  @Nullable String expiries;

  @Option(
      names = {"--curves-column", "--curvesColumn"},
      paramLabel = "HEADING",
      description = "The prices in the curves.")
  @Nullable String curvesColumn;

  @Option(
      names = {"--curves-where", "--curvesWhere"},
      paramLabel = "HEADING=VALUE",
      description = "Use only these rows of the curves.")
  @Nullable List<String> curvesWhere;

  @Override
  public Integer call() throws IOException {
    Map<String, List<String>> options = new LinkedHashMap<>();
    for (RouteOption option : OPTIONS) {
      String[] values = spec.findOption("--" + option.name()).getValue();
      if (values != null) {
        options.put(option.name(), List.of(values));
      }
    }
    if (file == null && curves == null) {
      throw new ParameterException(spec.commandLine(), "Missing required parameter: 'FILE'");
    }
    // Curves alone are read as the one file, so that a workbook's sheet can be named.
    byte[] history = read(new Input(file == null ? Objects.requireNonNull(curves) : file));
    CurveInput beside =
        new CurveInput(
            CalibrationRequestJson.builder()
                .curvesColumn(curvesColumn)
                .curvesWhere(curvesWhere)
                .build(),
            file == null ? null : table(curves),
            table(expiries),
            file == null);
    String start =
        new String(history, 0, Math.min(history.length, 256), Encodings.of(history, null));
    CalibrationJson answer =
        JSON_OBJECT.matcher(start).lookingAt()
            ? Calibrator.ofJson(history, null, options, beside)
            : Calibrator.ofFile(history, null, options, beside);
    snell
        .terminal()
        .out()
        .println(Json.MAPPER.writerWithDefaultPrettyPrinter().writeValueAsString(answer));
    return SnellCommand.SUCCEEDED;
  }

  private @Nullable Table table(@Nullable String name) throws IOException {
    return name == null ? null : Table.of(read(new Input(name)), null, null);
  }

  private byte[] read(Input input) throws IOException {
    try (InputStream source = input.open(snell.terminal())) {
      return FileLimits.bytes(source);
    } catch (IOException e) {
      throw new IOException(input.name() + ": " + e.getMessage(), e);
    }
  }
}
