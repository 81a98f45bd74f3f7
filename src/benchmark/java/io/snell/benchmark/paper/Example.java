package io.snell.benchmark.paper;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.snell.engine.Problems;
import io.snell.engine.ambiguity.Ambiguity;
import io.snell.engine.ambiguity.Side;
import io.snell.engine.market.Anchor;
import io.snell.engine.market.JumpSize;
import io.snell.engine.market.Lognormal;
import io.snell.engine.market.Market;
import io.snell.engine.market.MeanReverting;
import io.snell.engine.market.RateCurve;
import io.snell.engine.market.Scale;
import io.snell.engine.market.Underlying;
import io.snell.engine.math.Matrices;
import io.snell.engine.problem.Problem;
import io.snell.engine.product.Contract;
import io.snell.engine.product.Payoff;
import io.snell.engine.product.rights.Rights;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;

/**
 * One row of the paper's tables: a problem, and the figures printed for it.
 *
 * @param inverseDrift 1 / δ₁, infinite for a drift that is certain
 * @param intensity δ₂
 */
public record Example(
    int table,
    Product product,
    double spot,
    double jump,
    boolean box,
    double inverseDrift,
    double intensity,
    int rights,
    Figures printed) {

  /** The paper's contracts. */
  public enum Product {
    CALL,
    PUT,
    MAX_CALL,
    SWING
  }

  /** Reads every row, in the paper's order. */
  public static List<Example> all() throws IOException {
    CSVFormat format = CSVFormat.DEFAULT.builder().setCommentMarker('#').setHeader().get();
    try (Reader reader =
        new InputStreamReader(
            requireNonNull(Example.class.getResourceAsStream("/paper/tables.csv")), UTF_8)) {
      return format.parse(reader).stream().map(Example::of).toList();
    }
  }

  private static Example of(CSVRecord row) {
    return new Example(
        Integer.parseInt(row.get("table")),
        Product.valueOf(row.get("product").toUpperCase(Locale.ROOT).replace('-', '_')),
        Double.parseDouble(row.get("spot")),
        Double.parseDouble(row.get("jump")),
        row.get("set").equals("box"),
        Double.parseDouble(row.get("inverseDrift")),
        Double.parseDouble(row.get("intensity")),
        Integer.parseInt(row.get("rights")),
        new Figures(
            Figures.withError(row.get("plain"), row.get("plainError")),
            Figures.withError(row.get("lower"), row.get("lowerError")),
            row.get("approximate"),
            row.get("tracking"),
            row.get("upper"),
            Figures.withError(row.get("maximum"), row.get("maximumError"))));
  }

  public boolean isSwing() {
    return product == Product.SWING;
  }

  public Problem problem() {
    int intervals = isSwing() ? 20 : 10;
    double maturity = isSwing() ? 5 : 3;
    Contract contract =
        Problems.contract(
            new Payoff.Struck(
                product == Product.PUT ? Payoff.Shape.PUT : Payoff.Shape.CALL,
                new double[] {isSwing() ? 10 : 100}),
            product == Product.MAX_CALL ? Underlying.MAX : Underlying.SINGLE,
            IntStream.rangeClosed(0, intervals)
                .mapToDouble(date -> maturity * date / intervals)
                .toArray(),
            Rights.of(rights),
            1);
    Ambiguity ambiguity =
        box
            ? new Ambiguity.Box(1 / inverseDrift, intensity)
            : new Ambiguity.Ball(1 / inverseDrift, intensity);
    return new Problem(model(), contract, ambiguity, Side.SELLER);
  }

  private Market model() {
    if (isSwing()) {
      return new MeanReverting(
          RateCurve.flat(0),
          List.of(Problems.factor(10, 0.25)),
          Matrices.identity(1),
          jump == 0 ? List.of() : List.of(new MeanReverting.Spike(50, 1, new JumpSize.Fixed(jump))),
          new Anchor.Spot(spot),
          Scale.LOG);
    }
    int assets = product == Product.MAX_CALL ? 2 : 1;
    Lognormal.Asset asset = Problems.asset(spot, 0.2, product == Product.PUT ? 0 : 0.1);
    return new Lognormal(
        RateCurve.flat(0.05),
        Collections.nCopies(assets, asset),
        Matrices.identity(assets),
        List.of());
  }

  /** Returns the heading of the row's table. */
  String title() {
    String subject =
        switch (product) {
          case CALL -> "call, spot " + plain(spot);
          case PUT -> "put, spot " + plain(spot);
          case MAX_CALL -> "call on the maximum of two assets, box";
          case SWING ->
              "swing, jump size %s, δ₁ = %s, δ₂ = %s"
                  .formatted(plain(jump), plain(1 / inverseDrift), plain(intensity));
        };
    return "Table " + table + ": " + subject;
  }

  /** Returns what tells the row from the others of its table. */
  public String label() {
    if (isSwing()) {
      return Integer.toString(rights);
    }
    String drift = Double.isInfinite(inverseDrift) ? "∞" : plain(inverseDrift);
    return product == Product.MAX_CALL && !box ? drift + ", ball" : drift;
  }

  private static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }
}
