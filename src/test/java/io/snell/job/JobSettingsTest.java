package io.snell.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.snell.startup.CannotStart;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.source.MapConfigurationPropertySource;

class JobSettingsTest {
  private static JobSettings bind(String setting, Object value) {
    return new Binder(new MapConfigurationPropertySource(Map.of("snell." + setting, value)))
        .bindOrCreate("snell", JobSettings.class);
  }

  @ParameterizedTest
  @CsvSource({
    "30d, P30D", "30D, P30D", "+12H, PT12H", "90s, PT90S", "1500ms, PT1.5S", "PT5M, PT5M",
    "p1dt12h, PT36H", "P30D, P30D", "45min, PT45M", "' 30 days ', P30D", "2w, P14D", "3mo, P93D",
    "3 Months, P93D", "P3M, P93D", "7y, P2562D", "P1Y1M, P397D", "30m, PT30M", "120m, PT2H"
  })
  void aRetentionWithOneMeaningIsRead(String text, Duration meant) {
    assertThat(bind("retention", text).retention()).isEqualTo(meant);
  }

  @Test
  void theOtherSettingsKeepTheirSpellingsAndAnEmptyOneItsDefault() {
    assertThat(bind("limits.job-time", "30m").limits().jobTime()).hasMinutes(30);
    assertThat(bind("worker.overrun", 0).worker().overrun()).isZero();
    assertThat(bind("worker.heartbeat", "").worker().heartbeat()).hasSeconds(5);
    assertThat(bind("retention", "").retention()).isNull();
    for (String size : List.of("2GB", "2 GB", "2GiB", "2g", "2048MB", "2147483648B")) {
      assertThat(bind("limits.job-memory", size).limits().jobBytes()).isEqualTo(2147483648L);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "retention, 3M, minutes or months, 3mo (months) or 1y",
    "retention, 36m, minutes or months, 10min",
    "retention, 6m, minutes or months, 10min",
    "retention, 86400, no unit, 30d",
    "retention, 3q, unknown unit, 30d",
    "retention, 1.5y, cannot be read, whole number",
    "retention, 999999999999999y, cannot be read, 1y",
    "limits.job-time, 3600, no unit, 90s",
    "limits.job-time, 1M, minutes or months, 10min",
    "worker.heartbeat, 5000, no unit, 500ms",
    "worker.overrun, 60, no unit, 90s",
    "limits.job-memory, 2000000, no unit, 2GB",
    "limits.job-memory, 99999999TB, too large, 2GB"
  })
  void aGuessIsRefusedWithTheSpellingsThatWork(
      String setting, String text, String fault, String remedy) {
    // A YAML file gives a bare number as a number.
    Object value = text.matches("\\d+") ? Integer.valueOf(text) : text;
    assertThatThrownBy(() -> bind(setting, value))
        .rootCause()
        .hasMessageContainingAll("snell." + setting, text, fault)
        .isInstanceOfSatisfying(CannotStart.class, e -> assertThat(e.remedy()).contains(remedy));
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "-30d", "500ms"})
  void aRetentionThatWouldDeleteAtOnceIsRefused(String text) {
    assertThatThrownBy(() -> bind("retention", text))
        .rootCause()
        .hasMessageContaining("at least 1s");
  }
}
