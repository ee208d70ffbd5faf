package org.quakebrake.formats.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quakebrake.formats.testing.SampleFiles.utf8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.formats.history.Catalogues;
import org.quakebrake.formats.line.SegmentFile;
import org.quakebrake.formats.station.StationList;
import org.quakebrake.formats.testing.Packed;
import org.quakebrake.formats.testing.SampleFiles;
import org.quakebrake.formats.testing.TestRecords;
import org.quakebrake.formats.timetable.Gtfs;
import org.quakebrake.formats.warning.Telegrams;

/** Input past a limit is refused in a Java process of 64 MB, by every reader of files. */
class SmallHeapTest {
  private static final int MEGABYTE = 1 << 20;

  @Test
  void inputPastALimitIsRefusedWithoutRunningOutOfMemory(@TempDir Path folder) throws Exception {
    Map<String, String> causes = writeOversized(folder);
    Path output = folder.resolve("output");
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx64m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Readers.class.getName()));
    causes.keySet().forEach(name -> command.add(folder.resolve(name).toString()));

    int status =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start()
            .waitFor();

    List<String> lines = Files.readAllLines(output);
    assertThat(status).as(String.join("\n", lines)).isZero();
    causes.forEach(
        (name, cause) ->
            assertThat(lines)
                .filteredOn(line -> line.contains(name))
                .hasSize(Readers.ALL.size())
                .anyMatch(line -> line.contains(cause)));
  }

  /** Writes the files, and gives for each the limit that one of its refusals must name. */
  private static Map<String, String> writeOversized(Path folder) throws IOException {
    try (RandomAccessFile sparse =
        new RandomAccessFile(folder.resolve("huge.csv").toFile(), "rw")) {
      sparse.setLength(Limits.FILE_BYTES + 1L);
    }
    byte[] packedMegabyte = Packed.gzip(new byte[MEGABYTE]);
    try (OutputStream out = Files.newOutputStream(folder.resolve("zeros.csv.gz"))) {
      for (int i = 0; i < 2000; i++) {
        out.write(packedMegabyte);
      }
    }
    byte[] zeros = new byte[5 * MEGABYTE];
    Files.write(
        folder.resolve("zeros.zip"),
        Packed.zip(Map.of("stops.txt", zeros, "trips.txt", zeros, "routes.txt", zeros)));
    byte[] nested = utf8("x");
    for (int i = 0; i < 20; i++) {
      nested = Packed.gzip(nested);
    }
    Files.write(folder.resolve("nested.gz"), nested);
    Files.writeString(
        folder.resolve("wide.csv"), "id,latitude,longitude,role\n" + ",".repeat(5 * MEGABYTE));
    Files.writeString(folder.resolve("deep.geojson"), "{\"features\":" + "[".repeat(MEGABYTE));
    Files.writeString(folder.resolve("deep.xml"), SampleFiles.stationXml("<a>".repeat(MEGABYTE)));
    Files.writeString(
        folder.resolve("long.csv"),
        "time,latitude,longitude,depth,mag\n"
            + "2020-01-01T00:00:00Z,38,140,10,3\n".repeat(100_000));
    return Map.of(
        "long.csv",
        "100000 earthquakes are more than",
        "huge.csv",
        "limit of 512 MB",
        "zeros.csv.gz",
        "limit of",
        "zeros.zip",
        "unpacks to more than the limit",
        "nested.gz",
        "nested deeper than the limit",
        "wide.csv",
        "limit of 100000 characters",
        "deep.geojson",
        "nest",
        "deep.xml",
        "maxElementDepth");
  }

  /** Gives each file to every reader, and prints the refusals. */
  static final class Readers {
    static final List<Consumer<Path>> ALL =
        List.of(
            TestRecords::readAll,
            file -> StationList.read(file.toString(), Limits.read(file)),
            file -> Catalogues.read(file.toString(), Limits.read(file)),
            file -> Gtfs.read(file.toString(), Limits.read(file), Settings.defaults()),
            file -> SegmentFile.read(file.toString(), Limits.read(file), null, Settings.defaults()),
            file -> Telegrams.read(file.toString(), Limits.read(file)));

    private Readers() {}

    public static void main(String[] files) {
      for (String file : files) {
        for (Consumer<Path> reader : ALL) {
          try {
            reader.accept(Path.of(file));
          } catch (BadInputException e) {
            System.out.println(e.getMessage());
          }
        }
      }
    }
  }
}
