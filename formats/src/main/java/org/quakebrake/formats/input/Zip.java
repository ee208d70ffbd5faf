package org.quakebrake.formats.input;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Packs files into a zip archive in memory, each as it is added. */
public final class Zip {
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private final ZipOutputStream zip = new ZipOutputStream(bytes);

  /** An archive of tables, as a GTFS feed is. */
  public static byte[] of(Map<String, CsvWriter> tablesByFileName) {
    Zip archive = new Zip();
    tablesByFileName.forEach((name, table) -> archive.add(name, table.bytes()));
    return archive.finish();
  }

  public void add(String name, byte[] content) {
    try {
      zip.putNextEntry(new ZipEntry(name));
      zip.write(content);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The archive's bytes. Nothing can be added after this. */
  public byte[] finish() {
    try {
      zip.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
