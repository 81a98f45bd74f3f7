package io.snell.history.fit;

import io.snell.history.fit.Parameter.Role;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Rough guesses at a model's parameters. */
final class Starts {
  /** A move of more than this many calm deviations is first taken for a jump. */
  private static final double JUMP = 3.5;

  /** The ratio of one guess at a speed to the next. */
  private static final double SPEED_RATIO = 5;

  private Starts() {}

  /** Returns guesses over the whole range of speeds, for a volatility that is the same all year. */
  static List<Fitted> spread(HistoryLikelihood likelihood) {
    ObservedSeries sample = likelihood.sample;
    Form form = likelihood.form;
    double step = sample.spacing.usualStep();
    double volatility = form.spikes() ? sample.calm : sample.realised;
    double[] jumps =
        Arrays.stream(sample.moves)
            .filter(move -> (form.lognormal() ? Math.abs(move) : move) > JUMP * sample.calm)
            .map(move -> move * Math.sqrt(step))
            .toArray();
    double size = Math.max(Statistics.rootMeanSquare(jumps), 2 * sample.usualMove());
    Map<Role, Double> guess = new EnumMap<>(Role.class);
    guess.put(Role.VOLATILITY, volatility);
    guess.put(Role.DRIFT, likelihood.trend());
    guess.put(Role.INTENSITY, (1.5 * jumps.length + 1) / sample.spacing.years());
    guess.put(Role.JUMP_MEAN, form.lognormal() ? 0 : 0.6 * size);
    guess.put(Role.JUMP_DEVIATION, 0.8 * size);
    if (form.lognormal()) {
      return List.of(
          Fitted.guess(likelihood, parameter -> guess.getOrDefault(parameter.role(), 0.0)));
    }
    List<Fitted> starts = new ArrayList<>();
    for (double speed = 1 / step; speed > 0.5 / sample.spacing.years(); speed /= SPEED_RATIO) {
      guess.put(Role.SPEED, speed);
      for (double share : form.factors() == 2 ? new double[] {0.1, 0.5} : new double[1]) {
        guess.put(Role.LONG_TERM_VOLATILITY, share * volatility);
        for (double decay : form.spikes() ? new double[] {0.05, 0.5} : new double[1]) {
          guess.put(Role.SPIKE_SPEED, decay / step);
          starts.add(
              Fitted.guess(likelihood, parameter -> guess.getOrDefault(parameter.role(), 0.0)));
        }
      }
    }
    return starts;
  }

  /**
   * Returns a guess from the fit of a form without volatilities by month. A parameter that it lacks
   * starts at its lowest.
   */
  static Fitted from(Likelihood likelihood, ObservedSeries sample, Fitted flat) {
    boolean spikes = likelihood.form().spikes();
    return Fitted.guess(
        likelihood,
        parameter ->
            flat.value(parameter.role())
                * (parameter.month() == Parameter.ALL_YEAR
                    ? 1
                    : sample.monthRatio(parameter.month(), spikes)));
  }

  /** Returns a fit with its spikes' speed multiplied. */
  static Fitted withSpikeSpeed(Fitted fit, double ratio) {
    return Fitted.guess(
        fit.likelihood,
        parameter ->
            fit.value(parameter.role()) * (parameter.role() == Role.SPIKE_SPEED ? ratio : 1));
  }
}
