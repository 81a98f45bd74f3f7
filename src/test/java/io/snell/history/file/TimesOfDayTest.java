package io.snell.history.file;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.snell.api.ReadingAnswersJson;
import io.snell.api.ReadingJson;
import io.snell.api.ReadingRequestJson;
import io.snell.api.TextKindJson;
import io.snell.history.Simulated;
import io.snell.request.paste.PastedText;
import io.snell.request.time.LocalTimes;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Writes known instants in the markets' ways, over two days on which the clocks may change. A
 * calibration and a paste must both give them back.
 */
final class TimesOfDayTest {
  /** A period of so many minutes. */
  private record Slot(ZonedDateTime start, int minutes) {
    ZonedDateTime end() {
      return start.plusMinutes(minutes);
    }

    String day() {
      return start.toLocalDate() + ";";
    }

    /** Its number from 1, by the time that has passed on its day. */
    long counted() {
      return Duration.between(start.truncatedTo(ChronoUnit.DAYS), start).toMinutes() / minutes + 1;
    }

    /** Its number from 1 within its hour. */
    int interval() {
      return start.getMinute() / minutes + 1;
    }

    boolean isRepeat() {
      return !start.equals(start.withEarlierOffsetAtOverlap());
    }

    /** The minutes from midnight to its end, on the clock of its start. */
    int clockEnd() {
      return start.getHour() * 60 + start.getMinute() + minutes;
    }
  }

  @SuppressWarnings("ImmutableEnumChecker") // The functions have no state.
  enum Form {
    STARTS("Time", s -> s.start.toLocalDateTime().toString()),
    AM_PM_IN_UTC("datetime_beginning_utc", s -> write("uuuu/M/d h:mm:ss a", utc(s.start))),
    ENDS_IN_UTC("GMTIntervalEnd", s -> write("uuuu-MM-dd HH:mm", utc(s.end()))),
    CLOCK_IN_UTC("Date;Time (UTC)", s -> write("uuuu-MM-dd;HH:mm", utc(s.start))),
    TRUE_ENDS("Interval Ending", s -> s.end().toLocalDateTime().toString()),
    ENDS_BY_THE_STARTS_CLOCK(
        "Interval End", s -> s.start.toLocalDateTime().plusMinutes(s.minutes).toString()),
    ENDS_TO_24("Date;Time", s -> s.day() + clock(s.clockEnd())),
    ENDS_TO_0("Date;Time", s -> s.day() + clock(s.clockEnd() % 1440)),
    ENDS_WITHOUT_COLONS(
        "Date;Interval Ending", s -> s.day() + clock(s.clockEnd()).replace(":", "")),
    LAST_SECONDS("Time", s -> s.end().minusSeconds(1).toLocalDateTime().toString()),
    DRIFTING("Time", s -> s.start.toLocalDateTime().plusSeconds(s.counted() % 3 - 1).toString()),
    RANGES(
        "Date;From - To", s -> s.day() + write("HH:mm", s.start) + "-" + write("HH:mm", s.end())),
    DAY_BESIDE_ENDS("Trading day;Period end", s -> s.day() + s.end().toLocalDateTime()),
    COUNTED("Date;Period", s -> s.day() + s.counted()),
    COUNTED_FROM_0("Date;Period", s -> s.day() + (s.counted() - 1)),
    COUNTED_IN_ANY_LANGUAGE("Datum;Jakso", s -> s.day() + s.counted()),
    COUNTED_BY_THE_CLOCK("Date;Period", s -> s.day() + s.clockEnd() / s.minutes),
    DATE_IN_PARTS("Year;Month;Day;Period", s -> write("uuuu;M;d;", s.start) + s.counted()),
    HOUR_AND_INTERVAL(
        "Date;HE;Interval", s -> s.day() + (s.start.getHour() + 1) + ";" + s.interval()),
    HOUR_AND_MINUTE("Date;Hour;Minute", s -> s.day() + write("H;m", s.start)),
    COUNTED_AS_HOURS("Date;Hour", s -> s.day() + s.counted()),
    COUNTED_IN_THE_DATE(
        "Date",
        s -> write("uuuu/MM/dd ", s.start) + String.format(Locale.ROOT, "%02d", s.counted())),
    COUNTED_ENDS("Date;Hour Ending", s -> s.day() + clock((int) s.counted() * s.minutes)),
    COUNTED_ENDS_WITHOUT_COLONS(
        "Date;Hour Ending", s -> s.day() + clock((int) s.counted() * s.minutes).replace(":", "")),
    COUNTED_STARTS("Date;Time", s -> s.day() + clock((int) (s.counted() - 1) * s.minutes)),
    HOUR_IN_THE_DATE(
        "Date;Interval",
        s ->
            write("d MMM uuuu 'HE'", s.start)
                + (s.start.getHour() + 1)
                + ";"
                + (s.minutes == 60 ? "" : s.interval())),
    /** The hour that comes twice is 25, and stands where it falls. */
    EXTRA_HOUR_IN_PLACE(
        "Date;Hour;Interval",
        s -> s.day() + (s.isRepeat() ? 25 : s.start.getHour() + 1) + ";" + s.interval()),
    RANGES_IN_THE_DATE("Time", s -> write("uuuu.MM.dd HH:mm-", s.start) + clock(s.clockEnd())),
    DIGITS_ONLY("Time", s -> write(s.minutes == 60 ? "uuuuMMddHH" : "uuuuMMddHHmm", s.start)),
    SHORT_ISO(
        "Time", s -> write(s.minutes == 60 ? "uuuu-MM-dd'T'HHX" : "uuuuMMdd'T'HHmmssX", s.start)),
    FRENCH("Date;Heure", s -> s.day() + write("HH'h'mm", s.start)),
    GERMAN("Zeit", s -> write("uuuu.MM.dd HH.mm 'Uhr'", s.start)),
    /** A row for each day, with the numbers as headings. */
    ACROSS("", s -> "");

    final String headings;
    final Function<Slot, String> cells;

    Form(String headings, Function<Slot, String> cells) {
      this.headings = headings;
      this.cells = cells;
    }
  }

  private record Days(String zone, String first, int minutes, boolean newestFirst) {}

  private static final List<Days> DAYS =
      List.of(
          new Days("Europe/Berlin", "2024-03-30", 60, false),
          new Days("Europe/Berlin", "2024-10-26", 15, false),
          new Days("Europe/London", "2024-10-27", 30, true),
          new Days("America/Chicago", "2024-03-10", 30, true),
          new Days("America/Chicago", "2024-11-02", 60, false));

  @ParameterizedTest
  @EnumSource(Form.class)
  void everyPriceComesBackAtItsStart(Form form) {
    for (Days days : DAYS) {
      ZoneId zone = ZoneId.of(days.zone);
      ZonedDateTime first = LocalDate.parse(days.first).atStartOfDay(zone);
      List<Slot> slots =
          Stream.iterate(first, first.plusDays(2)::isAfter, time -> time.plusMinutes(days.minutes))
              .map(time -> new Slot(time, days.minutes))
              .toList();
      String text = form == Form.ACROSS ? across(slots) : down(form, slots, days.newestFirst);
      List<Long> instants = slots.stream().map(slot -> slot.start.toEpochSecond()).toList();
      List<Double> prices = IntStream.range(0, slots.size()).mapToObj(i -> i + 0.5).toList();

      History history =
          PriceFile.read(text, "", Options.of(Simulated.options("timeZone=" + zone), null));
      assertThat(history.instants()).as("%s", days).containsExactly(instants.toArray(Long[]::new));
      assertThat(history.prices()[0]).as("%s", days).containsExactly(prices.toArray(Double[]::new));

      ReadingJson pasted =
          PastedText.read(
              ReadingRequestJson.builder()
                  .kind(TextKindJson.CURVE)
                  .text(text)
                  .timeZone(days.zone)
                  .answers(ReadingAnswersJson.builder().dateColumn("1").build())
                  .build());
      assertThat(pasted.rows())
          .as("%s %s", days, pasted.faults())
          .map(row -> LocalTimes.place(Objects.requireNonNull(row.date()), zone).toEpochSecond())
          .isEqualTo(instants);
      assertThat(pasted.rows()).map(row -> row.values().get(0)).isEqualTo(prices);
    }
  }

  @Test
  void aNumberAfterADateIsAnHourOnlyIfTheDayRecurs() {
    assertThat(pasted("2027-01-13 13,5\n2027-01-14 14,5"))
        .containsExactly("2027-01-13 [13.5]", "2027-01-14 [14.5]");
    assertThat(pasted("2027-01-13 01,5\n2027-01-13 02,6"))
        .containsExactly("2027-01-13T00:00 [5.0]", "2027-01-13T01:00 [6.0]");
  }

  /** By GNU date, 2024092800 is 2034-02-21 at midnight UTC. Its digits also spell a day of 2024. */
  @Test
  void timestampsThatSpellADayStayTimestamps() {
    assertThat(pasted("2024092800;5\n2024179200;6"))
        .containsExactly("2034-02-21 [5.0]", "2034-02-22 [6.0]");
  }

  private static List<String> pasted(String text) {
    ReadingJson read =
        PastedText.read(ReadingRequestJson.builder().kind(TextKindJson.CURVE).text(text).build());
    return read.rows().stream().map(row -> row.date() + " " + row.values()).toList();
  }

  private static String down(Form form, List<Slot> slots, boolean newestFirst) {
    List<String> lines = new ArrayList<>();
    slots.forEach(slot -> lines.add(form.cells.apply(slot) + ";" + lines.size() + ",5"));
    if (newestFirst) {
      Collections.reverse(lines);
    }
    return form.headings + ";EUR\n" + String.join("\n", lines);
  }

  private static String across(List<Slot> slots) {
    StringBuilder text = new StringBuilder("Date;");
    int most = 25 * 60 / slots.get(0).minutes;
    text.append(IntStream.rangeClosed(1, most).mapToObj(n -> "P" + n).collect(joining(";")));
    for (int i = 0; i < slots.size(); i++) {
      text.append(slots.get(i).counted() == 1 ? "\n" + slots.get(i).day() : ";").append(i + ",5");
    }
    return text.toString();
  }

  private static ZonedDateTime utc(ZonedDateTime time) {
    return time.withZoneSameInstant(ZoneOffset.UTC);
  }

  private static String clock(int minutes) {
    return String.format(Locale.ROOT, "%02d:%02d", minutes / 60, minutes % 60);
  }

  private static String write(String pattern, TemporalAccessor time) {
    return DateTimeFormatter.ofPattern(pattern, Locale.US).format(time);
  }
}
