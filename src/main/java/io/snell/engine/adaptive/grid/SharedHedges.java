package io.snell.engine.adaptive.grid;

import io.snell.engine.Side;
import io.snell.engine.adaptive.martingale.Hedge;
import io.snell.engine.adaptive.martingale.Loadings;
import io.snell.engine.adaptive.martingale.Setting;
import io.snell.engine.math.Lanes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/**
 * The hedges of a low-rank fit's components in one step, from which each node's is mixed.
 *
 * <p>The increment and the mean exposures are linear in a node's weights. Its energies are
 * quadratic forms in them, whose entries are the inner products of the components' terms. So every
 * node gets the exact moments of its own increment, and its compensator holds whatever the weights
 * are.
 */
final class SharedHedges {
  /** The rows of one quantity: by component, or by pair of components. */
  private static final class Rows {
    private double[][] rows = {};

    double[] at(int index, int capacity) {
      if (index >= rows.length) {
        int known = rows.length;
        rows = Arrays.copyOf(rows, index + 1);
        for (int i = known; i <= index; i++) {
          rows[i] = new double[capacity];
        }
      }
      return rows[index];
    }
  }

  private final Setting setting;
  private final int capacity;
  private boolean needsDrifts;
  private boolean needsIntensities;
  private final List<Hedge> components = new ArrayList<>();
  private final List<double[][]> terms = new ArrayList<>();
  private final double[][] image;
  private final Rows[] brownian;
  private final Rows[] poisson;
  private int brownianForms;
  private int poissonForms;
  private double[][] sources = {};
  private double[] weights = {};
  private double[] pairs = {};

  SharedHedges(Setting setting, int termCount, int capacity) {
    this.setting = setting;
    this.capacity = capacity;
    boolean buyer = setting.problem().side() == Side.BUYER;
    needsDrifts = setting.driftIsUncertain() && (buyer || setting.set().drift().readsMeans());
    needsIntensities =
        setting.intensityIsUncertain() && (buyer || setting.set().intensity().readsMeans());
    image = new double[termCount][capacity];
    brownian = new Rows[setting.model().brownianDrivers()];
    poisson = new Rows[setting.model().jumps().size()];
    Arrays.setAll(brownian, j -> new Rows());
    Arrays.setAll(poisson, k -> new Rows());
  }

  void includeMeans() {
    needsDrifts = setting.driftIsUncertain();
    needsIntensities = setting.intensityIsUncertain();
  }

  /** Returns the hedge into which a component is to be written, in the order of the components. */
  Hedge component(int r) {
    if (r == components.size()) {
      components.add(Hedge.allocate(setting.model(), capacity));
      terms.add(new double[image.length][capacity]);
      sources = new double[r + 1][];
      weights = new double[r + 1];
      pairs = new double[(r + 1) * (r + 2) / 2];
    }
    return components.get(r);
  }

  /** Notes a component's terms, and their inner products with those of the earlier components. */
  void record(int r, double[][] own, StepMoments moments, int lanes) {
    brownianForms = moments.brownian().length;
    poissonForms = moments.poisson().length;
    for (int t = 0; brownianForms + poissonForms > 0 && t < own.length; t++) {
      System.arraycopy(own[t], 0, terms.get(r)[t], 0, lanes);
    }
    for (int j = 0; j < brownianForms; j++) {
      multiply(r, moments.brownian()[j], brownian[j], lanes);
    }
    for (int k = 0; k < poissonForms; k++) {
      multiply(r, moments.poisson()[k], poisson[k], lanes);
    }
  }

  private void multiply(int r, double[][] form, Rows products, int lanes) {
    Lanes.transform(image, form, terms.get(r), lanes);
    for (int s = 0; s <= r; s++) {
      Lanes.dot(products.at(r * (r + 1) / 2 + s, capacity), image, terms.get(s), lanes);
    }
  }

  /** Writes a node's hedge. The means are left out where its compensator will not read them. */
  void mix(Loadings loadings, int node, Hedge hedge, int lanes) {
    int rank = loadings.rank();
    loadings.at(node, 0, weights);
    mix(hedge.diffusion(), Hedge::diffusion, rank, lanes);
    for (int k = 0; k < poisson.length; k++) {
      int driver = k;
      mix(hedge.perJump()[k], own -> own.perJump()[driver], rank, lanes);
      if (needsIntensities) {
        mix(hedge.poisson().mean()[k], own -> own.poisson().mean()[driver], rank, lanes);
      }
    }
    for (int j = 0; needsDrifts && j < brownian.length; j++) {
      int driver = j;
      mix(hedge.brownian().mean()[j], own -> own.brownian().mean()[driver], rank, lanes);
    }
    int count = 0;
    for (int r = 0; brownianForms + poissonForms > 0 && r < rank; r++) {
      for (int s = 0; s <= r; s++) {
        pairs[count++] = (r == s ? 1 : 2) * weights[r] * weights[s];
      }
    }
    for (int j = 0; j < brownianForms; j++) {
      Lanes.mix(hedge.brownian().energy()[j], pairs, brownian[j].rows, count, lanes);
    }
    for (int k = 0; k < poissonForms; k++) {
      Lanes.mix(hedge.poisson().energy()[k], pairs, poisson[k].rows, count, lanes);
    }
  }

  private void mix(double[] target, Function<Hedge, double[]> row, int rank, int lanes) {
    for (int r = 0; r < rank; r++) {
      sources[r] = row.apply(components.get(r));
    }
    Lanes.mix(target, weights, sources, rank, lanes);
  }
}
