package io.snell.engine;

import io.snell.engine.contract.Contract;
import io.snell.engine.model.FactorModel;
import java.util.Arrays;

/** What one exercise pays, in today's money and for the whole quantity, given the factors. */
public final class Rewards {
  private final Contract contract;
  private final FactorModel model;
  private final double[][] levels;
  private final double[] discounts;

  public Rewards(Problem problem) {
    contract = problem.contract();
    model = problem.model().factorModel();
    levels =
        Arrays.stream(contract.times()).mapToObj(problem.model()::levels).toArray(double[][]::new);
    double rate = problem.model().rate();
    discounts =
        Arrays.stream(contract.times())
            .map(t -> contract.quantity() * Math.exp(-rate * t))
            .toArray();
  }

  /** Returns the number of prices, which is the length of the scratch arrays below. */
  public int assets() {
    return model.assets();
  }

  /** Returns the deterministic part of each (log) price on a date. */
  public double[] levels(int date) {
    return levels[date];
  }

  /** Returns the discount factor of a date times the contract's quantity. */
  public double weight(int date) {
    return discounts[date];
  }

  /** Returns the reward of one exercise, and leaves each asset's price in {@code prices}. */
  public double at(int date, double[] factors, double[] prices) {
    model.prices(levels[date], factors, prices);
    return atPrice(date, contract.underlying().of(prices));
  }

  /** Returns the reward of one exercise when the payoff's argument is {@code price}. */
  public double atPrice(int date, double price) {
    return discounts[date] * contract.payoff().value(date, price);
  }

  /** Returns the cost of each right that is missing from the minimum after the last date. */
  public double shortfallCost() {
    Double penalty = contract.rights().shortfallPenalty();
    return penalty == null ? 0 : penalty * discounts[discounts.length - 1];
  }
}
