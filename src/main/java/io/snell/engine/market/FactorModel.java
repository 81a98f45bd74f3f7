package io.snell.engine.market;

import io.snell.engine.math.Matrices;
import io.snell.engine.math.Quadrature;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * The dynamics dx = (a − κ∘x) dt + Σ dW + jumps, from x = 0.
 *
 * <p>A step of length h is exact: x′ = e^(−κh) x + a I(κ, h) + ξ + jumps, where I(κ, h) = (1 −
 * e^(−κh)) / κ, ξ is normal with the {@link #covariance}, and each jump decays from its arrival.
 *
 * @param drift a, by factor
 * @param meanReversion κ, by factor
 * @param loading Σ, by factor and independent Brownian driver
 */
public record FactorModel(
    double[] drift, double[] meanReversion, double[][] loading, List<JumpDriver> jumps) {

  /** Returns I(κ, h), the integral of e^(−κs) from 0 to h. */
  public static double decayIntegral(double speed, double length) {
    return speed * length < 1e-12 ? length : -Math.expm1(-speed * length) / speed;
  }

  public int factors() {
    return meanReversion.length;
  }

  public int brownianDrivers() {
    return loading[0].length;
  }

  public double[] intensities() {
    return jumps.stream().mapToDouble(JumpDriver::intensity).toArray();
  }

  public double fastestReversion() {
    return Arrays.stream(meanReversion).max().orElse(0);
  }

  /** Returns e^(−κh) by factor. */
  public double[] decay(double length) {
    double[] decay = new double[factors()];
    for (int i = 0; i < decay.length; i++) {
      decay[i] = Math.exp(-meanReversion[i] * length);
    }
    return decay;
  }

  /** Returns a I(κ, h) by factor: where the factors go from 0 without noise or jumps. */
  public double[] shift(double length) {
    return IntStream.range(0, factors())
        .mapToDouble(i -> drift[i] * decayIntegral(meanReversion[i], length))
        .toArray();
  }

  /** Returns the covariance (ΣΣᵀ)ᵢⱼ I(κᵢ + κⱼ, h) of the Brownian noise of a step. */
  public double[][] covariance(double length) {
    double[][] result = Matrices.timesTransposed(loading, loading);
    for (int i = 0; i < factors(); i++) {
      for (int j = 0; j < factors(); j++) {
        result[i][j] *= decayIntegral(meanReversion[i] + meanReversion[j], length);
      }
    }
    return result;
  }

  /** Returns the covariance of all that moves the factors in a step. */
  public double[][] covarianceWithJumps(double length) {
    double[][] result = covariance(length);
    for (JumpDriver jump : jumps) {
      double rate = jump.intensity() * jump.size().secondMoment();
      for (int i = 0; i < factors(); i++) {
        for (int j = 0; j < factors(); j++) {
          double memory = decayIntegral(meanReversion[i] + meanReversion[j], length);
          result[i][j] += rate * jump.direction()[i] * jump.direction()[j] * memory;
        }
      }
    }
    return result;
  }

  /** Returns Σᵢⱼ I(κᵢ, h): how far a unit drift in driver j moves factor i during a step. */
  public double[][] driftResponse(double length) {
    double[][] result = new double[factors()][];
    for (int i = 0; i < factors(); i++) {
      double integral = decayIntegral(meanReversion[i], length);
      result[i] = Arrays.stream(loading[i]).map(entry -> entry * integral).toArray();
    }
    return result;
  }

  /** Returns the expected factors at a time. */
  public double[] mean(double time) {
    double[] result = shift(time);
    for (JumpDriver jump : jumps) {
      for (int i = 0; i < factors(); i++) {
        result[i] +=
            jump.intensity()
                * jump.size().mean()
                * jump.direction()[i]
                * decayIntegral(meanReversion[i], time);
      }
    }
    return result;
  }

  /** Returns the jumps' part of log E exp(w · x) at a time. */
  public double jumpCumulant(double[] weights, double time) {
    double result = 0;
    for (JumpDriver jump : jumps) {
      DoubleUnaryOperator growth =
          age -> jump.size().exponentialMoment(impact(jump, weights, age)) - 1;
      result += jump.intensity() * Quadrature.decaying(time, 4 * fastestReversion()).sum(growth);
    }
    return result;
  }

  /** Returns what a jump of size 1 adds to w · x once it is {@code age} years old. */
  public double impact(JumpDriver jump, double[] weights, double age) {
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      sum += weights[i] * jump.direction()[i] * Math.exp(-meanReversion[i] * age);
    }
    return sum;
  }

  /** Returns this model with an amount added to each intensity. */
  FactorModel withMoreJumps(double[] extraIntensity) {
    List<JumpDriver> newJumps = new ArrayList<>();
    for (int k = 0; k < jumps.size(); k++) {
      JumpDriver jump = jumps.get(k);
      newJumps.add(
          new JumpDriver(jump.intensity() + extraIntensity[k], jump.size(), jump.direction()));
    }
    return new FactorModel(drift, meanReversion, loading, newJumps);
  }
}
