package org.quakebrake.formats.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.quakebrake.formats.testing.SampleFiles.channel;
import static org.quakebrake.formats.testing.SampleFiles.knet;
import static org.quakebrake.formats.testing.SampleFiles.utf8;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.station.ChannelId;
import org.quakebrake.core.station.Frame;
import org.quakebrake.formats.testing.Packed;
import org.quakebrake.formats.testing.SampleFiles;
import org.quakebrake.formats.testing.SeedRecords;
import org.quakebrake.formats.testing.TestRecords;

/** Each format's traps, on made-up files. */
class RecordFormatsTest {
  private static final Instant START = Instant.parse("2026-03-10T02:00:05Z");
  private static final Map<String, byte[]> KNET =
      Map.of(
          "a.UD",
          utf8(knet("U-D", 2)),
          "a.NS",
          utf8(knet("N-S", 4)),
          "a.EW",
          utf8(knet("E-W", -6)));

  @TempDir private Path folder;
  private final List<String> problems = new ArrayList<>();

  @Test
  void aKnetRecordStartsFifteenSecondsBeforeItsRecordTimeInJapanAndKeepsItsSixLetterCode()
      throws IOException {
    write("quake.tar.gz", Packed.gzip(Packed.tar(KNET)));

    Recording record = only();

    assertThat(record.file()).endsWith("quake.tar.gz!a.UD");
    assertThat(record.station()).isEqualTo("TST001");
    assertThat(record.position()).isEqualTo(new Position(38.2, 140.5));
    assertThat(record.samples().start()).isEqualTo(START);
    assertThat(firstSamples(record)).containsExactly(1, 2, -3);
  }

  @Test
  void ofKiknetsSixChannelsThoseAtTheSurfaceAreUsed() throws IOException {
    List<String> endings = List.of("NS1", "EW1", "UD1", "NS2", "EW2", "UD2");
    for (int channel = 1; channel <= 6; channel++) {
      write("a." + endings.get(channel - 1), utf8(knet(String.valueOf(channel), 2 * channel)));
    }
    assertThat(firstSamples(only())).containsExactly(6, 4, 5);

    Files.delete(folder.resolve("a.EW2"));
    assertThat(read()).as("the borehole does not stand in").isEmpty();
    assertThat(problems).singleElement().asString().contains("a.UD2", "no file of E-W");
  }

  @Test
  void namingOneComponentOrAllThreeReadsTheRecordOnce() throws IOException {
    for (Map.Entry<String, byte[]> file : KNET.entrySet()) {
      write(file.getKey() + ".gz", Packed.gzip(file.getValue()));
    }

    assertThat(TestRecords.readAll(folder.resolve("a.NS.gz"))).hasSize(1);
    assertThat(TestRecords.readAll(folder.resolve("a.NS.gz"), folder.resolve("a.UD.gz"), folder))
        .hasSize(1);
  }

  @Test
  void aDamagedFileIsNamedAndTheOthersAreStillRead() throws IOException {
    write("a.zip", Arrays.copyOf(Packed.zip(KNET), 300));
    write("b.UD", new byte[0]);
    write("c.UD", utf8(knet("U-D", 1).substring(0, 200)));
    write("d.csv", utf8("time_s,ud_gal,ns_gal,ew_gal\n0,1,1,1\n0.01,1,1"));
    write("good.zip", Packed.zip(KNET));
    write("labels.csv", utf8("file,peak_gal\ngood,1"));
    write("notes.txt", utf8("Not a record, and no trouble."));

    assertThat(read()).hasSize(1);
    assertThat(problems)
        .satisfiesExactly(
            problem -> assertThat(problem).contains("a.zip", "cut off"),
            problem -> assertThat(problem).contains("b.UD", "empty"),
            problem -> assertThat(problem).contains("c.UD", "cut off within its header"),
            problem -> assertThat(problem).contains("d.csv, line 3, column ew_gal", "cut off"));
  }

  @Test
  void oneDamagedComponentIsReportedOnce() throws IOException {
    Map<String, byte[]> files = new HashMap<>(KNET);
    files.put("a.NS", utf8(knet("N-S", 4).substring(0, 900)));
    write("a.zip", Packed.zip(files));

    assertThat(read()).isEmpty();
    assertThat(problems).singleElement().asString().contains("a.zip!a.NS", "its header says 100");
  }

  @Test
  void aPathWithoutARecordIsRefused() throws IOException {
    assertThatThrownBy(() -> TestRecords.readAll(folder)).hasMessageContaining("holds no record");
    assertThatThrownBy(() -> TestRecords.readAll(folder.resolve("gone")))
        .hasMessageContaining("no such file");
    write("a.xml", utf8(SampleFiles.upright(1, "gal")));
    assertThatThrownBy(() -> TestRecords.readAll(folder.resolve("a.xml")))
        .hasMessageContaining("holds no record");
  }

  @ParameterizedTest
  @ValueSource(strings = {"windows-31j", "UTF-8", "UTF-16"})
  void jmaCsvIsInJapansTimeWithTheVerticalLast(String encoding) throws IOException {
    write("a.csv", ("sep=,\n" + SampleFiles.jma()).getBytes(Charset.forName(encoding)));

    assertThat(only().station()).isEqualTo("9A1");
    assertThat(only().samples().start()).isEqualTo(START);
    assertThat(firstSamples(only())).containsExactly(1.125, 0.25, -0.5);
  }

  @ParameterizedTest
  @ValueSource(doubles = {62.5, 100, 128, 333})
  void anExportedWaveformReadsBackWithItsStationStartAndPlace(double rateHz) throws IOException {
    double[] gal = new Random(1).doubles(500, -900, 900).toArray();
    Frame frame = new Frame("=郡山, 1", START.plusMillis(16), rateHz, gal, new double[0], gal);
    write("export.csv", utf8(RecordCsv.write(frame, new Position(38.2, 140.5))));

    Recording record = only();

    assertThat(record.dated()).isTrue();
    assertThat(record.position()).isEqualTo(new Position(38.2, 140.5));
    assertThat(record.samples())
        .extracting(Frame::station, Frame::start, Frame::rateHz)
        .containsExactly(frame.station(), frame.start(), rateHz);
    assertThat(record.samples().ew()).containsExactly(gal, within(1e-6));
    assertThat(record.samples().ns()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"0.04, samples are missing", "0.02, does not rise"})
  void aPlainRecordWithUnevenTimesIsRefused(String time, String cause) throws IOException {
    write(
        "a.csv",
        utf8("time_s,ud_gal,ns_gal,ew_gal\n0,1,,\n0.01,1,,\n0.02,1,,\n" + time + ",1,,\n"));

    assertThat(read()).isEmpty();
    assertThat(problems).singleElement().asString().contains("line 5, column time_s", cause);
  }

  @Test
  void miniSeedIsConvertedByTheUnitsGainsDipsAndAzimuthsOfItsEpoch() throws IOException {
    write(
        "a.xml",
        utf8(
            SampleFiles.stationXml(
                channel("HN1", 2020, 2025, 0, -90, 1, "m/s**2"),
                channel("HN1", 2025, 2099, 0, 90, 1e-6, "nm/s**2"),
                channel("HN2", 2020, 2099, 270, 0, -1000, "m/s**2"),
                channel("HN3", 2020, 2099, 180, 0, 1000, "m/s**2"))));
    for (int c = 1; c <= 3; c++) {
      write(c + ".mseed", miniSeed("HN" + c, START.plusMillis(100L * c), 10 * c));
    }

    Recording record = only();

    assertThat(record.file()).endsWith("1.mseed");
    assertThat(record.samples().start()).isEqualTo(START.plusMillis(300));
    assertThat(record.samples().length()).isEqualTo(280);
    assertThat(firstSamples(record)).containsExactly(new double[] {-1, -3, 2}, within(1e-6));
  }

  @Test
  void aGapInMiniSeedMakesTwoRecordsAndARepeatNone() throws IOException {
    write("a.xml", utf8(SampleFiles.upright(1, "gal")));
    for (String code : List.of("HNZ", "HNN", "HNE")) {
      for (int second : new int[] {10, 0, 2}) {
        write(code + second + ".mseed", miniSeed(code, START.plusSeconds(second), 1));
      }
    }

    assertThat(read())
        .extracting(record -> record.samples().start(), record -> record.samples().length())
        .containsExactly(tuple(START, 500), tuple(START.plusSeconds(10), 300));
  }

  @Test
  void miniSeedThatCannotBeUsedIsNamedWithWhatItLacks() throws IOException {
    write("z.mseed", miniSeed("HNZ", START, 1));
    read();
    write("a.xml", utf8(SampleFiles.upright(1, "m/s")));
    read();
    write("a.xml", utf8(SampleFiles.upright(1, "gal").replace("2099", "2021")));
    read();
    write("a.xml", utf8(SampleFiles.upright(1, "gal")));
    read();

    assertThat(problems)
        .allMatch(problem -> problem.contains("z.mseed"))
        .satisfiesExactly(
            problem -> assertThat(problem).contains("no StationXML beside it"),
            problem -> assertThat(problem).contains("is not an accelerometer"),
            problem -> assertThat(problem).contains("has no epoch"),
            problem -> assertThat(problem).contains("lacks a component"));
  }

  private static byte[] miniSeed(String code, Instant start, int count) {
    int[] counts = IntStream.generate(() -> count).limit(300).toArray();
    return SeedRecords.joined(
        SeedRecords.of(new ChannelId("XX", "TST", "00", code), start, 100, counts, 512, 50));
  }

  private static double[] firstSamples(Recording record) {
    return IntStream.range(0, 3).mapToDouble(axis -> record.samples().channel(axis)[0]).toArray();
  }

  private void write(String name, byte[] bytes) throws IOException {
    Files.write(folder.resolve(name), bytes);
  }

  private List<Recording> read() {
    List<Recording> records = new ArrayList<>();
    Recordings.read(
        List.of(folder), records::add, problem -> problems.add(problem.getMessage()), note -> {});
    return records;
  }

  private Recording only() {
    List<Recording> records = TestRecords.readAll(folder);
    assertThat(records).hasSize(1);
    return records.get(0);
  }
}
