package org.quakebrake.formats.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quakebrake.formats.testing.SampleFiles.knet;
import static org.quakebrake.formats.testing.SampleFiles.knetCsv;
import static org.quakebrake.formats.testing.SampleFiles.utf8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.station.Frame;
import org.quakebrake.formats.testing.Packed;

/** Records that are tables, and the other files that lie among records. */
class RecordTablesTest {
  private static final String KNET = knetCsv("N-S(gal),E-W(gal),U-D(gal)", "2,3,1");

  @TempDir private Path folder;

  @Test
  void knetsCsvIsReadAloneInAFolderAndInAnArchive() throws IOException {
    Path file = Files.writeString(folder.resolve("a.csv"), KNET);
    assertIsTheRecord(ReadFolder.of(file));
    assertIsTheRecord(ReadFolder.of(folder));
    assertThat(ReadFolder.of(file).records().get(0).position())
        .isEqualTo(new Position(38.2, 140.5));

    Files.writeString(file, "\uFEFF" + KNET.replace(',', ';').replace("\n", ";;\r\n"));
    assertIsTheRecord(ReadFolder.of(file));

    Files.write(file, Packed.gzip(Packed.tar(Map.of("knet/a.csv", utf8(KNET)))));
    assertIsTheRecord(ReadFolder.of(file));
  }

  @Test
  void ofKiknetsSixColumnsThoseOfTheSurfaceAreUsed() throws IOException {
    Files.writeString(
        folder.resolve("a.csv"),
        knetCsv("1(gal),2(gal),3(gal),4(gal),5(gal),6(gal)", "7,8,9,2,3,1"));

    assertIsTheRecord(ReadFolder.of(folder));
  }

  @Test
  void aCsvThatIsShorterThanItsHeaderSaysIsRefused() throws IOException {
    Files.writeString(folder.resolve("a.csv"), KNET.replace("#0.1\n", "#60\n"));

    assertThat(ReadFolder.of(folder).problems())
        .singleElement()
        .asString()
        .contains("a.csv: cut off", "6000");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.csv", "z.csv"})
  void aRecordInBothFormsIsReadOnce(String csv) throws IOException {
    Files.writeString(folder.resolve(csv), KNET);
    Files.writeString(folder.resolve("m.UD"), knet("U-D", 2));
    Files.writeString(folder.resolve("m.NS"), knet("N-S", 4));
    Files.writeString(folder.resolve("m.EW"), knet("E-W", 6));

    assertIsTheRecord(ReadFolder.of(folder));
    assertThat(ReadFolder.of(folder).notes())
        .isNotEmpty()
        .allMatch(note -> note.contains("the same record"));
  }

  @Test
  void everyFileThatIsSkippedIsNamed() throws IOException {
    Files.write(
        folder.resolve("a.zip"), Packed.zip(Map.of("a.csv", utf8(KNET), "a.kwin", new byte[9])));
    Files.writeString(folder.resolve("b.csv"), "x,y\n1,2\n");
    Files.writeString(folder.resolve(".c.csv"), KNET);
    Files.createSymbolicLink(folder.resolve("d.mseed"), folder.resolve("gone"));

    ReadFolder read = ReadFolder.of(folder);

    assertIsTheRecord(read);
    assertThat(read.notes())
        .map(note -> note.replaceFirst(".*/(.*): skipped.*", "$1"))
        .containsExactlyInAnyOrder("a.zip!a.kwin", "b.csv", ".c.csv", "d.mseed");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "time_s,ud_gal,ns_gal,ew_gal,Start (UTC+9)\n0,1,2,3,2026-03-10 11:00:05\n0.01,1,2,3,",
        "time_s,ud_gal,ns_gal,ew_gal,start_date,start_time\n5,1,2,3,2026-03-10,02:00\n5.01,1,2,3,,",
        "Time (ms),UD (m/s²),NS [cm/s2],E-W (mm/s^2),Timestamp JST\n70,0.01,2,30,2026-03-10 11:00:05\n80,0.01,2,30,",
        "Date,Time (JST),UD (gal),NS (gal),EW (gal)\n2026/3/10,11:00:05.00,1,2,3\n2026/3/10,11:00:05.01,1,2,3"
      })
  void aPlainRecordMayNameItsUnitsAndZone(String csv) throws IOException {
    Files.writeString(folder.resolve("TST001.csv"), csv);

    assertIsTheRecord(ReadFolder.of(folder));
  }

  @Test
  void aTimeThatARecordCannotUseIsNamed() throws IOException {
    Files.writeString(
        folder.resolve("a.csv"), "time_s,ud_gal,ns_gal,ew_gal,GPS\n0,1,2,3,11:00:05\n0.01,1,2,3,");

    ReadFolder read = ReadFolder.of(folder);

    assertThat(read.only().start()).isEqualTo(Instant.EPOCH);
    assertThat(read.notes()).singleElement().asString().contains("column GPS", "looks like a time");
  }

  private static void assertIsTheRecord(ReadFolder read) {
    Frame frame = read.only();
    assertThat(frame.station()).isEqualTo("TST001");
    assertThat(frame.start()).isEqualTo("2026-03-10T02:00:05Z");
    assertThat(frame.rateHz()).isEqualTo(100);
    assertThat(new double[] {frame.ud()[0], frame.ns()[0], frame.ew()[0]}).containsExactly(1, 2, 3);
  }
}
