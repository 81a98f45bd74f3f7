package io.snell.history;

import io.snell.history.fit.Parameter;

/** What a fit is of, which decides what its parameters are called. */
enum Part {
  /** A mean-reverting price, from its own history. */
  PRICE(""),
  /** A lognormal asset. */
  ASSET(""),
  /** The factors that the curves show. */
  CURVES(" of the short factor"),
  /** The spot's distance from the curves. */
  DISTANCE(" of the fast factor");

  private final String ofFirstFactor;

  Part(String ofFirstFactor) {
    this.ofFirstFactor = ofFirstFactor;
  }

  /** Says what a parameter is, in words that can follow "the". */
  String name(Parameter parameter) {
    String jumps = this == ASSET ? "jumps" : "spikes";
    return switch (parameter.role()) {
      case SPEED -> "speed of mean reversion" + ofFirstFactor;
      case VOLATILITY ->
          "volatility"
              + ofFirstFactor
              + (parameter.month() == Parameter.ALL_YEAR
                  ? ""
                  : " in " + ColumnFit.monthName(parameter.month()));
      case LONG_TERM_VOLATILITY -> "long-term volatility";
      case SEASONAL_VOLATILITY -> "volatility of the seasonal factor";
      case SEASONAL_PEAK -> "day of the year on which the seasonal factor peaks";
      case SHORT_LONG_CORRELATION -> "correlation of the short and long-term factors";
      case SHORT_SEASONAL_CORRELATION -> "correlation of the short and seasonal factors";
      case LONG_SEASONAL_CORRELATION -> "correlation of the long-term and seasonal factors";
      case SPIKE_SPEED -> "speed at which spikes decay";
      case INTENSITY -> "intensity of " + jumps;
      case JUMP_MEAN -> "mean size of " + jumps;
      case JUMP_DEVIATION -> "standard deviation of " + jumps;
      case DRIFT, NOISE, FRONT_NOISE, CROSS_CORRELATION, RESCALING -> throw noField(parameter);
    };
  }

  /**
   * Returns where a parameter is in the answer.
   *
   * @param index the position in the model of this fit's asset or first factor
   */
  String pointer(Parameter parameter, int index) {
    String owner = (this == ASSET ? "/model/assets/" : "/model/factors/") + index;
    String jump = this == ASSET ? "/model/jumps/0" : "/model/spikes/0";
    return switch (parameter.role()) {
      case SPEED -> owner + "/meanReversion";
      case VOLATILITY ->
          owner
              + (parameter.month() == Parameter.ALL_YEAR
                  ? "/volatility"
                  : "/volatilityByMonth/" + parameter.month());
      case LONG_TERM_VOLATILITY -> "/model/factors/1/volatility";
      case SEASONAL_VOLATILITY -> "/model/factors/2/volatility";
      case SEASONAL_PEAK -> "/model/factors/2/seasonalPeak";
      case SHORT_LONG_CORRELATION -> "/model/correlation/0/1";
      case SHORT_SEASONAL_CORRELATION -> "/model/correlation/0/2";
      case LONG_SEASONAL_CORRELATION -> "/model/correlation/1/2";
      case SPIKE_SPEED -> jump + "/meanReversion";
      case INTENSITY -> jump + "/intensity";
      case JUMP_MEAN -> jump + "/size/mean";
      case JUMP_DEVIATION -> jump + "/size/standardDeviation";
      case DRIFT, NOISE, FRONT_NOISE, CROSS_CORRELATION, RESCALING -> throw noField(parameter);
    };
  }

  private static IllegalArgumentException noField(Parameter parameter) {
    return new IllegalArgumentException("A model has no field for " + parameter.role());
  }
}
