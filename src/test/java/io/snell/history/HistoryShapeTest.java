package io.snell.history;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.snell.api.CurvePointJson;
import io.snell.api.CurveRequestJson;
import io.snell.api.CurveStepJson;
import io.snell.api.ShapeJson;
import io.snell.request.curve.CurveRequests;
import io.snell.request.input.Faults;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class HistoryShapeTest {
  private static final LocalDateTime START = LocalDateTime.parse("2023-01-01T00:00");

  /** Over a day its mean is 0, but for Sundays. It is twice as deep in February. */
  private static double pattern(LocalDateTime time) {
    double wave = Math.sin(2 * Math.PI * time.toLocalTime().toSecondOfDay() / 86_400);
    return (time.getMonthValue() == 2 ? 30 : 15) * wave
        - (time.getDayOfWeek().getValue() == 7 ? 21 : 0);
  }

  private static @Nullable ShapeJson shapeOf(int minutes, int days, String options) {
    Random random = new Random(1);
    StringBuilder file = new StringBuilder("time,price\n");
    for (LocalDateTime time = START;
        time.isBefore(START.plusDays(days));
        time = time.plusMinutes(minutes)) {
      file.append(time + "," + (100 + pattern(time) + 0.1 * random.nextGaussian()) + "\n");
    }
    return Calibrator.ofFile(
            file.toString().getBytes(UTF_8), null, Simulated.options("spikes=false&" + options))
        .shape();
  }

  /** February has four of each day in both years, so its mean is 97. */
  @ParameterizedTest
  @CsvSource({"60, log", "60, arithmetic", "15, arithmetic"})
  void aMonthsQuoteAndTheShapeGiveBackThePattern(int minutes, String scale) {
    CurveRequestJson request =
        CurveRequestJson.builder()
            .shape(shapeOf(minutes, 62, "factors=1&scale=" + scale))
            .points(List.of(CurvePointJson.builder().period("Feb-27").price(97.0).build()))
            .build();
    Faults faults = new Faults();
    CurveRequests.check(request, faults);
    faults.refuseIfAny();
    List<CurveStepJson> steps = CurveRequests.resolve(request).steps();
    assertThat(steps.size()).isGreaterThan(27 * 24 * 60 / minutes);
    for (CurveStepJson step : steps) {
      String from = step.from().contains("T") ? step.from() : step.from() + "T00:00";
      // Six standard errors of a mean of four prices.
      assertThat(step.price()).isCloseTo(100 + pattern(LocalDateTime.parse(from)), within(0.3));
    }
  }

  @Test
  void dailyPricesAndLognormalModelsHaveNone() {
    assertThat(shapeOf(24 * 60, 60, "factors=1")).isNull();
    String calm =
        IntStream.range(0, 120)
            .mapToObj(i -> START.plusHours(i) + "," + (100 + 0.1 * Math.sin(i * i)))
            .collect(Collectors.joining("\n"));
    assertThat(
            Calibrator.ofFile(calm.getBytes(UTF_8), null, Simulated.options("model=lognormal"))
                .shape())
        .isNull();
    assertThat(shapeOf(60, 5, "factors=1")).isNotNull();
  }
}
