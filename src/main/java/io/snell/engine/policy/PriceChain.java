package io.snell.engine.policy;

/**
 * Rouwenhorst's chain for a price's standard score. Its state counts the heads among some coins,
 * each of which keeps its side with a chance that gives the score its correlation.
 */
final class PriceChain {
  private PriceChain() {}

  static double score(int state, int states) {
    return (2 * state - (states - 1)) / Math.sqrt(states - 1);
  }

  /** Returns the chance of each state in the long run. */
  static double[] weights(int states) {
    return transitions(states, 0)[0];
  }

  /** Returns the chances by this state and the next. */
  static double[][] transitions(int states, double correlation) {
    double[][] chances = new double[states][states];
    for (int heads = 0; heads < states; heads++) {
      double[] row = chances[heads];
      row[0] = 1;
      for (int coin = 0; coin < states - 1; coin++) {
        double up = (1 + (coin < heads ? correlation : -correlation)) / 2;
        for (int count = coin + 1; count >= 0; count--) {
          row[count] = (1 - up) * row[count] + (count > 0 ? up * row[count - 1] : 0);
        }
      }
    }
    return chances;
  }
}
