package io.snell.job.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.snell.engine.control.ContractState;
import io.snell.engine.fit.basis.Axis;
import io.snell.engine.fit.basis.Basis;
import io.snell.engine.fit.basis.Block;
import io.snell.engine.fit.basis.Coordinate;
import io.snell.engine.fit.basis.FitStep;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.json.JsonMapper;

class FitCodecTest {
  private static final double[] PAIR = {1.5, -2};
  private static final List<Coordinate> COORDINATES =
      List.of(
          new Coordinate.Linear(PAIR, 3),
          new Coordinate.Exponential(PAIR, 4),
          new Coordinate.LogSum(5, PAIR),
          new Coordinate.SmoothExtreme(PAIR, new double[] {6, 7}));
  private static final List<Axis> AXES =
      List.of(new Axis.Cubic(PAIR, -1, 0.25, 8, 1), new Axis.Hats(PAIR, new double[] {0, 1, 3}));

  @Test
  void theSamplesCoverEveryKindOfCoordinateAndAxis() {
    assertThat(COORDINATES).hasSameSizeAs(Coordinate.class.getPermittedSubclasses());
    assertThat(AXES).hasSameSizeAs(Axis.class.getPermittedSubclasses());
  }

  @Property(tries = 30, seed = "1")
  void stepsReadBackAsTheyWereWritten(
      @ForAll @Size(max = 300) float[] row, @ForAll double time, @ForAll int date) {
    Basis basis = new Basis(COORDINATES, List.of(new Block(AXES), new Block(List.of())));
    List<FitStep.Term> terms =
        List.of(
            new FitStep.Term("β̃", new float[][] {row, {}}),
            new FitStep.Term("value", new float[0][]));
    FitStep step = new FitStep(time, 0.5, date, basis, List.of(new ContractState(3, 2)), terms);
    List<ContractState> states =
        List.of(
            new ContractState(1, 0),
            new ContractState(2, 0),
            new ContractState(4, 0),
            new ContractState(5, 1));
    FitStep shared =
        new FitStep(time, 1, date, basis, states, PAIR, new float[][] {row, row}, terms);
    List<FitStep> steps = List.of(step, step, shared, shared, step);
    List<FitStep> read = FitCodec.decode(FitCodec.FORMAT, FitCodec.encode(steps));
    assertThat(read.get(1).basis().coordinates())
        .zipSatisfy(COORDINATES, (got, wanted) -> assertThat(got).hasSameClassAs(wanted));
    assertThat(JsonMapper.shared().writeValueAsString(read))
        .isEqualTo(JsonMapper.shared().writeValueAsString(steps));
  }

  @Test
  void aFitOfALaterFormatIsRefusedRatherThanMisread() {
    assertThatThrownBy(() -> FitCodec.decode(FitCodec.FORMAT + 1, FitCodec.encode(List.of())))
        .hasMessageContaining("later release");
  }
}
