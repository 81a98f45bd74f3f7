package io.snell.engine.adaptive;

import io.snell.engine.Problems;
import io.snell.engine.ReferenceCase;
import io.snell.engine.fit.Fit;
import io.snell.engine.fit.Resolution;
import io.snell.engine.fit.Surface;
import io.snell.engine.problem.Increment;
import io.snell.engine.problem.PreparedProblem;
import io.snell.engine.problem.Shocks;
import io.snell.engine.problem.Step;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The nanoseconds that one path spends in each part of a time step. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(Kernels.LANES)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Fork(1)
public class Kernels {
  static final int LANES = 256;

  @Param({"paper/call-100-drift-0.1", "paper/max-call-ball-0.1", "baskets/max-call-5-box"})
  public String name;

  private Step step;
  private Shocks shocks;
  private Surface surface;
  private Increment hedge;
  private double[][] y;

  @Setup
  public void fit() {
    PreparedProblem prepared = PreparedProblem.of(ReferenceCase.named(name).problem());
    Fit fit =
        AdaptivePricer.fitter(prepared)
            .fit(Resolution.of(8), 1, Problems.onAllCores(), share -> {});
    step = fit.periods().get(2).steps().get(0);
    shocks = new Shocks(prepared.model(), LANES);
    surface = fit.surface(LANES);
    hedge = Increment.allocate(prepared.model(), LANES);
    y = new double[prepared.model().factors()][LANES];
    draw().move(y, 3);
    locate();
  }

  @Benchmark
  public Shocks draw() {
    shocks.drawNoise(step);
    return shocks;
  }

  /** Once for all contract states. */
  @Benchmark
  public Surface locate() {
    surface.locate(2, 0, y, LANES);
    surface.shock(shocks.noise());
    return surface;
  }

  /** Once for each contract state. */
  @Benchmark
  public Increment hedge() {
    surface.hedge(0, hedge);
    return hedge;
  }

  /** The same without vector instructions, to show that the JIT compiler does use them. */
  @Benchmark
  @Fork(value = 1, jvmArgsAppend = "-XX:-UseSuperWord")
  public Increment hedgeScalar() {
    return hedge();
  }
}
