package io.snell.reference;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;

/** A request's ambiguity set and side, for one Brownian driver and any number of jumps. */
final class Rivals {
  /** 1 for the seller, whose worst model is the dearest, and −1 for the buyer. */
  final int sign;

  /** The drifts lie within {@link #driftRadius} of this. */
  final double driftCentre;

  final double driftRadius;
  private final boolean ball;
  private final double intensityRadius;

  /** The listed intensities by scenario and jump, or else the reference ones alone. */
  private final double[][] intensities;

  Rivals(JsonNode request, List<Jump> jumps) {
    JsonNode set = request.path("ambiguity");
    sign = request.path("side").asString("seller").equals("seller") ? 1 : -1;
    ball = set.path("type").asString("none").equals("ball");
    DoubleSummaryStatistics drifts =
        set.path("drifts").valueStream().mapToDouble(q -> q.get(0).asDouble()).summaryStatistics();
    boolean listed = drifts.getCount() > 0;
    driftCentre = listed ? (drifts.getMax() + drifts.getMin()) / 2 : 0;
    driftRadius = listed ? drifts.getMax() - driftCentre : set.path("drift").asDouble(0);
    intensityRadius = set.path("intensity").asDouble(0);
    intensities =
        set.path("intensities").isEmpty()
            ? new double[][] {jumps.stream().mapToDouble(Jump::intensity).toArray()}
            : set.get("intensities")
                .valueStream()
                .map(row -> row.valueStream().mapToDouble(JsonNode::asDouble).toArray())
                .toArray(double[][]::new);
  }

  double largestDrift() {
    return Math.abs(driftCentre) + driftRadius;
  }

  double largestIntensity(int jump) {
    return intensityRadius
        + Arrays.stream(intensities).mapToDouble(row -> row[jump]).max().orElseThrow();
  }

  double largestTotalIntensity() {
    return IntStream.range(0, intensities[0].length).mapToDouble(this::largestIntensity).sum();
  }

  /** Returns the worst Σ intensity × effect at a node, given the effects by jump and node. */
  double jumpRate(double[][] effects, int node) {
    double worst = Double.NEGATIVE_INFINITY;
    for (double[] scenario : intensities) {
      double rate = 0;
      for (int k = 0; k < effects.length; k++) {
        rate += scenario[k] * effects[k][node];
      }
      worst = Math.max(worst, sign * rate);
    }
    double norm = 0;
    for (double[] effect : effects) {
      norm += ball ? effect[node] * effect[node] : Math.abs(effect[node]);
    }
    return sign * (worst + intensityRadius * (ball ? Math.sqrt(norm) : norm));
  }
}
