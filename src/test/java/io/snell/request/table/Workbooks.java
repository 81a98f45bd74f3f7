package io.snell.request.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes xlsx workbooks from their XML, so that tests can also write faulty ones. */
public final class Workbooks {
  /** The styles that a cell's attribute {@code s} can name. */
  static final int DAY = 1;

  static final int DAY_AND_TIME = 2;
  static final int TIME = 3;
  static final int MONTH = 4;
  static final int EUROS = 5;

  private static final String STYLES =
      """
      <styleSheet><numFmts><numFmt numFmtId="164" formatCode="dd\\.mm\\.yyyy\\ hh:mm"/>
      <numFmt numFmtId="165" formatCode="[Red]0\\ &quot;EUR/MWh&quot;"/></numFmts><cellXfs>
      <xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="164"/><xf numFmtId="20"/>
      <xf numFmtId="17"/><xf numFmtId="165"/></cellXfs></styleSheet>
      """;

  private static final String TYPES =
      """
      <Types><Override PartName="/xl/styles.xml" ContentType="%1$s.styles+xml"/>
      <Override PartName="/xl/texts.xml" ContentType="%1$s.sharedStrings+xml"/></Types>
      """
          .formatted("application/vnd.openxmlformats-officedocument.spreadsheetml");

  private Workbooks() {}

  static String text(String text) {
    return "<c t=\"inlineStr\"><is><t>" + text + "</t></is></c>";
  }

  static String number(double value, int style) {
    return "<c s=\"" + style + "\"><v>" + value + "</v></c>";
  }

  static String row(int number, String cells) {
    return "<row r=\"" + number + "\">" + cells + "</row>";
  }

  /** Returns 40 days from 1 January 2024 of two hubs, of which B ends at -2. */
  public static byte[] twoHubs() {
    StringBuilder rows = new StringBuilder(row(1, text("Hub") + text("Day") + text("Price")));
    Random random = new Random(1);
    for (int i = 0; i < 80; i++) {
      int day = 45292 + i / 2;
      double price = i == 79 ? -2 : 5 + random.nextDouble();
      rows.append(row(i + 2, text(i % 2 == 0 ? "A" : "B") + number(day, DAY) + number(price, 0)));
    }
    return of(row(1, text("Cover")), rows.toString());
  }

  /** Returns a workbook with the cells of a text between commas on each of some sheets. */
  public static byte[] ofText(String text, int sheets) {
    StringBuilder rows = new StringBuilder();
    List<String> lines = text.lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      String cells =
          Stream.of(lines.get(i).split(",", -1))
              .map(
                  cell ->
                      cell.matches("[\\d.]+") ? number(Double.parseDouble(cell), 0) : text(cell))
              .collect(Collectors.joining());
      rows.append(row(i + 1, cells));
    }
    return of(Collections.nCopies(sheets, rows.toString()).toArray(String[]::new));
  }

  /** Returns a workbook whose sheets have the given rows, and are named S1, S2 and so on. */
  static byte[] of(String... sheets) {
    return zip(parts(sheets));
  }

  static Map<String, String> parts(String... sheets) {
    Map<String, String> parts = new LinkedHashMap<>();
    StringBuilder list = new StringBuilder();
    StringBuilder links = new StringBuilder();
    for (int i = 1; i <= sheets.length; i++) {
      list.append("<sheet name=\"S%1$s\" r:id=\"r%1$s\"/>".formatted(i));
      links.append("<Relationship Id=\"r%1$s\" Target=\"s%1$s.xml\"/>".formatted(i));
      parts.put(
          "xl/s" + i + ".xml",
          "<worksheet><sheetData>" + sheets[i - 1] + "</sheetData></worksheet>");
    }
    parts.put("[Content_Types].xml", TYPES);
    parts.put(
        "xl/workbook.xml",
        "<workbook xmlns:r=\"http://schemas.openxmlformats.org/officeDocument/2006/relationships\">"
            + ("<workbookPr/><sheets>" + list + "</sheets></workbook>"));
    parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
    parts.put("xl/styles.xml", STYLES);
    parts.put("xl/texts.xml", "<sst><si><t>Shared</t></si></sst>");
    parts.put("xl/picture.png", "\u0089PNG\u0000");
    return parts;
  }

  static byte[] zip(Map<String, String> parts) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.setLevel(1);
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
