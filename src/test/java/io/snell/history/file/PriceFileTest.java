package io.snell.history.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.snell.history.Simulated;
import io.snell.request.input.Refusal;
import io.snell.request.table.TableLimits;
import io.snell.request.text.Encodings;
import java.nio.charset.Charset;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

final class PriceFileTest {
  private static final LocalDate FIRST = LocalDate.of(2024, 1, 1);
  private static final String DAYS =
      "Date,Price\n" + rows(40, i -> FIRST.plusDays(i) + ",3" + i + ".5");

  private static String rows(int count, IntFunction<String> row) {
    return IntStream.range(0, count).mapToObj(row).collect(Collectors.joining("\n", "", "\n"));
  }

  private static History read(String text, String query) {
    return PriceFile.read(text, "", Options.of(Simulated.options(query), null));
  }

  private static History read(byte[] bytes) {
    return read(Encodings.decodeTable(bytes, null), "");
  }

  private static <T> T any(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  @Test
  void randomHistoriesSurviveEveryWayOfSavingThem() {
    Random random = new Random(1);
    for (int trial = 0; trial < 150; trial++) {
      String separator = any(random, List.of(",", ";", "\t", "|"));
      String pattern =
          any(
              random,
              List.of(
                  "uuuu-MM-dd",
                  "dd.MM.uuuu",
                  "M/d/uuuu",
                  "d/M/uu",
                  "uuuuMMdd",
                  "d-MMM-uu",
                  "MMM d, uuuu",
                  "uuuu-MM-dd '00:00:00-05:00'"));
      DateTimeFormatter dates = DateTimeFormatter.ofPattern(pattern, Locale.US);
      Locale numbers = any(random, List.of(Locale.US, Locale.GERMANY, Locale.FRANCE));
      String format = any(random, List.of("%.2f", "%,.2f", "%.2f €"));
      List<String> lines = new ArrayList<>();
      List<String> days = new ArrayList<>();
      List<Double> prices = new ArrayList<>();
      LocalDate day = FIRST.minusDays(random.nextInt(10_000));
      int blanks = 0;
      for (; prices.size() < 60; day = day.plusDays(1)) {
        double price = (1 + random.nextInt(300_000)) / 100.0;
        String cell = String.format(numbers, format, price);
        if (random.nextInt(10) == 0) {
          cell = any(random, List.of("", "-", "n/a", "#N/A", ".", "#DIV/0!"));
          blanks++;
        } else {
          days.add(day.toString());
          prices.add(price);
        }
        lines.add(
            Stream.of(dates.format(day), "17", cell)
                .map(text -> text.contains(separator) ? '"' + text + '"' : text)
                .collect(Collectors.joining(separator)));
      }
      if (random.nextBoolean()) {
        Collections.reverse(lines);
      }
      lines.add(0, String.join(separator, "Day", "Volume", "Close"));
      lines.add(0, any(random, List.of("", "Gas prices, 2024", "sep=" + separator, "12/31/2025")));
      String charset = any(random, List.of("UTF-8", "UTF-16", "UTF-16LE", "windows-1252"));
      String text =
          String.join(any(random, List.of("\n", "\r\n", "\r")), lines).replace('\u202f', '\u00a0');

      History history = read(text.getBytes(Charset.forName(charset)));

      assertThat(history.prices()[0]).as(text).containsExactly(prices.toArray(Double[]::new));
      assertThat(IntStream.range(0, 60).mapToObj(history::label)).as(text).isEqualTo(days);
      assertThat(history.skipped().stream().mapToInt(rows -> rows.rows()).sum()).isEqualTo(blanks);
    }
  }

  @Test
  void aDamagedFileIsReadOrRefusedAndNeverCrashes() {
    byte[] pool = "\",;\n\t -:./09e\u0000".getBytes(UTF_8);
    Random random = new Random(2);
    int refused = 0;
    for (int trial = 0; trial < 500; trial++) {
      byte[] bytes = DAYS.getBytes(UTF_8);
      for (int damage = 1 + random.nextInt(trial % 10 == 0 ? 300 : 3); damage > 0; damage--) {
        bytes[random.nextInt(bytes.length)] =
            random.nextInt(5) == 0 ? (byte) random.nextInt() : pool[random.nextInt(pool.length)];
      }
      try {
        History history = read(bytes);
        assertThat(history.instants()).isSorted().doesNotHaveDuplicates();
        assertThat(Arrays.stream(history.prices()[0])).allMatch(price -> price > 0);
      } catch (Refusal refusal) {
        refused++;
      }
    }
    assertThat(refused).isBetween(100, 490);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"range", "newest first", "offset", "clock column", "hour column", "end", "UTC"})
  void theMissingAndTheDoubledHourAreReadInEveryLayout(String layout) {
    DateTimeFormatter german = DateTimeFormatter.ofPattern("dd.MM.uuuu HH:mm", Locale.ROOT);
    for (LocalDate eve : List.of(LocalDate.of(2024, 3, 30), LocalDate.of(2024, 10, 26))) {
      ZonedDateTime start = eve.atStartOfDay(ZoneId.of("Europe/Berlin"));
      List<String> lines = new ArrayList<>();
      for (int i = 0; i < 60; i++) {
        ZonedDateTime time = start.plusHours(i);
        long hour = 1 + Duration.between(time.truncatedTo(ChronoUnit.DAYS), time).toHours();
        String when =
            switch (layout) {
              case "offset" -> time.toOffsetDateTime() + ";";
              case "end" -> german.format(time.plusHours(1)) + ";" + german.format(time);
              case "UTC" -> german.format(time.withZoneSameInstant(ZoneId.of("UTC"))) + ";";
              case "clock column" -> german.format(time).replace(' ', ';');
              case "hour column" -> time.toLocalDate() + ";" + hour;
              default -> german.format(time) + " - " + german.format(time.plusHours(1)) + ";";
            };
        lines.add(when + ";" + i + ",5");
      }
      if (layout.equals("newest first")) {
        Collections.reverse(lines);
      }
      History history =
          read(
              "Date (" + layout + ");Hour;EUR/MWh\n" + String.join("\n", lines),
              "timeZone=Europe/Berlin");

      assertThat(history.size()).isEqualTo(60);
      for (int i = 0; i < 60; i++) {
        assertThat(history.instants()[i]).isEqualTo(start.plusHours(i).toEpochSecond());
        assertThat(history.prices()[0][i]).isEqualTo(i + 0.5);
      }
    }
  }

  @Test
  void datesThatCouldSwapAreReadEvenlySpacedOrAskedAbout() {
    String months = rows(36, i -> (i % 12 + 1) + "/1/" + (2020 + i / 12) + ";31.15" + i % 10);
    History history = read(months, "");
    assertThat(history.label(35)).isEqualTo("2022-12-01");
    assertThat(history.prices()[0][0]).isEqualTo(31.15);
    assertThat(String.join(" ", history.notes())).contains("month first", "decimal point");
    assertThat(read(months, "dateOrder=dayFirst&decimalMark=comma"))
        .matches(other -> other.label(35).equals("2022-01-12") && other.prices()[0][0] == 31_150);

    String oneDay = rows(48, i -> "01/02/2024 " + i / 2 + ":" + i % 2 * 3 + "0," + (i + 1));
    assertThatThrownBy(() -> read(oneDay, "")).hasMessageStartingWith("dateOrder: Is needed");
  }

  @Test
  void anotherColumnCanConfirmADecimalMarkButNotOverruleIt() {
    String text = "Date;Price;Change\n" + rows(30, i -> FIRST.plusDays(i) + ";31.150;0.09%");
    assertThat(read(text, ""))
        .matches(read -> read.prices()[0][0] == 31.15 && read.notes().isEmpty());
    assertThatThrownBy(() -> read(text.replace("31.", "31,"), ""))
        .hasMessageStartingWith("decimalMark: Is needed");
  }

  @Test
  void skippedRowsAreCountedByReason() {
    History history =
        read(DAYS + "2024-02-09,339.5\n2024-02-10,-\nAverage 2024,35\n", "from=3 Jan 2024");
    assertThat(history.skipped())
        .map(rows -> rows.rows() + " " + rows.reason() + ", " + rows.first())
        .containsExactlyInAnyOrder(
            "2 outside the window, line 2",
            "1 the same time and price as another row, line 42",
            "1 no price, line 43",
            "1 no date, line 44");
  }

  @Test
  void aColumnIsChosenByItsHeadingItsStartOrItsNumber() {
    String text =
        "Tag;Österreich [€];Belgien;Belgien Peak\n" + rows(30, i -> FIRST.plusDays(i) + ";1;2;3");
    assertThat(read(text, "column=osterr").prices()[0][0]).isEqualTo(1);
    assertThat(read(text, "column=Belgien").prices()[0][0]).isEqualTo(2);
    assertThat(read(text, "column=4").prices()[0][0]).isEqualTo(3);
    assertThatThrownBy(() -> read(text, "")).hasMessageContainingAll("column:", "\"Belgien Peak\"");
    assertThatThrownBy(() -> read(text, "column=Bel")).hasMessageContaining("several headings");
    assertThat(read(text, "column=3&column=2").columns())
        .containsExactly("Belgien", "Österreich [€]");
  }

  @Test
  void anUnquotedDecimalCommaIsNeverCutOff() {
    assertThat(read(DAYS.replace('.', ','), "").prices()[0][0]).isEqualTo(30.5);
    String three = "Date,Price,Volume\n" + rows(30, i -> FIRST.plusDays(i) + ",30,5,17");
    assertThatThrownBy(() -> read(three, "")).hasMessageContaining("more cells");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2024-03-01,-1             |                     | Line 42: The price on 2024-03-01 is -1, .* arithmetic.*
          2024-01-05,1              |                     | Line 42: There are two prices for 2024-01-05; the other is at line 6.*
          2024-02-30,1              |                     | Line 42: "2024-02-30" is not a date.*
          2024-03-01,3x4            |                     | Line 42: "3x4" is not a price.*
          2024-03-01,"1,5"          |                     | Line 42: "1,5" is not written like the other prices.*decimal point.*
          2024-03-01,"1~2024-03-02,2 |                    | Line 42: A quote is opened and not closed.
          2024-03-01,1              | to=2024-01-20       | too short: it has 20 prices.*21 .outside the window.*
          2024-03-01,1              | timeZone=Berlin     | timeZone: Must be an IANA name.*
          2024-03-01,1              | factors=4           | factors: Must be at most 3.*
          2024-03-01,1              | spike=true          | spike: .*Did you mean "spikes".*
          """)
  void whatCannotBeUsedIsRefusedWithItsPlace(String row, String query, String message) {
    assertThatThrownBy(() -> read(DAYS + row.replace('~', '\n'), query == null ? "" : query))
        .isInstanceOf(Refusal.class)
        .hasMessageMatching(".*" + message);
  }

  @Test
  void aFileBeyondTheLimitsIsRefused() {
    assertThatThrownBy(() -> read(DAYS + "2024-03-01,1\n".repeat(TableLimits.MOST_PRICES), ""))
        .hasMessageContaining("which is the limit");
    assertThatThrownBy(() -> read(DAYS + ",".repeat(2 << 20), ""))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("million characters");
  }
}
