package io.snell.request.table;

import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLEventFactory;
import javax.xml.stream.XMLEventReader;
import javax.xml.stream.XMLEventWriter;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.events.Attribute;
import javax.xml.stream.events.StartElement;
import javax.xml.stream.events.XMLEvent;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;

/**
 * A strict workbook stores its dates as ISO 8601, in cells of the type {@code d}, which the library
 * does not know. This gives them the type of a formula's text, for {@link SheetCells} to read.
 */
final class IsoDates {
  private static final QName TYPE = new QName("t");

  private IsoDates() {}

  /** Returns a workbook, which {@link WorkbookGuard} has checked, with some sheets retyped. */
  static byte[] retyped(ZipFile zip, Set<String> sheets) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipArchiveOutputStream copy = new ZipArchiveOutputStream(bytes)) {
      for (ZipArchiveEntry part : Collections.list(zip.getEntries())) {
        if (sheets.contains(part.getName())) {
          copy.putArchiveEntry(new ZipArchiveEntry(part.getName()));
          try (InputStream sheet = zip.getInputStream(part)) {
            retype(sheet, copy);
          }
          copy.closeArchiveEntry();
        } else {
          copy.addRawArchiveEntry(part, zip.getRawInputStream(part));
        }
        TableLimits.requireSize(bytes.size());
      }
    } catch (XMLStreamException e) {
      throw Archive.damaged();
    }
    return bytes.toByteArray();
  }

  private static void retype(InputStream sheet, OutputStream copy)
      throws IOException, XMLStreamException {
    XMLEventFactory events = XMLEventFactory.newFactory();
    XMLEventReader reader = WorkbookGuard.parsers().createXMLEventReader(sheet);
    Writer text = new BufferedWriter(new OutputStreamWriter(copy, StandardCharsets.UTF_8));
    XMLEventWriter writer = XMLOutputFactory.newFactory().createXMLEventWriter(text);
    while (reader.hasNext()) {
      XMLEvent event = reader.nextEvent();
      if (event instanceof StartElement cell && isDate(cell)) {
        List<Attribute> kept = new ArrayList<>(List.of(events.createAttribute(TYPE, "str")));
        cell.getAttributes().forEachRemaining(kept::add);
        kept.remove(cell.getAttributeByName(TYPE));
        writer.add(
            events.createStartElement(cell.getName(), kept.iterator(), cell.getNamespaces()));
      } else if (!event.isStartDocument()) {
        writer.add(event);
      }
    }
    writer.flush();
    text.flush();
  }

  private static boolean isDate(StartElement element) {
    Attribute type = element.getAttributeByName(TYPE);
    return element.getName().getLocalPart().equals("c")
        && type != null
        && type.getValue().equals("d");
  }
}
