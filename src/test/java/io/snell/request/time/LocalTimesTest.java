package io.snell.request.time;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;

class LocalTimesTest {
  private static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");

  @Property(tries = 500, seed = "1")
  void aTimeIsPlacedWhereJavaPlacesIt(
      @ForAll @LongRange(max = 70_000_000) long minutes,
      @ForAll @IntRange(max = 59) int seconds,
      @ForAll boolean withSeconds,
      @ForAll @IntRange(min = -24, max = 28) int halfHours) {
    LocalDateTime local =
        LocalDateTime.ofEpochSecond(60 * minutes + (withSeconds ? seconds : 0), 0, ZoneOffset.UTC);
    OffsetDateTime offset = local.atOffset(ZoneOffset.ofTotalSeconds(1800 * halfHours));
    assertThat(LocalTimes.place(local.toString(), BERLIN))
        .hasToString(local.atZone(BERLIN).toString());
    assertThat(LocalTimes.place(offset.toString(), BERLIN))
        .hasToString(offset.atZoneSameInstant(BERLIN).toString());
    assertThat(List.of(local.toString(), offset.toString(), local.toLocalDate().toString()))
        .allMatch(LocalTimes::isDayOrTime);
  }

  /** This is how 24:00 on the last day of 9999 is read. */
  @Test
  void aYearMayHaveFiveDigits() {
    assertThat(LocalTimes.place("+10000-01-01T00:00", BERLIN).getYear()).isEqualTo(10_000);
  }

  @Test
  void aPeriodIsNoDay() {
    assertThat(List.of("Q1-27", "2027", "2027-01", "Winter-27T", "2027-01-01/2027-01-31", ""))
        .noneMatch(LocalTimes::isDayOrTime);
  }
}
