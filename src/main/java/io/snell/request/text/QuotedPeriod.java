package io.snell.request.text;

import io.snell.api.LoadBlockJson;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A delivery period and the block of its hours, as in {@code Peak Feb-27} or {@code Cal-27 Base}.
 */
public record QuotedPeriod(DeliveryPeriod days, LoadBlockJson block) {
  private static final Pattern BLOCK =
      Pattern.compile(
          "[-_/,( ]{0,3}(?<!\\p{L})(?:(?<base>base)|(?<off>off[-_ ]?)?(?:on[-_ ]?)?(?:peak|pk))"
              + "(?:[-_ ]?load|s)?(?!\\p{L})[-_/,:) ]{0,3}");

  /** These make another block of a peak, with hours of its own. */
  private static final Pattern OTHER_BLOCK =
      Pattern.compile("\\b(?:super|ext|extended|morning|evening|solar|sun|non|semi)\\b");

  /** Reads a name that has one meaning. One that names no block is base. */
  public static Optional<QuotedPeriod> read(String text) {
    return read(text, Periods::read);
  }

  /** Reads a name, taking the numbers of any date in it in the given order. */
  public static Optional<QuotedPeriod> read(String text, DateOrder order) {
    return read(text, rest -> Periods.read(rest, order));
  }

  private static Optional<QuotedPeriod> read(
      String text, Function<String, Optional<DeliveryPeriod>> periods) {
    Optional<DeliveryPeriod> whole = periods.apply(text);
    if (whole.isPresent()) {
      return whole.map(days -> new QuotedPeriod(days, LoadBlockJson.BASE));
    }
    return blockIn(text)
        .flatMap(
            block ->
                periods
                    .apply(BLOCK.matcher(Words.plain(text)).replaceFirst(" "))
                    .map(days -> new QuotedPeriod(days, block)));
  }

  /** Returns the block that a text names, such as the heading "Peak (EUR/MWh)", if it names one. */
  public static Optional<LoadBlockJson> blockIn(String text) {
    String plain = text.length() > Words.LONGEST ? "" : Words.plain(text);
    Matcher word = BLOCK.matcher(plain);
    if (!word.find() || OTHER_BLOCK.matcher(plain).find()) {
      return Optional.empty();
    }
    LoadBlockJson peakOrNot =
        word.group("off") == null ? LoadBlockJson.PEAK : LoadBlockJson.OFF_PEAK;
    LoadBlockJson block = word.group("base") == null ? peakOrNot : LoadBlockJson.BASE;
    return word.find() ? Optional.empty() : Optional.of(block);
  }

  /** Writes the usual name, which {@link #read(String)} reads back. Base goes without saying. */
  @Override
  public String toString() {
    return switch (block) {
      case BASE -> days.toString();
      case PEAK -> "Peak " + days;
      case OFF_PEAK -> "Off-Peak " + days;
    };
  }
}
