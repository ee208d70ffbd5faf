package org.quakebrake.formats.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.station.Frame;
import org.quakebrake.formats.testing.SampleFiles;

class RecordStreamTest {
  private static final Instant NOW = Instant.parse("2026-03-10T02:00:00Z");
  private static final String CLEAN =
      "time_s,ud_gal,ns_gal,ew_gal\n"
          + IntStream.range(0, 400)
              .mapToObj(i -> String.format(Locale.ROOT, "%.3f,%d.125,-0.5,1.250\n", i / 128.0, i))
              .collect(Collectors.joining());

  private final List<String> problems = new ArrayList<>();

  static Stream<byte[]> saved() {
    return Stream.of(
        SampleFiles.utf8(CLEAN.strip()),
        SampleFiles.utf8("\uFEFFA title\r\n\r\n" + CLEAN.replace("\n", "\r\n")),
        SampleFiles.utf8(CLEAN.replace('\n', '\r')),
        SampleFiles.utf8(CLEAN.replace(',', '\t').replace('.', ',')),
        ("加速度記録\n" + CLEAN).getBytes(Charset.forName("windows-31j")),
        CLEAN.getBytes(StandardCharsets.UTF_16),
        CLEAN.getBytes(StandardCharsets.UTF_16LE));
  }

  @ParameterizedTest
  @MethodSource("saved")
  void everyFormGivesTheSameSamplesHoweverItsBytesArrive(byte[] bytes) throws IOException {
    for (int chunk : List.of(1, 7, 100_000)) {
      List<Frame> frames = read(bytes, chunk);
      assertThat(frames).allMatch(frame -> frame.rateHz() == 128 && frame.ew()[0] == 1.25);
      assertThat(frames.stream().flatMapToDouble(frame -> Arrays.stream(frame.ud())).toArray())
          .isEqualTo(IntStream.range(0, 400).mapToDouble(i -> i + 0.125).toArray());
    }
    assertThat(problems).isEmpty();
  }

  @Test
  void noRowWaitsForTheNext() throws IOException {
    assertThat(read(SampleFiles.utf8(CLEAN), 1).stream().skip(2))
        .hasSizeGreaterThan(250)
        .allMatch(frame -> frame.length() == 1);
  }

  @Test
  void aBadRowIsNamedAndCostsOnlyItself() throws IOException {
    String csv = CLEAN.replace(",200.125", ",oops").replaceFirst("\n[\\d.]+,300", "\n?,300");
    double[] ud =
        read(SampleFiles.utf8(csv.replace("\n", "\r\n")), 1).stream()
            .flatMapToDouble(frame -> Arrays.stream(frame.ud()))
            .toArray();

    assertThat(ud).hasSize(399).endsWith(399.125);
    assertThat(ud[200]).isNaN();
    assertThat(problems)
        .satisfiesExactly(
            first -> assertThat(first).contains("pipe", "line 202", "ud_gal", "oops"),
            second -> assertThat(second).contains("line 302", "time_s"));
  }

  @Test
  void whatIsNoRecordIsRefused() {
    for (String text :
        List.of("", "a,b\n1,2\n", "time_s,ud_gal,ns_gal,ew_gal\n", "x".repeat(300_000))) {
      assertThatThrownBy(() -> read(SampleFiles.utf8(text), 999))
          .isInstanceOf(BadInputException.class)
          .hasMessageStartingWith("pipe");
    }
  }

  private List<Frame> read(byte[] bytes, int chunk) throws IOException {
    InputStream pipe =
        new ByteArrayInputStream(bytes) {
          @Override
          public synchronized int read(byte[] into, int at, int most) {
            return super.read(into, at, Math.min(most, chunk));
          }

          @Override
          public synchronized int available() {
            return 0;
          }
        };
    List<Frame> frames = new ArrayList<>();
    new RecordStream("pipe", pipe, "W1", problem -> problems.add(problem.toString()))
        .read(Clock.fixed(NOW, ZoneOffset.UTC), frames::add);
    return frames;
  }
}
