package io.snell.testing;

import io.snell.SnellApplication;
import io.snell.engine.Execution;
import io.snell.engine.Footprint;
import io.snell.engine.control.ContractState;
import io.snell.engine.fit.basis.Axis;
import io.snell.engine.fit.basis.Basis;
import io.snell.engine.fit.basis.Block;
import io.snell.engine.fit.basis.Coordinate;
import io.snell.engine.fit.basis.FitStep;
import io.snell.pricing.CannotPrice;
import io.snell.pricing.Priced;
import io.snell.pricing.Pricer;
import io.snell.pricing.Submission;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.annotation.Primary;
import tools.jackson.databind.json.JsonMapper;

/**
 * Stands in for the engine where a test must decide when and how a pricing ends. It obeys the
 * request's label, and its result names the node, so a test can tell whose result was kept.
 */
@Primary
public final class ScriptedPricer implements Pricer {
  private final String node;

  ScriptedPricer(@Value("${test.node:here}") String node) {
    this.node = node;
  }

  /** The application with this pricer, for {@link SnellProcess#launch}. */
  public static final class SnellNode {
    private SnellNode() {}

    public static void main(String[] args) {
      org.springframework.boot.SpringApplication.run(
          new Class<?>[] {SnellApplication.class, ScriptedPricer.class}, args);
    }
  }

  /** Returns a small job that follows a script. */
  public static Submission job(String script) {
    return job(script, 1 << 20);
  }

  public static Submission job(String script, long bytes) {
    return new Submission(
        script,
        "A scripted job",
        JsonMapper.shared().writeValueAsString(Map.of("label", script)),
        new Footprint(bytes, bytes));
  }

  /** Returns a job that runs until the file exists, or it is told to stop. */
  public static Submission until(Path gate) {
    return job("until " + gate);
  }

  @Override
  public Priced price(String request, Resources resources) {
    String[] script =
        JsonMapper.shared().readTree(request).path("label").asString("").split(" ", 2);
    Execution execution = resources.execution(script[0].equals("overrun") ? 0.01 : 600);
    execution.monitor().progress(0.5, "on " + node);
    switch (script[0]) {
      case "until" -> spin(execution::checkCancelled, () -> Files.exists(Path.of(script[1])));
      case "deaf-until" -> spin(() -> {}, () -> Files.exists(Path.of(script[1] + "." + node)));
      case "overrun" -> spin(execution::checkCancelled, () -> false);
      case "throw" -> throw new IllegalStateException("scripted");
      case "exhaust" -> throw new OutOfMemoryError("scripted");
      case "refuse" -> throw new CannotPrice("No such market.");
      case "halt" -> halt();
      default -> {}
    }
    int[] size =
        Stream.of((script[0].equals("fit") ? script[1] : "3 1 5").split(" "))
            .mapToInt(Integer::parseInt)
            .toArray();
    String result =
        JsonMapper.shared()
            .writeValueAsString(
                Map.of("warnings", List.of(), "node", node, "memory", execution.memoryBytes()));
    return new Priced(result, "[1]", fit(size[0], size[1], size[2]));
  }

  /** Returns a fit whose every third step starts on an exercise date. */
  public static List<FitStep> fit(int steps, int states, int functions) {
    SplittableRandom random = new SplittableRandom(1);
    Basis basis =
        new Basis(
            List.of(new Coordinate.Linear(new double[] {1}, 0)),
            List.of(
                new Block(List.of(new Axis.Cubic(new double[] {1}, -1, 0.1, functions - 3, 1)))));
    List<ContractState> held =
        IntStream.rangeClosed(1, states).mapToObj(rights -> new ContractState(rights, 0)).toList();
    List<FitStep> fit = new ArrayList<>();
    for (int step = 0; step < steps; step++) {
      float[][] coefficients = new float[states][functions];
      for (float[] row : coefficients) {
        for (int i = 0; i < functions; i++) {
          row[i] = random.nextFloat();
        }
      }
      int date = step % 3 == 0 ? step / 3 : FitStep.NO_DATE;
      fit.add(
          new FitStep(
              step, 1, date, basis, held, List.of(new FitStep.Term(FitStep.VALUE, coefficients))));
    }
    return fit;
  }

  /** Kills the node, unless that is the JVM of the tests. */
  private void halt() {
    if (!node.equals("here")) {
      Runtime.getRuntime().halt(1);
    }
  }

  private static void spin(Runnable check, BooleanSupplier done) {
    while (!done.getAsBoolean()) {
      check.run();
      java.util.concurrent.locks.LockSupport.parkNanos(5_000_000);
    }
  }
}
