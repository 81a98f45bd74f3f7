package io.snell.engine.ambiguity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.snell.engine.Problems;
import io.snell.engine.market.FactorModel;
import io.snell.engine.market.JumpSize;
import java.util.List;
import org.junit.jupiter.api.Test;

class AmbiguitySetTest {
  private static final FactorModel MODEL =
      Problems.basket(
              0,
              0,
              0,
              List.of(
                  Problems.jump(2, new JumpSize.Fixed(0.1), 1, 1),
                  Problems.jump(0.5, new JumpSize.Fixed(0.1), 1, 0)),
              0.2,
              0.3)
          .factorModel();
  private static final double[] Z = {3, -4};
  private static final double[] JUMP_Z = {-12, 5};

  @Test
  void aBallSpendsItsIntensityRadiusOnTheRarestJump() {
    AmbiguitySet set = new Ambiguity.Ball(0.1, 0.2).around(MODEL);
    assertThat(set.driver(Z, JUMP_Z)).isCloseTo(0.1 * 5 + 0.2 * 13, within(1e-12));
    assertThat(set.divergenceRate()).isCloseTo(0.01 + 0.04 / 0.5, within(1e-12));
  }

  @Test
  void aBoxMovesEveryDriverAtOnce() {
    AmbiguitySet set = new Ambiguity.Box(0.1, 0.2).around(MODEL);
    assertThat(set.driver(Z, JUMP_Z)).isCloseTo(0.1 * 7 + 0.2 * 17, within(1e-12));
    assertThat(set.divergenceRate()).isCloseTo(0.02 + 0.04 / 2 + 0.04 / 0.5, within(1e-12));
  }

  @Test
  void scenariosMeasureIntensitiesFromTheReference() {
    AmbiguitySet set =
        new Ambiguity.Scenarios(
                new double[][] {{0.1, 0}, {0, -0.2}}, new double[][] {{2, 1}, {1, 0.5}})
            .around(MODEL);
    assertThat(set.driver(Z, JUMP_Z)).isCloseTo(0.8 + 12, within(1e-12));
    assertThat(set.divergenceRate()).isCloseTo(0.04 + 0.5, within(1e-12));
  }

  /** The box's worst corner lowers both intensities, and the ball's the rarer one. */
  @Test
  void theEntropyIsThatOfTheDeepestFall() {
    double common = 1.8 * Math.log(1.8 / 2) + 0.2;
    double rare = 0.3 * Math.log(0.3 / 0.5) + 0.2;
    assertThat(new Ambiguity.Box(0.1, 0.2).around(MODEL).entropyRate())
        .isCloseTo(0.01 + common + rare, within(1e-12));
    assertThat(new Ambiguity.Ball(0.1, 0.2).around(MODEL).entropyRate())
        .isCloseTo(0.005 + rare, within(1e-12));
  }

  @Test
  void anIntensityThatCouldReachZeroIsRefused() {
    assertThatThrownBy(() -> new Ambiguity.Ball(0, 0.5).around(MODEL))
        .hasMessageContaining("must stay positive");
  }
}
