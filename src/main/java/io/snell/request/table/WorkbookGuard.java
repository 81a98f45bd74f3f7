package io.snell.request.table;

import io.snell.request.input.Refusal;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.CellAddress;
import org.jspecify.annotations.Nullable;

/**
 * Goes through a workbook once without keeping any of it, and refuses what would take too much
 * memory or time. The library that then reads it sets no limits, and a few kilobytes of zip can
 * unpack to gigabytes.
 */
final class WorkbookGuard {
  /** A sheet's XML is about six times as long as the same cells in CSV. */
  private static final long MOST_UNPACKED = 8L * TableLimits.MOST_BYTES;

  /** The most bytes of one row, one text or any other element. */
  private static final int LONGEST_PIECE = 1 << 20;

  private static final int MOST_COLUMNS = 16_384;
  private static final int DEEPEST = 100;

  /** The library steps over empty columns, and looks for each cell in every array formula. */
  private static final long MOST_STEPS = 500_000_000;

  /** The elements that the library holds until the end: texts, formats and the list of sheets. */
  private static final Set<String> HELD = Set.of("si", "xf", "numFmt", "sheet", "Relationship");

  private long unpacked;
  private long pieceStart;
  private long held;
  private long steps;
  private long arrayFormulas;
  private long sharedTexts;
  private long lastTextUsed = -1;
  private boolean hasIsoDates;

  private WorkbookGuard() {}

  static XMLInputFactory parsers() {
    XMLInputFactory parsers = XMLInputFactory.newFactory();
    parsers.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    parsers.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    return parsers;
  }

  /** Checks a workbook, and returns the names of its parts that have {@link IsoDates}. */
  static Set<String> check(ZipFile zip) throws IOException {
    XMLInputFactory parsers = parsers();
    Set<String> withIsoDates = new HashSet<>();
    WorkbookGuard guard = new WorkbookGuard();
    for (ZipArchiveEntry part : Collections.list(zip.getEntries())) {
      try (InputStream content = guard.new Counted(zip.getInputStream(part))) {
        guard.pieceStart = guard.unpacked;
        guard.arrayFormulas = 0;
        guard.hasIsoDates = false;
        guard.scan(parsers.createXMLStreamReader(content));
        if (guard.hasIsoDates) {
          withIsoDates.add(part.getName());
        }
      } catch (XMLStreamException notXml) {
        // A picture, say. If the part is needed, the library stops at the same place.
      }
    }
    if (guard.lastTextUsed >= guard.sharedTexts) {
      throw Archive.damaged();
    }
    return withIsoDates;
  }

  private void scan(XMLStreamReader xml) throws XMLStreamException {
    int depth = 0;
    int pieceDepth = DEEPEST;
    boolean isHeld = false;
    boolean isSharedText = false;
    while (xml.hasNext()) {
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        String name = xml.getLocalName();
        if (name.equals("v") && isSharedText) {
          useText(xml.getElementText());
        } else if (++depth >= DEEPEST) {
          throw Archive.damaged();
        } else if (name.equals("row") || HELD.contains(name)) {
          pieceDepth = Math.min(pieceDepth, depth);
          isHeld |= HELD.contains(name);
          sharedTexts += name.equals("si") ? 1 : 0;
        } else if (name.equals("c")) {
          isSharedText = "s".equals(xml.getAttributeValue(null, "t"));
          hasIsoDates |= "d".equals(xml.getAttributeValue(null, "t"));
          countCell(xml.getAttributeValue(null, "r"));
        } else if (name.equals("f") && xml.getAttributeValue(null, "ref") != null) {
          isHeld = true;
          arrayFormulas += "array".equals(xml.getAttributeValue(null, "t")) ? 1 : 0;
        }
      } else if (event == XMLStreamConstants.END_ELEMENT && depth-- <= pieceDepth) {
        held += isHeld ? unpacked - pieceStart : 0;
        TableLimits.requireSize(held);
        pieceStart = unpacked;
        pieceDepth = DEEPEST;
        isHeld = false;
        isSharedText = false;
      }
    }
  }

  private void useText(String index) {
    lastTextUsed = Math.max(lastTextUsed, index.isEmpty() ? -1 : Integer.parseInt(index));
  }

  private void countCell(@Nullable String address) {
    int column = new CellAddress(Objects.toString(address, "A1")).getColumn();
    if (column < 0 || column >= MOST_COLUMNS) {
      throw Archive.damaged();
    }
    steps += arrayFormulas + column;
    if (steps > MOST_STEPS) {
      throw Refusal.tooLarge(
          "The workbook has too many columns or array formulas. Save its prices as CSV.");
    }
  }

  /** Counts what is unpacked, and stops the parser before one piece can fill the memory. */
  private final class Counted extends FilterInputStream {
    Counted(InputStream content) {
      super(content);
    }

    @Override
    public int read() throws IOException {
      count(1);
      return in.read();
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      int read = in.read(buffer, offset, length);
      count(Math.max(read, 0));
      return read;
    }

    private void count(int bytes) {
      unpacked += bytes;
      if (unpacked > MOST_UNPACKED) {
        throw TableLimits.tooLarge("Unpacked, the workbook is", MOST_UNPACKED);
      } else if (unpacked - pieceStart > LONGEST_PIECE) {
        throw TableLimits.tooLarge("One row or text of the workbook is", LONGEST_PIECE);
      }
    }
  }
}
