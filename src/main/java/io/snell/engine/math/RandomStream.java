package io.snell.engine.math;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * Random numbers named by a key. Work is cut into fixed blocks, each with its own key, so a seed
 * gives the same result whichever thread runs which block.
 */
public final class RandomStream {
  private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

  private final UniformRandomProvider source;
  private final ZigguratSampler.NormalizedGaussian normal;
  private final ZigguratSampler.Exponential exponential;

  public RandomStream(long key) {
    source = new XoShiRo256PlusPlus(key(key, 0), key(key, 1), key(key, 2), key(key, 3));
    normal = ZigguratSampler.NormalizedGaussian.of(source);
    exponential = ZigguratSampler.Exponential.of(source);
  }

  /** Returns the key of a numbered child, unrelated to its parent's and its siblings'. */
  public static long key(long parent, long child) {
    return scramble(scramble(parent) + GOLDEN_GAMMA * (child + 1));
  }

  /** Stafford's 64-bit mixer, variant 13. */
  private static long scramble(long bits) {
    long z = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }

  public double normal() {
    return normal.sample();
  }

  /** Returns a uniform variable strictly between 0 and 1. */
  public double uniform() {
    return ((source.nextLong() >>> 12) + 0.5) * 0x1p-52;
  }

  /** Returns an exponential variable of mean 1. */
  public double exponential() {
    return exponential.sample();
  }
}
