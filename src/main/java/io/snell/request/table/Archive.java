package io.snell.request.table;

import io.snell.request.input.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.zip.ZipEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** A zip archive, which every workbook is. The sizes that it claims are never believed. */
final class Archive {
  private static final int MOST_PARTS = 10_000;

  private final ZipFile zip;
  private final List<ZipArchiveEntry> parts;

  private Archive(ZipFile zip) {
    this.zip = zip;
    parts =
        Collections.list(zip.getEntries()).stream()
            .filter(part -> !part.isDirectory() && !part.getName().startsWith("__MACOSX/"))
            .toList();
  }

  /** Opens an archive, unless it is damaged or has too many parts. */
  static Archive checked(byte[] file) {
    if (listedParts(file) > MOST_PARTS) {
      throw Refusal.tooLarge("The archive has over 10,000 parts. Save its prices as CSV.");
    }
    try {
      // The channel is over an array, so there is nothing to close.
      Archive archive =
          new Archive(
              ZipFile.builder()
                  .setSeekableByteChannel(new SeekableInMemoryByteChannel(file))
                  .get());
      for (ZipArchiveEntry part : Collections.list(archive.zip.getEntries())) {
        if (part.getMethod() != ZipEntry.DEFLATED && part.getMethod() != ZipEntry.STORED) {
          throw damaged();
        }
      }
      return archive;
    } catch (IOException | IllegalArgumentException e) {
      throw damaged();
    }
  }

  /** Counts the marks that start an entry of the directory, before the directory is loaded. */
  private static int listedParts(byte[] file) {
    int count = 0;
    for (int i = 3; i < file.length; i++) {
      if (file[i] == 2 && file[i - 1] == 1 && file[i - 2] == 'K' && file[i - 3] == 'P') {
        count++;
      }
    }
    return count;
  }

  boolean isWorkbook() {
    return parts.stream().anyMatch(part -> part.getName().equalsIgnoreCase("[Content_Types].xml"));
  }

  /** Returns a workbook in a form that the library reads, unless it would be too large. */
  byte[] workbook(byte[] file) {
    try {
      Set<String> withIsoDates = WorkbookGuard.check(zip);
      return withIsoDates.isEmpty() ? file : IsoDates.retyped(zip, withIsoDates);
    } catch (IOException | IllegalArgumentException e) {
      throw damaged();
    }
  }

  /** Returns the one file in an archive that is no workbook. */
  byte[] onlyFile() {
    if (parts.size() != 1) {
      throw Refusal.field(
          "",
          "This archive has %s files, and is no .xlsx workbook. Send the one with the prices, as CSV or .xlsx."
              .formatted(parts.size()));
    }
    try (InputStream content = zip.getInputStream(parts.get(0))) {
      byte[] bytes = content.readNBytes(TableLimits.MOST_BYTES + 1);
      TableLimits.requireSize(bytes.length);
      return bytes;
    } catch (IOException e) {
      throw damaged();
    }
  }

  static Refusal damaged() {
    return Refusal.field(
        "",
        "This workbook or archive is damaged, cut short, or of a kind that cannot be read. Save its"
            + " prices again, as .xlsx or as CSV.");
  }
}
