package io.snell.engine.published.regression;

import io.snell.engine.control.Bellman;
import io.snell.engine.control.Moves;
import io.snell.engine.fit.basis.FitStep;
import io.snell.engine.published.plan.Attempt;
import io.snell.engine.published.plan.Phase;
import io.snell.engine.published.plan.PublishedProblem;
import io.snell.engine.published.plan.TimeGrid.TimeStep;
import io.snell.engine.published.spline.Knots;
import io.snell.engine.published.spline.Mesh;
import io.snell.engine.published.spline.Quantiles;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The first regression, whose targets are the values of the contract states. It gives the policy
 * and the martingales, and its sample sets the knots of every later regression.
 */
public final class FirstFit {

  /** A fit with more coefficients than this is published for the exercise dates only. */
  static final long MOST_PUBLISHED = 4_000_000;

  /**
   * The values of the states that can follow an exercise date.
   *
   * @param fit of the step that starts on the date
   * @param values by position among the states held on that step, and by node
   */
  record Continuation(StepFit fit, float[][] values) {}

  private final PublishedProblem problem;
  private final List<StepFit> steps;
  private final List<Continuation> continuations;

  private FirstFit(PublishedProblem problem, List<StepFit> steps) {
    this.problem = problem;
    this.steps = steps;
    continuations =
        steps.stream()
            .filter(fit -> fit.step().exerciseDate() != FitStep.NO_DATE)
            .map(fit -> new Continuation(fit, values(fit)))
            .toList();
  }

  public static FirstFit of(Attempt attempt) {
    PublishedProblem problem = attempt.problem();
    Sample sample = new Sample(attempt, attempt.begin(Phase.FIRST_PATHS));
    StateValues targets = new StateValues(problem, new double[sample.blocks()][][]);
    sample.draw(block -> List.of(targets.recorder(block)));

    attempt.begin(Phase.FIRST_REGRESSION);
    double[] levels = Knots.levels(attempt.sizes().quantiles(), problem.assets());
    BackwardRegression regression = new BackwardRegression(attempt, sample, targets);
    return new FirstFit(problem, regression.run(step -> meshAt(sample, step, levels)));
  }

  private static Mesh meshAt(Sample sample, int step, double[] levels) {
    List<Knots> axes = new ArrayList<>();
    for (int asset = 0; asset < sample.prices(0, step).length; asset++) {
      double[][] prices = new double[sample.blocks()][];
      for (int block = 0; block < prices.length; block++) {
        prices[block] = sample.prices(block, step)[asset];
      }
      axes.add(new Knots(Quantiles.of(prices, levels)));
    }
    return new Mesh(axes);
  }

  /** Returns a step's fit, whose targets are the states {@link PublishedProblem#held} during it. */
  StepFit step(int index) {
    return steps.get(index);
  }

  /** Returns the continuation values of any date but the last. */
  Continuation continuation(int date) {
    return continuations.get(date);
  }

  public int basisFunctions() {
    return steps.stream().mapToInt(fit -> fit.mesh().nodes()).max().orElse(0);
  }

  /** Returns the coefficients as plain data; see {@link PublishedResult#fit}. */
  public List<FitStep> publish() {
    long coefficients =
        steps.stream().mapToLong(fit -> (long) fit.coefficients().length * fit.mesh().nodes()).sum()
            * (2 + problem.drivers());
    return steps.stream()
        .filter(
            fit ->
                coefficients <= MOST_PUBLISHED
                    || fit.step().index() == 0
                    || fit.step().exerciseDate() != FitStep.NO_DATE)
        .map(this::publish)
        .toList();
  }

  private FitStep publish(StepFit fit) {
    TimeStep step = fit.step();
    int date = step.exerciseDate();
    List<FitStep.Term> terms = new ArrayList<>();
    float[][] values = date == FitStep.NO_DATE ? values(fit) : continuation(date).values();
    terms.add(new FitStep.Term(FitStep.VALUE, values));
    for (int term = 0; term <= problem.drivers(); term++) {
      terms.add(new FitStep.Term(termName(term), fit.term(term)));
    }
    return new FitStep(
        step.time(),
        step.length(),
        date,
        fit.mesh().basis(problem.prepared().market(), step.levels()),
        problem.states().rows(step.period()).states(),
        terms);
  }

  private String termName(int term) {
    int brownian = problem.model().brownianDrivers();
    return term == 0 ? "gamma" : term <= brownian ? "beta" + term : "betaTilde" + (term - brownian);
  }

  private float[][] values(StepFit fit) {
    return IntStream.range(0, fit.coefficients().length)
        .mapToObj(target -> fit.value(target, problem.ambiguity()))
        .toArray(float[][]::new);
  }

  /** One row for each contract state; {@code lastRewards} is by block, leg and lane. */
  private record StateValues(PublishedProblem problem, double[][][] lastRewards)
      implements BackwardRegression.Targets {

    Paths.Observer recorder(int block) {
      return new Paths.Observer() {
        @Override
        public void exercise(int date, Paths paths) {
          if (date == problem.lastDate()) {
            lastRewards[block] = paths.rewards(date);
          }
        }
      };
    }

    @Override
    public int rows() {
      return problem.states().width();
    }

    @Override
    public int[] fitted(int date) {
      return problem.held()[date];
    }

    @Override
    public double floor(int state) {
      return problem.states().owes(state) ? Double.NEGATIVE_INFINITY : 0;
    }

    @Override
    public void atMaturity(int block, double[][] values) {
      choose(problem.lastDate(), lastRewards[block], new double[0][], values);
    }

    @Override
    public void beforeDate(int date, double[][] prices, double[][] after, double[][] before) {
      double[][] rewards = problem.prepared().rewards().allocate(prices[0].length);
      double[] point = new double[prices.length];
      for (int i = 0; i < prices[0].length; i++) {
        for (int asset = 0; asset < point.length; asset++) {
          point[asset] = prices[asset][i];
        }
        problem.prepared().rewards().atPrices(date, point, rewards, i);
      }
      choose(date, rewards, after, before);
    }

    private void choose(int date, double[][] rewards, double[][] after, double[][] before) {
      Moves moves = new Moves();
      Bellman bellman = new Bellman(problem.states());
      for (int state : fitted(date)) {
        bellman.maximum(date, state, rewards, after, before[state], rewards[0].length, moves);
      }
    }
  }
}
