package org.quakebrake.cli.calibration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quakebrake.cli.Main;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.station.Frame;
import org.quakebrake.core.station.Station;
import org.quakebrake.core.synthetic.Ground;
import org.quakebrake.core.synthetic.Quake;
import org.quakebrake.formats.recording.RecordCsv;
import org.quakebrake.formats.settings.SettingsFile;

class CalibrateCommandTest {
  private static final Position PLACE = new Position(38, 141);

  private final StringWriter err = new StringWriter();
  @TempDir Path folder;

  @Test
  void writesASettingsFileThatOtherCommandsLoad() throws IOException {
    prepare(16);

    assertThat(calibrate("--set", "envelope.window_s=1.5")).isZero();

    String text = Files.readString(folder.resolve("region.properties"));
    assertThat(text).contains("16 records of 16 earthquakes", "format=1", "envelope.window_s=1.5");
    assertThat(Settings.defaults().with("file", SettingsFile.parse("file", text)).changes())
        .containsKey("distance.log_b");
    assertThat(err.toString()).contains("labels without a record: 1, such as lost.csv");
  }

  @Test
  void tooFewRecordsAreExplainedAndNothingIsWritten() throws IOException {
    prepare(2);

    assertThat(calibrate()).isEqualTo(2);

    assertThat(err.toString()).contains("too few");
    assertThat(folder.resolve("region.properties")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource({"calibrate, .", "calibrate, gone/out", "evaluate, .", "evaluate, gone/out"})
  void aWrongPlaceToWriteIsRefusedBeforeAnythingIsRead(String command, String out) {
    int status =
        Main.run(
            new PrintWriter(new StringWriter()),
            new PrintWriter(err),
            command,
            "unread",
            "--labels=unread.csv",
            "--out=" + folder.resolve(out));

    assertThat(status).isEqualTo(2);
    assertThat(err.toString()).contains("--out must name a file in a folder that exists");
    assertThat(folder).isEmptyDirectory();
  }

  private void prepare(int count) throws IOException {
    StringBuilder labels = new StringBuilder("file,magnitude,distance_km\nlost.csv,5,50\n");
    Path records = Files.createDirectory(folder.resolve("records"));
    for (int i = 0; i < count; i++) {
      int km = 20 + 5 * i;
      Quake quake =
          new Quake(Instant.parse("2026-03-10T02:00:00Z"), PLACE.moved(0, km), 10, 4.5 + i % 3);
      Frame samples =
          new Ground(i)
              .with(quake)
              .frame(
                  Station.of("S", PLACE, Station.Role.WAYSIDE),
                  quake.pArrival(PLACE).minusSeconds(4),
                  9);
      Files.writeString(records.resolve(i + ".csv"), RecordCsv.write(samples));
      labels.append(i + ".csv," + quake.magnitude() + "," + km + "\n");
    }
    Files.writeString(folder.resolve("labels.csv"), labels);
  }

  private int calibrate(String... more) {
    Stream<String> call =
        Stream.of(
            "calibrate",
            folder.resolve("records").toString(),
            "--labels=" + folder.resolve("labels.csv"),
            "--out=" + folder.resolve("region.properties"));
    return Main.run(
        new PrintWriter(new StringWriter()),
        new PrintWriter(err),
        Stream.concat(call, Stream.of(more)).toArray(String[]::new));
  }
}
