package io.snell.request.table;

import static io.snell.request.table.Workbooks.number;
import static io.snell.request.table.Workbooks.row;
import static io.snell.request.table.Workbooks.text;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.snell.request.input.Refusal;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class TableTest {
  /** 45292 is 1 January 2024 in a spreadsheet. */
  private static final String DAYS =
      IntStream.range(0, 12)
          .mapToObj(i -> row(i + 1, number(45292 + i, Workbooks.DAY) + number(i, 0)))
          .collect(joining());

  private static List<String> rows(byte[] file) {
    return rows(Table.of(file, null, null));
  }

  private static List<String> rows(Table table) {
    return table.sample().stream().map(row -> row.line() + " " + row.cells()).toList();
  }

  @Test
  void aWorkbooksCellsHaveOneReadingAndKeepTheirRows() {
    String sheet =
        row(2, "<c t=\"s\"><v>0</v></c><c r=\"C2\" t=\"inlineStr\"><is><t>\"A\"\nB</t></is></c>")
            + row(4, number(45292, Workbooks.DAY) + number(0.1 + 0.2, 0) + number(3.957, 0))
            + row(
                5, number(45292.041666666, Workbooks.DAY_AND_TIME) + number(45292, Workbooks.EUROS))
            + row(
                6,
                number(45323, Workbooks.MONTH)
                    + number(0.75, Workbooks.TIME)
                    + number(1, Workbooks.TIME))
            + row(7, "<c t=\"e\"><v>#N/A</v></c><c><f>1+1</f><v>2</v></c>");
    assertThat(rows(Workbooks.of(sheet)))
        .containsExactly(
            "2 [Shared, , \"A\" B]",
            "4 [2024-01-01, 0.3, 3.9570]",
            "5 [2024-01-01T01:00, 45292]",
            "6 [2024-02, 18:00, 24:00]",
            "7 [#N/A, 2]");

    Map<String, String> macintosh = Workbooks.parts(DAYS);
    macintosh.computeIfPresent(
        "xl/workbook.xml", (name, xml) -> xml.replace("<workbookPr", "<workbookPr date1904=\"1\""));
    assertThat(rows(Workbooks.zip(macintosh))).startsWith("1 [2028-01-02, 0]");
  }

  @Test
  void datesMayBeStoredAsIso8601() {
    String cell = "<c s=\"%s\" t=\"d\"><v>%s</v></c>";
    String sheet =
        row(1, cell.formatted(Workbooks.DAY, "2024-01-31") + text("é &amp; €"))
            + row(2, cell.formatted(Workbooks.DAY, "2024-02-01T00:00:00.000Z") + number(3.5, 0))
            + row(3, cell.formatted(Workbooks.DAY_AND_TIME, "2024-02-01T12:59:59.999"))
            + row(4, cell.formatted(Workbooks.MONTH, "2024-03-01T00:00:00"))
            + row(5, cell.formatted(Workbooks.TIME, "13:30:00"))
            + row(6, cell.formatted(Workbooks.TIME, "1899-12-31T06:00:00"))
            + row(7, number(25.0 / 24, Workbooks.TIME));
    assertThat(rows(Workbooks.of(sheet)))
        .containsExactly(
            "1 [2024-01-31, é & €]",
            "2 [2024-02-01, 3.5]",
            "3 [2024-02-01T13:00]",
            "4 [2024-03]",
            "5 [13:30]",
            "6 [06:00]",
            "7 [25:00]");
  }

  @Test
  void theSheetsWithPricesAreFoundBehindACover() {
    String cover = row(1, text("2024-06-01") + number(7, 0));
    byte[] book = Workbooks.of(cover, "", DAYS, DAYS);
    assertThat(Table.of(book, null, null).sheets()).containsExactly("S3", "S4");
    assertThat(rows(book)).hasSize(12);
    assertThat(rows(Table.of(book, null, "s1"))).containsExactly("1 [2024-06-01, 7]");
    assertThat(rows(Table.of(book, null, "4"))).hasSize(12);
    assertThatThrownBy(() -> Table.of(book, null, "S2")).hasMessageContaining("is empty");
    assertThatThrownBy(() -> Table.of(book, null, "Gas"))
        .hasMessageContainingAll("sheet:", "\"S4\"");
  }

  @Test
  void aSmallArchiveCannotUnpackBeyondTheLimits() {
    String longText = "x".repeat(500_000);
    Map<String, String> repeatedText =
        Workbooks.parts(row(1, "<c t=\"s\"><v>0</v></c>".repeat(99)));
    repeatedText.put("xl/texts.xml", "<sst><si><t>" + longText + "</t></si></sst>");
    Map<String, String> manyTexts = Workbooks.parts(DAYS);
    manyTexts.put(
        "xl/texts.xml", "<sst>" + ("<si><t>" + longText + "</t></si>").repeat(70) + "</sst>");
    Map<String, String> manySheets = Workbooks.parts(DAYS);
    String filler = "<a>" + ("<b>" + longText + "</b>").repeat(20) + "</a>";
    IntStream.range(0, 28).forEach(i -> manySheets.put("xl/more" + i + ".xml", filler));
    for (byte[] bomb :
        List.of(
            Workbooks.of(row(1, text(longText.repeat(3)))),
            Workbooks.of(row(1, "<c/>".repeat(500_000))),
            Workbooks.of(row(2_000_000_000, text("far down"))),
            Workbooks.zip(repeatedText),
            Workbooks.zip(manyTexts),
            Workbooks.zip(manySheets),
            Workbooks.zip(Map.of("prices.csv", longText.repeat(70))))) {
      assertThatThrownBy(() -> rows(bomb))
          .isInstanceOfSatisfying(
              Refusal.class,
              refusal -> assertThat(refusal.kind()).isEqualTo(Refusal.Kind.TOO_LARGE));
    }
  }

  @Test
  void aDamagedWorkbookIsReadOrRefusedAndNeverCrashes() {
    byte[] whole = Workbooks.of(DAYS);
    for (byte[] damaged :
        List.of(
            Arrays.copyOf(whole, whole.length / 2),
            Workbooks.of(row(1, "<c r=\"ZZZZZZ1\"><v>1</v></c>")),
            Workbooks.of(row(1, "<c t=\"s\"><v>2000000000</v></c>")),
            Workbooks.of("<row>" + DAYS))) {
      assertThatThrownBy(() -> rows(damaged)).hasMessageContaining("damaged");
    }
    Random random = new Random(1);
    int refused = 0;
    for (int trial = 0; trial < 200; trial++) {
      byte[] bytes = whole.clone();
      bytes[4 + random.nextInt(bytes.length - 4)] = (byte) random.nextInt();
      try {
        rows(bytes);
      } catch (Refusal refusal) {
        refused++;
      }
    }
    assertThat(refused).isBetween(20, 190);
  }

  @Test
  void otherKindsOfFileAreOpenedOrNamed() {
    assertThat(rows(Workbooks.zip(Map.of("a.csv", "2024-01-01;1"))))
        .containsExactly("1 [2024-01-01, 1]");
    assertThat(rows(Workbooks.of(row(1, text("2024-01-01,1")))))
        .containsExactly("1 [2024-01-01, 1]");
    assertThat(rows(Table.of("\"Date,\"\"A,B\"\"\";;\n\"2024-01-01,\"\"1,5\"\"\";;", "")))
        .containsExactly("1 [Date, A,B]", "2 [2024-01-01, 1,5]");
    assertThatThrownBy(() -> rows(Workbooks.zip(Map.of("a", "", "b", ""))))
        .hasMessageContaining("2 files");
    assertThatThrownBy(() -> rows("\u00d0\u00cf\u0011\u00e0".getBytes(ISO_8859_1)))
        .hasMessageContaining(".xls");
    assertThatThrownBy(() -> Table.of("<html>\n<table>", "")).hasMessageContaining("web page");
  }

  @ParameterizedTest
  @CsvSource({
    "windows-31j, 受渡日ポイント",
    "windows-31j, 価格",
    "windows-1252, Élévation de l’énergie",
    "windows-1252, Größe € – Dänemark",
    "windows-1252, ‘A’B"
  })
  void japaneseIsToldFromWesternText(String charset, String heading) {
    byte[] file = ("Date," + heading + "\n2024-01-01,1").getBytes(Charset.forName(charset));
    assertThat(rows(file)).startsWith("1 [Date, " + heading + "]");
  }
}
