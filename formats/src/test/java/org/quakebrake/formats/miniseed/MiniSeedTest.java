package org.quakebrake.formats.miniseed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.quakebrake.core.station.ChannelId;
import org.quakebrake.core.testing.SharedData;
import org.quakebrake.formats.input.Column;
import org.quakebrake.formats.input.Limits;
import org.quakebrake.formats.input.Row;
import org.quakebrake.formats.input.Table;
import org.quakebrake.formats.testing.SeedRecords;

class MiniSeedTest {
  private static final Column FILE = Column.required("file");
  private static final Column SAMPLES = Column.required("expected_samples");
  private static final Column FIRST = Column.required("first_three_samples");
  private static final Column SEGMENTS = Column.required("segments");
  private static final ChannelId CHANNEL = new ChannelId("XX", "LONGCODE", "00", "HNZ");
  private static final Instant START = Instant.parse("2026-03-10T02:00:00.125Z");

  @Test
  void everyOrdinaryEncodingGivesTheSamplesAndStartTimeOfTheIndex() {
    Path folder = SharedData.path("miniseed-formats");
    List<Row> rows =
        Table.read(
                "index", Limits.read(folder.resolve("index.csv")), FILE, SAMPLES, FIRST, SEGMENTS)
            .rows()
            .filter(row -> !row.text(SEGMENTS).contains("LOG"))
            .toList();

    assertThat(rows).hasSize(23);
    rows.forEach(row -> check(folder, row));
  }

  private static void check(Path folder, Row row) {
    String name = row.text(FILE);
    List<Packet> packets = MiniSeed.read(name, Limits.read(folder.resolve(name)));
    assertThat(packets.stream().mapToInt(packet -> packet.counts().length).sum())
        .as(name)
        .isEqualTo((int) row.number(SAMPLES));
    Packet first =
        Collections.min(
            packets,
            Comparator.comparing((Packet packet) -> packet.id().toString())
                .thenComparing(Packet::start));
    assertThat(Arrays.copyOf(first.counts(), 3))
        .as(name)
        .containsExactly(
            Stream.of(row.text(FIRST).split(" ")).mapToDouble(Double::parseDouble).toArray(),
            within(1e-6));
    Matcher start = Pattern.compile("start=(\\S+)").matcher(row.text(SEGMENTS));
    if (start.find()) {
      assertThat(first.start()).as(name).isEqualTo(start.group(1) + "Z");
    }
  }

  @Test
  void logRecordsHoldNoSamples() {
    Path log = SharedData.path("miniseed-formats/rt130_sr0_cropped.mseed");

    assertThat(MiniSeed.read("log", Limits.read(log))).isEmpty();
  }

  @Test
  void aWrittenRecordReadsBack() {
    byte[] record = MiniSeed.write(CHANNEL, START, 62.5, new int[] {1, -70_000, 3});

    Packet packet = MiniSeed.read("written", record).get(0);

    assertThat(packet.id()).isEqualTo(CHANNEL);
    assertThat(packet.start()).isEqualTo(START);
    assertThat(packet.rateHz()).isEqualTo(62.5);
    assertThat(packet.counts()).containsExactly(1, -70_000, 3);
  }

  @Test
  void aSequenceNumberPaddedWithSpacesIsReadInSilence() {
    byte[] record =
        SeedRecords.of(new ChannelId("XX", "A", "", "HNZ"), START, 100, new int[] {7}, 256, 1)
            .get(0)
            .bytes();
    Arrays.fill(record, 0, 5, (byte) ' ');
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    PrintStream usual = System.err;
    System.setErr(new PrintStream(printed, true, StandardCharsets.UTF_8));
    try {
      assertThat(MiniSeed.read("a", record).get(0).counts()).containsExactly(7);
    } finally {
      System.setErr(usual);
    }
    assertThat(printed.size()).isZero();
  }

  @Test
  void aChangedOrMissingByteIsNoticed() {
    byte[] record = MiniSeed.write(CHANNEL, START, 100, new int[] {1, 2, 3});
    byte[] cut = Arrays.copyOf(record, record.length - 1);
    record[record.length - 1] = 64;

    assertThatThrownBy(() -> MiniSeed.read("a", record))
        .hasMessageContainingAll("byte 0", "checksum");
    assertThatThrownBy(() -> MiniSeed.read("a", cut)).hasMessageContaining("cut off");
  }

  @Test
  void steimSamplesThatFailTheirCheckAreUsedWithAWarning() {
    byte[] record = Limits.read(SharedData.path("miniseed-formats/steim2.mseed"));
    Packet sound = MiniSeed.read("a", record).get(0);
    record[Byte.toUnsignedInt(record[45]) + 11] ^= 1;

    Packet packet = MiniSeed.read("a", record).get(0);

    assertThat(packet.counts()).isEqualTo(sound.counts());
    assertThat(packet.failedCheck(packet.counts())).get().asString().contains("Steim check");
    assertThat(sound.failedCheck(sound.counts())).isEmpty();
  }
}
