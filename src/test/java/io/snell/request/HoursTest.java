package io.snell.request;

import static io.snell.request.Reading.assertOneFault;
import static io.snell.request.Reading.resolve;
import static io.snell.web.support.Requests.edit;
import static io.snell.web.support.Requests.swing;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.snell.request.schedule.Schedule;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class HoursTest {
  private static final double HOUR = 1 / 8760.0;

  private static JsonNode calendar(String zone, Object from, Object to, String frequency) {
    return swing(
        "/timeZone = '" + zone + "'",
        "/contract/exercise = {type: 'calendar', from: '%s', to: '%s', frequency: '%s'}"
            .formatted(from, to, frequency));
  }

  private static JsonNode listed(String dates) {
    return swing(
        "/timeZone = 'Europe/Berlin'",
        "/contract/minRights = 0",
        "/contract/exercise = {type: 'dates', dates: [" + dates + "]}");
  }

  @ParameterizedTest
  @CsvSource({
    "Europe/Berlin,       2027-03-28, hourly,        23",
    "Europe/Berlin,       2027-10-31, hourly,        25",
    "Europe/London,       2027-03-28, halfHourly,    46",
    "America/Chicago,     2027-11-07, quarterHourly, 100",
    "America/Havana,      2027-03-14, hourly,        23",
    "Australia/Lord_Howe, 2027-04-04, halfHourly,    49",
    "UTC,                 2027-03-28, hourly,        24"
  })
  void aDayHasThePeriodsThatItsClocksShow(String zone, String day, String frequency, int periods) {
    assertThat(resolve(calendar(zone, day, day, frequency)).schedule().size()).isEqualTo(periods);
  }

  @Test
  void onlyTheDoubledHourIsWrittenWithItsOffset() {
    Schedule autumn =
        resolve(calendar("Europe/Berlin", "2027-10-31", "2027-10-31", "hourly")).schedule();
    assertThat(IntStream.range(1, 5).mapToObj(autumn::localTime))
        .containsExactly(
            "2027-10-31T01:00",
            "2027-10-31T02:00+02:00",
            "2027-10-31T02:00+01:00",
            "2027-10-31T03:00");
  }

  @Test
  void timesCountRealSecondsAndDaysCountDays() {
    // 1 April is 91 days after the valuation date, and one of them had 23 hours.
    assertThat(resolve(listed("'2027-04-01T13:00'")).schedule().maturity())
        .isCloseTo((91 * 24 + 12) * HOUR, within(1e-12));
    assertThat(resolve(listed("'2027-04-01'")).schedule().maturity()).isEqualTo(91 / 365.0);
  }

  @Test
  void aMidnightMeansItsDayUnlessOtherTimesStandBesideIt() {
    assertThat(resolve(listed("'2027-04-01T00:00:00Z', '2027-04-02T00:00-05:00'")).store())
        .isEqualTo(resolve(listed("'2027-04-01', '2027-04-02'")).store());
    Schedule hours = resolve(listed("'2027-04-01T00:00Z', '2027-04-01T01:00Z'")).schedule();
    assertThat(hours.localTime(0)).isEqualTo("2027-04-01T02:00");
  }

  @Property(tries = 40, seed = "1")
  void hoursAreEvenlySpacedAndEachHasItsOwnDaysPrice(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> zones =
        List.of("Europe/Berlin", "America/Chicago", "America/Santiago", "Asia/Kolkata");
    ZoneId zone = ZoneId.of(zones.get(random.nextInt(zones.size())));
    LocalDate inside = LocalDate.of(2027, 2 + random.nextInt(9), 1);
    LocalDate to = inside.plusDays(45);
    String curve =
        inside
            .datesUntil(to.plusDays(1))
            .map(day -> "{date: '%s', price: %d}".formatted(day, day.getDayOfYear()))
            .collect(Collectors.joining(", ", "/model/forwardCurve = [", "]"));
    Resolved resolved = resolve(edit(calendar(zone.getId(), inside, to, "hourly"), curve));
    double[] times = resolved.schedule().times();
    ZonedDateTime clock = inside.atStartOfDay(zone);
    double worstGap = 0;
    double worstPrice = 0;
    for (int i = 0; i < times.length; i++, clock = clock.plusHours(1)) {
      worstGap = Math.max(worstGap, Math.abs(times[i] - times[0] - i * HOUR));
      double price = resolved.problem().market().forwards(times[i])[0];
      worstPrice = Math.max(worstPrice, Math.abs(price - clock.getDayOfYear()));
    }
    assertThat(clock).isEqualTo(to.plusDays(1).atStartOfDay(zone));
    assertThat(worstGap).isLessThan(1e-12);
    assertThat(worstPrice).isLessThan(1e-9);
  }

  @Test
  void pastAndExceptedDaysLoseAllOfTheirHours() {
    Schedule schedule =
        resolve(
                edit(
                    calendar("Europe/Berlin", "2027-03-27", "2027-03-31", "hourly"),
                    "/valuationDate = '2027-03-29'",
                    "/contract/exercise/except = ['2027-03-30']"))
            .schedule();
    assertThat(schedule.dropped()).isEqualTo(47);
    assertThat(schedule.times()).hasSize(48).startsWith(0);
    assertThat(schedule.localTime(24)).isEqualTo("2027-03-31T00:00");
  }

  @Test
  void fiftyThousandHoursResolveWithAPriceForEach() {
    ZonedDateTime start = ZonedDateTime.parse("2027-01-01T00:00+01:00[Europe/Berlin]");
    List<String> hours =
        IntStream.range(0, 50_000)
            .mapToObj(i -> "'" + start.plusHours(i).toOffsetDateTime() + "'")
            .toList();
    String curve =
        IntStream.range(0, hours.size())
            .mapToObj(i -> "{date: " + hours.get(i) + ", price: " + (i + 1) + "}")
            .collect(Collectors.joining(", ", "/model/forwardCurve = [", "]"));
    Resolved resolved = resolve(edit(listed(String.join(", ", hours)), curve));
    assertThat(resolved.problem().market().forwards(resolved.schedule().times()[43_210])[0])
        .isCloseTo(43_211, within(1e-6));
    assertThat(resolved.warnings()).isEmpty();
  }

  @Test
  void timesThatTheClocksSkipOrRepeatAreRefusedWithTheRemedy() {
    assertOneFault(
        listed("'2027-03-28T02:30'"), "/contract/exercise/dates/0", "from 02:00 to 03:00");
    assertOneFault(
        listed("'2027-10-31T02:00'"),
        "/contract/exercise/dates/0",
        "2027-10-31T02:00+01:00 for the second");
    assertOneFault(
        edit(listed("'2027-06-01'"), "/model/forwardCurve/1/date = '2027-10-31 02:15'"),
        "/model/forwardCurve/1/date",
        "comes twice");
    assertOneFault(swing("/timeZone = 'Berlin'"), "/timeZone", "Did you mean Europe/Berlin?");
  }
}
