package io.snell.engine.fit;

import io.snell.engine.control.Choices;
import io.snell.engine.control.Holders;
import io.snell.engine.fit.basis.Basis;
import io.snell.engine.fit.basis.FitStep;
import io.snell.engine.problem.Increment;
import io.snell.engine.problem.Period;
import io.snell.engine.problem.PreparedProblem;
import java.util.List;

/**
 * The fit that values everything at zero, and so hedges nothing and exercises whenever that pays.
 * Its bounds are wide but true: the last resort when no real fit can be had in time.
 */
public final class ZeroFit implements Fit, Surface {
  private final PreparedProblem prepared;
  private final List<Period> periods;
  private final Choices choices;

  public ZeroFit(PreparedProblem prepared) {
    this.prepared = prepared;
    periods = Period.all(prepared, 0);
    choices = prepared.positions().choices(1);
  }

  @Override
  public List<Period> periods() {
    return periods;
  }

  @Override
  public Choices choices() {
    return choices;
  }

  @Override
  public Surface surface(int lanes) {
    return this;
  }

  @Override
  public boolean isZero() {
    return true;
  }

  @Override
  public int basisFunctions() {
    return 0;
  }

  @Override
  public List<FitStep> export() {
    Basis empty = new Basis(List.of(), List.of());
    float[] none = {};
    return FitExport.steps(
        prepared, this, false, (date, step) -> new FitExport.StepTable(empty, component -> none));
  }

  @Override
  public void locate(int date, int step, double[][] y, int lanes) {}

  @Override
  public void shock(double[][] noise) {}

  /** Leaves the hedge as it was allocated, all zeros. */
  @Override
  public void hedge(Holders held, Increment hedge) {}

  @Override
  public void hedge(int component, Increment hedge) {}

  @Override
  public Expansion expansion() {
    throw new IllegalStateException("A hedge of zero needs no compensator");
  }

  @Override
  public void slopes(int component, double[] value, double[][] gradient, double[][] jumpEffects) {}

  @Override
  public double continuation(int node, int lane) {
    return 0;
  }
}
