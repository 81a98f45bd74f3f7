package io.snell.web.exercise;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;

/**
 * Evaluates a step of /coefficients from the words of the OpenAPI file, with none of Snell's code.
 */
final class JsonFit {
  private JsonFit() {}

  /** Returns the value of a store or a swing by volume at a level and the factors x. */
  static double valueAtLevel(JsonNode step, double level, double[] x) {
    JsonNode levels = step.required("levels");
    int right = 1;
    while (right < levels.required("nodes").size() - 1 && entry(levels, "nodes", right) < level) {
      right++;
    }
    double left = entry(levels, "nodes", right - 1);
    double share = (level - left) / (entry(levels, "nodes", right) - left);
    JsonNode weights = levels.required("weights");
    return (1 - share) * mixture(step, weights, right - 1, x)
        + share * mixture(step, weights, right, x);
  }

  /** Returns the value at a node or state, which has its own row if there are no weights. */
  static double mixture(JsonNode step, JsonNode weights, int row, double[] x) {
    if (weights.isEmpty()) {
      return value(step, row, x);
    }
    int rank = step.at("/terms/0/coefficients").size();
    return dot(
        weights.required(row),
        IntStream.range(0, rank).mapToDouble(component -> value(step, component, x)).toArray());
  }

  /** Returns one row of the term {@code value} at the factors x: a state's, or a component's. */
  static double value(JsonNode step, int row, double[] x) {
    double[] point =
        step.at("/basis/coordinates").valueStream().mapToDouble(c -> coordinate(c, x)).toArray();
    List<Double> functions = new ArrayList<>();
    for (JsonNode block : step.at("/basis/blocks")) {
      List<Double> products = List.of(1.0);
      for (JsonNode axis : block.required("axes")) {
        double[] along = splines(axis, dot(axis.required("weights"), point));
        products =
            products.stream().flatMap(p -> Arrays.stream(along).mapToObj(f -> p * f)).toList();
      }
      functions.addAll(products);
    }
    JsonNode term =
        step.required("terms")
            .valueStream()
            .filter(t -> t.required("name").asString().equals("value"))
            .findAny()
            .orElseThrow();
    return dot(
        term.required("coefficients").required(row),
        functions.stream().mapToDouble(f -> f).toArray());
  }

  private static double coordinate(JsonNode c, double[] x) {
    return switch (c.required("type").asString()) {
      case "linear" -> number(c, "offset") + dot(c.required("weights"), x);
      case "exponential" -> Math.exp(number(c, "offset") + dot(c.required("weights"), x));
      case "logSum" ->
          Math.log(
                  IntStream.range(0, x.length)
                      .mapToDouble(
                          i -> Math.exp(number(c, "power") * (x[i] + entry(c, "offsets", i))))
                      .sum())
              / number(c, "power");
      case "smoothExtreme" -> smoothExtreme(c, x);
      default -> throw new AssertionError(c);
    };
  }

  private static double smoothExtreme(JsonNode c, double[] x) {
    double sumTooLarge = -100 * Math.signum(entry(c, "widths", 0));
    double sumTooSmall = -sumTooLarge;
    for (int halving = 0; halving < 60; halving++) {
      double level = (sumTooLarge + sumTooSmall) / 2;
      double sum =
          IntStream.range(0, x.length)
              .mapToDouble(
                  i ->
                      Math.pow(
                          Math.max(
                              1 + (x[i] + entry(c, "offsets", i) - level) / entry(c, "widths", i),
                              0),
                          8))
              .sum();
      if (sum > 1) {
        sumTooLarge = level;
      } else {
        sumTooSmall = level;
      }
    }
    return sumTooLarge;
  }

  private static double[] splines(JsonNode axis, double u) {
    return axis.required("type").asString().equals("hats") ? hats(axis, u) : cubics(axis, u);
  }

  private static double[] hats(JsonNode axis, double u) {
    double[] values = new double[axis.required("knots").size()];
    int right = 1;
    while (right < values.length - 1 && entry(axis, "knots", right) < u) {
      right++;
    }
    double left = entry(axis, "knots", right - 1);
    values[right] = (u - left) / (entry(axis, "knots", right) - left);
    values[right - 1] = 1 - values[right];
    return values;
  }

  private static double[] cubics(JsonNode axis, double u) {
    int cells = axis.required("cells").asInt();
    double width = number(axis, "cellWidth");
    double growth = number(axis, "growth");
    double position = (u - number(axis, "low")) / width;
    double inside = Math.max(0, Math.min(position, cells));
    double distance = (position - inside) * width;
    double reach = growth == 0 ? distance : Math.expm1(growth * distance) / growth;
    double[] values = new double[cells + 3];
    for (int i = 0; i < values.length; i++) {
      double t = inside - i + 3;
      values[i] = spline(3, t) + reach * (spline(2, t) - spline(2, t - 1)) / width;
    }
    return values;
  }

  /** The Cox-de Boor recursion on the knots 0, 1, 2 and so on. */
  private static double spline(int degree, double t) {
    if (degree == 0) {
      return t >= 0 && t < 1 ? 1 : 0;
    }
    return (t * spline(degree - 1, t) + (degree + 1 - t) * spline(degree - 1, t - 1)) / degree;
  }

  private static double dot(JsonNode weights, double[] values) {
    assertThat(weights).hasSize(values.length);
    return IntStream.range(0, values.length)
        .mapToDouble(i -> weights.required(i).asDouble() * values[i])
        .sum();
  }

  private static double number(JsonNode node, String name) {
    return node.required(name).asDouble();
  }

  private static double entry(JsonNode node, String name, int index) {
    return node.required(name).required(index).asDouble();
  }
}
