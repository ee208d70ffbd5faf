package org.quakebrake.formats.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.quakebrake.formats.testing.SampleFiles.channel;
import static org.quakebrake.formats.testing.SampleFiles.utf8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quakebrake.core.station.ChannelId;
import org.quakebrake.formats.testing.SampleFiles;
import org.quakebrake.formats.testing.SeedRecords;
import org.quakebrake.formats.testing.SeedRecords.Sent;

/** miniSEED as loggers and archives leave it: with holes, scraps and channels of all sorts. */
class UntidyMiniSeedTest {
  private static final Instant START = Instant.parse("2026-03-10T02:00:00Z");
  private static final int[] COUNTS = new Random(1).ints(448, -999, 999).toArray();
  private static final double[] GAL = Arrays.stream(COUNTS).asDoubleStream().toArray();
  private static final int ENCODING = 52;

  @TempDir private Path folder;
  private final List<Sent> blocks = new ArrayList<>();

  @BeforeEach
  void threeChannelsOfFourRecords() throws IOException {
    describe(SampleFiles.upright(1, "gal"));
    Stream.of("HNZ", "HNN", "HNE").forEach(code -> blocks.addAll(records(code, 100)));
  }

  @ParameterizedTest
  @CsvSource({
    "zeros, empty",
    "spaces, empty",
    "text, does not start with a record header",
    "noise, does not start",
    "header, XX.TST.00.HNZ",
    "half, cut off",
    "scrap, cut off"
  })
  void aBadBlockAnywhereIsSkippedAndNamedOnce(String sort, String cause) throws IOException {
    for (int place = 0; place < blocks.size(); place++) {
      blocks.add(place, new Sent(badBlock(sort), START));

      ReadFolder read = read();

      assertThat(read.only().ud()).as("before record %d", place).containsExactly(GAL, within(1e-9));
      assertThat(read.only().ew()).containsExactly(GAL, within(1e-9));
      assertThat(read.notes())
          .singleElement()
          .asString()
          .contains("data, byte " + 512 * place, cause);
      blocks.remove(place);
    }
  }

  @Test
  void manyBadBlocksMakeOneNoteAndFinalPaddingNone() throws IOException {
    blocks.add(new Sent(new byte[700], START));
    assertThat(read().notes()).isEmpty();

    IntStream.of(9, 5, 2).forEach(place -> blocks.add(place, new Sent(badBlock("text"), START)));
    assertThat(read().notes()).singleElement().asString().contains("byte 1024", "and 2 more");
  }

  @ParameterizedTest
  @ValueSource(ints = {9, 47, 60, 300, 511})
  void aLastRecordThatWasHalfWrittenIsSkipped(int bytes) throws IOException {
    blocks.add(new Sent(Arrays.copyOf(blocks.get(0).bytes(), bytes), START));

    assertThat(read().only().length()).isEqualTo(COUNTS.length);
    assertThat(read().notes()).singleElement().asString().contains("byte 6144", "cut off");
  }

  @Test
  void samplesThatCannotBeUnpackedLeaveAGap() throws IOException {
    blocks.get(1).bytes()[ENCODING] = 99;

    ReadFolder read = read();

    assertThat(read.problems()).isEmpty();
    assertThat(read.records())
        .extracting(record -> record.samples().length())
        .containsExactly(112, 224);
    assertThat(read.notes()).singleElement().asString().contains("XX.TST.00.HNZ", "encoding 99");
  }

  @Test
  void aFullSeedVolumeGivesItsData() throws IOException {
    blocks.add(8, control("000009T 070"));
    blocks.addAll(0, List.of(control("000001V 010"), control("000002A 030"), control("000003S*")));

    assertThat(read().only().length()).isEqualTo(COUNTS.length);
    assertThat(read().notes()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "VEP, 1, 0",
    "LCQ, 1, 0",
    "VM1, 1, 0",
    "GNS, 1, 0",
    "HDF, 100, 0",
    "LNZ, 1, 1",
    "HHZ, 100, 1",
    "EHZ, 100, 1",
    "HN1, 100, 1"
  })
  void otherChannelsDoNotDisturbTheAccelerometer(String code, int rateHz, int notes)
      throws IOException {
    describe(
        SampleFiles.stationXml(
            channel("HNZ", 2020, 2099, 0, -90, 1, "gal"),
            channel("HNN", 2020, 2099, 0, 0, 1, "gal"),
            channel("HNE", 2020, 2099, 90, 0, 1, "gal"),
            channel("HHZ", 2020, 2099, 0, -90, 1, "m/s"),
            channel("HDF", 2020, 2099, 0, 0, 1, "Pa")));
    blocks.addAll(0, records(code, rateHz));

    ReadFolder read = read();

    assertThat(read.only().station()).isEqualTo("TST");
    assertThat(read.notes()).hasSize(notes).allMatch(note -> note.contains(code));
  }

  @Test
  void aFileOfOtherChannelsIsNamed() throws IOException {
    Files.write(folder.resolve("health"), SeedRecords.joined(records("VEP", 1)));

    assertThat(read().only().length()).isEqualTo(COUNTS.length);
    assertThat(read().notes()).singleElement().asString().contains("health: skipped");
  }

  /** The stages' gains multiply to 100, and the sensor has one pole. */
  @ParameterizedTest
  @CsvSource({
    "100, M/S, M/S**2, 900, 1, 'M/S**2'' is taken'",
    "100, V, M/S**2, 900, 1, 'M/S**2'' is taken'",
    "100, M/S**2, M/S, 900, 1, 'M/S**2'' is taken'",
    "100, CM/S**2, M/S**2, 900, 0.01, 'CM/S**2'' is taken'",
    "1, CM/S**2, M/S**2, 900, 1, ''",
    "628.3185, M/S, M/S**2, 900, 1, ''",
    "5000, M/S, M/S**2, 900, 0, disagree",
    "100, M/S, M/S**2, 0.04, 0, disagree",
    "100, M/S**2, M/S, 0.04, 0, disagree"
  })
  void unitsThatDisagreeAreSettledByGainsAndPolesOrNamed(
      double overall,
      String unit,
      String stageUnit,
      double pole,
      double galPerCount,
      String message)
      throws IOException {
    String stages =
        """
        <Stage number="1"><PolesZeros><InputUnits><Name>%s</Name></InputUnits>
        <PzTransferFunctionType>LAPLACE (RADIANS/SECOND)</PzTransferFunctionType>
        <Pole number="0"><Real>-%s</Real><Imaginary>0</Imaginary></Pole></PolesZeros>
        <StageGain><Value>0.25</Value><Frequency>1</Frequency></StageGain></Stage>
        <Stage number="2"><StageGain><Value>400</Value><Frequency>1</Frequency></StageGain></Stage>
        """
            .formatted(stageUnit, pole);
    describe(SampleFiles.upright(overall, unit).replace("</Response>", stages + "</Response>"));

    ReadFolder read = read();

    if (galPerCount == 0) {
      assertThat(read.problems()).singleElement().asString().contains(message, unit, stageUnit);
    } else {
      assertThat(read.only().ud()[0] / GAL[0]).isCloseTo(galPerCount, within(1e-5));
      assertThat(read.notes())
          .hasSize(message.isEmpty() ? 0 : 1)
          .allMatch(note -> note.contains(message));
    }
  }

  private static byte[] badBlock(String sort) {
    byte[] record = records("HNZ", 100).get(0).bytes();
    switch (sort) {
      case "zeros" -> Arrays.fill(record, (byte) 0);
      case "spaces" -> Arrays.fill(record, (byte) ' ');
      case "noise" -> new Random(2).nextBytes(record);
      case "header" -> Arrays.fill(record, 20, 50, (byte) 0xFF);
      case "half" -> record = Arrays.copyOf(record, 256);
      case "scrap" -> record = Arrays.copyOf(record, 77);
      default -> record = utf8("Error 503: try again\n");
    }
    return record;
  }

  private static Sent control(String start) {
    return new Sent(utf8("%-512s".formatted(start)), START);
  }

  private static List<Sent> records(String code, int rateHz) {
    return SeedRecords.of(new ChannelId("XX", "TST", "00", code), START, rateHz, COUNTS, 512, 112);
  }

  private void describe(String xml) throws IOException {
    Files.writeString(folder.resolve("station.xml"), xml);
  }

  private ReadFolder read() throws IOException {
    Files.write(folder.resolve("data"), SeedRecords.joined(blocks));
    return ReadFolder.of(folder);
  }
}
