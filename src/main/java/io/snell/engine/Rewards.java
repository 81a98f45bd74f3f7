package io.snell.engine;

import io.snell.engine.contract.Contract;
import io.snell.engine.math.Lanes;
import io.snell.engine.math.Matrices;
import io.snell.engine.model.MarketModel;
import io.snell.engine.model.Scale;
import java.util.Arrays;

/** What one exercise pays, in today's money and for the whole quantity, given the factors. */
public final class Rewards {
  private final Contract contract;
  private final Scale scale;
  private final double[][] levels;
  private final double[][][] exposures;
  private final double[] weights;
  private final double[] feeWeights;

  public Rewards(Problem problem) {
    contract = problem.contract();
    MarketModel model = problem.model();
    scale = model.scale();
    levels = Arrays.stream(contract.times()).mapToObj(model::levels).toArray(double[][]::new);
    exposures =
        Arrays.stream(contract.times()).mapToObj(model::exposure).toArray(double[][][]::new);
    weights = discounted(model, contract.paymentTimes());
    feeWeights = discounted(model, contract.times());
  }

  private double[] discounted(MarketModel model, double[] times) {
    return Arrays.stream(times).map(t -> contract.quantity() * model.rates().discount(t)).toArray();
  }

  /** Returns the number of prices, which is the length of the scratch arrays below. */
  public int assets() {
    return levels[0].length;
  }

  /** Returns the deterministic part of each (log) price on a date. */
  public double[] levels(int date) {
    return levels[date];
  }

  /** Returns, by asset and factor, the factor's weight in the (log) price on a date. */
  public double[][] exposure(int date) {
    return exposures[date];
  }

  /** Returns the discount factor of a date's payoff times the contract's quantity. */
  public double weight(int date) {
    return weights[date];
  }

  /** Returns the same for a fee, a penalty or an end value, which is due on the date itself. */
  public double feeWeight(int date) {
    return feeWeights[date];
  }

  /** Returns the reward of one exercise, and leaves each asset's price in {@code prices}. */
  public double at(int date, double[] factors, double[] prices) {
    for (int asset = 0; asset < prices.length; asset++) {
      prices[asset] =
          scale.toPrice(levels[date][asset] + Matrices.dot(exposures[date][asset], factors));
    }
    return atPrice(date, contract.underlying().of(prices));
  }

  /**
   * Does the same for a block of paths.
   *
   * @param factors by factor and lane
   * @param prices by lane and asset
   */
  public void at(int date, double[][] factors, double[][] prices, double[] rewards) {
    for (int asset = 0; asset < assets(); asset++) {
      Lanes.combine(rewards, exposures[date][asset], factors, rewards.length);
      double level = levels[date][asset];
      for (int lane = 0; lane < rewards.length; lane++) {
        prices[lane][asset] = scale.toPrice(level + rewards[lane]);
      }
    }
    for (int lane = 0; lane < rewards.length; lane++) {
      rewards[lane] = atPrice(date, contract.underlying().of(prices[lane]));
    }
  }

  /** Returns the reward of one exercise when the payoff's argument is {@code price}. */
  public double atPrice(int date, double price) {
    return weights[date] * contract.payoff().value(date, price);
  }

  /** Returns the cost of each right that is missing from the minimum after the last date. */
  public double shortfallCost() {
    Double penalty = contract.rights().shortfallPenalty();
    return penalty == null ? 0 : penalty * feeWeights[feeWeights.length - 1];
  }
}
