package org.quakebrake.analysis.input;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.quakebrake.formats.testing.SampleFiles.knet;
import static org.quakebrake.formats.testing.SampleFiles.utf8;

import com.google.transit.realtime.GtfsRealtime.TripUpdate.StopTimeEvent;
import com.google.transit.realtime.GtfsRealtime.TripUpdate.StopTimeUpdate;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quakebrake.analysis.calibration.Labels;
import org.quakebrake.analysis.evaluation.Reference;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.history.History;
import org.quakebrake.core.railway.Segments;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.station.ChannelId;
import org.quakebrake.core.station.Frame;
import org.quakebrake.core.station.Station;
import org.quakebrake.core.synthetic.Ground;
import org.quakebrake.core.timetable.Timetable;
import org.quakebrake.formats.account.BrokerLogins;
import org.quakebrake.formats.history.Catalogues;
import org.quakebrake.formats.input.Archives;
import org.quakebrake.formats.input.Encodings;
import org.quakebrake.formats.input.Json;
import org.quakebrake.formats.line.SegmentFile;
import org.quakebrake.formats.miniseed.MiniSeed;
import org.quakebrake.formats.recording.RecordCsv;
import org.quakebrake.formats.settings.SettingsFile;
import org.quakebrake.formats.station.ChannelsJson;
import org.quakebrake.formats.station.StationList;
import org.quakebrake.formats.stream.FrameJson;
import org.quakebrake.formats.stream.StationRegistry;
import org.quakebrake.formats.testing.Feed;
import org.quakebrake.formats.testing.Fuzzer;
import org.quakebrake.formats.testing.Packed;
import org.quakebrake.formats.testing.RealtimeFeed;
import org.quakebrake.formats.testing.SampleFiles;
import org.quakebrake.formats.testing.SeedRecords;
import org.quakebrake.formats.testing.TestRecords;
import org.quakebrake.formats.timetable.Gtfs;
import org.quakebrake.formats.timetable.TripUpdateReader;
import org.quakebrake.formats.warning.Telegrams;

/** Every parser, on damaged copies of made-up files: each is read or refused, and none crashes. */
class FuzzTest {
  private static final Instant NOW = Instant.parse("2026-03-10T02:00:00Z");
  private static final Position PLACE = new Position(38, 140);
  private static final Station STATION =
      new Station("TST", "TST", PLACE, Station.Role.WAYSIDE, null, 0.001, null);
  private static final Frame FRAME = new Ground(1).frame(STATION, NOW, 1.2);
  private static final byte[] MINISEED =
      SeedRecords.joined(SeedRecords.of(FRAME, "XX", 0.001, 256));

  @TempDir private Path folder;

  @Test
  void aCarelessParserIsFoundOut() {
    assertThatThrownBy(
            () ->
                Fuzzer.survives(
                    utf8("12"), bytes -> Integer.parseInt(Encodings.decode("a", bytes))))
        .hasMessageContaining("NumberFormatException");
  }

  @Test
  void frames() {
    byte[] third =
        MiniSeed.write(new ChannelId("XX", "TST", "", "HNZ"), NOW, 100, new int[] {1, 2, 3});
    // Without its checksum, the damage gets as far as the fields.
    Arrays.fill(third, 28, 32, (byte) 0);
    for (byte[] sample : List.of(utf8(FrameJson.write(FRAME.slice(0, 5))), MINISEED, third)) {
      StationRegistry registry = new StationRegistry(Settings.defaults(), Json::write, Json::write);
      registry.configure(Settings.defaults(), List.of(STATION));
      Iterator<Instant> clock = Stream.iterate(NOW, time -> time.plusMillis(70)).iterator();
      Fuzzer.survives(
          sample,
          bytes -> {
            registry.accept(bytes, null, clock.next());
            registry.tick(clock.next());
            Json.write(registry.health(clock.next()));
          });
    }
  }

  @Test
  void records() {
    Map<String, byte[]> files =
        Map.of(
            "a.UD",
            utf8(knet("U-D", 1)),
            "b.csv",
            utf8(SampleFiles.jma()),
            "c.csv",
            utf8(RecordCsv.write(FRAME.slice(0, 6), PLACE)),
            "d.mseed",
            MINISEED,
            "e.csv",
            utf8(SampleFiles.knetCsv("N-S(gal),E-W(gal),U-D(gal)", "1,2,3")));
    save("a.NS", utf8(knet("N-S", 1)));
    save("a.EW", utf8(knet("E-W", 1)));
    save("d.xml", utf8(SampleFiles.upright(1000, "gal")));

    files.forEach(
        (name, sample) -> Fuzzer.survives(sample, bytes -> TestRecords.readAll(save(name, bytes))));
  }

  @Test
  void archives() {
    Map<String, byte[]> files = Map.of("a/b.txt", utf8("text"), "c.gz", Packed.gzip(utf8("more")));
    for (byte[] sample :
        List.of(Packed.zip(files), Packed.tar(files), Packed.gzip(Packed.tar(files)))) {
      Fuzzer.survives(sample, bytes -> Archives.unpack("sample", bytes));
    }
  }

  @Test
  void stationLists() {
    String csv =
        "id;name;latitude;longitude;role;sp_km_s\nA;郡山;37,398;140,388;wayside;8\nB;\"b;\";38;141;home;\n";
    for (String sample : List.of(csv, SampleFiles.upright(4e5, "m/s**2"))) {
      Fuzzer.survives(
          utf8(sample),
          bytes ->
              StationList.read("sample", bytes)
                  .value()
                  .forEach(one -> ChannelsJson.read(ChannelsJson.write(one))));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "time,latitude,longitude,depth,mag\n2026-01-21T07:10:09.5Z,37.5,137.25,16,5.1\n13/02/2026 1:02 PM,38,140,9,3",
        "year,month,day,hour,minute,second,lat,lon,dep,mag\n2026,1,21,7,10,9.5,37.5N,137.25E,16,5.1",
        "地震の発生日,地震の発生時刻,緯度,経度,深さ,Ｍ\n2026/01/21,16:10:09.5,37°30.0′N,137°15.0′E,16 km,5.1",
        "A2026012116100950 008 3730   034 13715   037 16     51J   511C  4135試験地方                 94K",
        """
        <quakeml><eventParameters><event>
        <origin publicID='a'><time><value>2026-01-21T07:10:09.5</value></time>
        <latitude><value>37.5</value></latitude>
        <longitude><value>137.25</value></longitude>
        <depth><value>16000</value></depth></origin>
        <magnitude><mag><value>5.1</value></mag></magnitude>
        </event></eventParameters></quakeml>
        """
      })
  void catalogues(String sample) {
    Fuzzer.survives(utf8(sample), bytes -> History.of(Catalogues.read("sample", bytes).value()));
  }

  @Test
  void segments() {
    String sample =
        """
        {"type": "FeatureCollection", "features": [
         {"type": "Feature", "properties": {"id": "a", "name": "A", "limit_gal": 30, "wayside": ["S"]},
          "geometry": {"type": "LineString", "coordinates": [[140, 38], [140, 38.1]]}},
         {"type": "Feature", "properties": {"line": "B"},
          "geometry": {"type": "MultiLineString", "coordinates": [[[141, 38], [141, 38.2]], [[141, 38.2], [141, 38.4]]]}}]}
        """;

    Fuzzer.survives(
        utf8(sample),
        bytes ->
            new Segments(SegmentFile.read("sample", bytes, null, Settings.defaults()).value()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "agency",
        "routes",
        "stops",
        "trips",
        "stop_times",
        "calendar",
        "calendar_dates",
        "frequencies",
        "shapes"
      })
  void timetables(String table) {
    Map<String, byte[]> files = new HashMap<>();
    Archives.unpack("feed", feed().zip())
        .forEach(member -> files.put(member.name(), member.bytes()));

    Fuzzer.survives(
        files.get(table + ".txt"),
        bytes -> {
          files.put(table + ".txt", bytes);
          Timetable timetable = Gtfs.read("sample", Packed.zip(files), Settings.defaults()).value();
          timetable.traffic(new Segments(timetable.segments()), Settings.defaults()).trainsAt(NOW);
        });
  }

  @Test
  void tripUpdates() {
    Timetable timetable = feed().timetable();
    StopTimeUpdate.Builder call =
        StopTimeUpdate.newBuilder()
            .setStopSequence(3)
            .setArrival(StopTimeEvent.newBuilder().setDelay(300));
    byte[] sample = RealtimeFeed.message(NOW, RealtimeFeed.update("local").addStopTimeUpdate(call));

    Fuzzer.survives(sample, bytes -> TripUpdateReader.read("sample", bytes, timetable, NOW));
  }

  @Test
  void telegrams() {
    String sample =
        """
        <Report>
        <Control><Title>緊急地震速報（警報）</Title><Status>通常</Status></Control>
        <Head><ReportDateTime>2026-03-10T11:00:09+09:00</ReportDateTime>
        <EventID>20260310110005</EventID>
        <InfoType>発表</InfoType>
        <Serial>2</Serial></Head>
        <Body><Earthquake><OriginTime>2026-03-10T11:00:00+09:00</OriginTime>
        <Hypocenter><Area><Coordinate>+38.1+141.4-40000/</Coordinate></Area></Hypocenter>
        <Magnitude>6.8</Magnitude></Earthquake>
        <Intensity><Forecast><ForecastInt><From>5-</From><To>6+</To></ForecastInt></Forecast></Intensity></Body>
        </Report>
        """;

    Fuzzer.survives(utf8(sample), bytes -> Telegrams.read("sample", bytes));
  }

  @Test
  void settingsFiles() {
    byte[] sample = utf8("format=1\n# A note\nsegment.limit_gal=35\nrelease.policy=published\n");

    Fuzzer.survives(
        sample,
        bytes ->
            Settings.defaults()
                .with("sample", SettingsFile.parse("sample", Encodings.decode("sample", bytes))));
  }

  @Test
  void labels() {
    String sample =
        """
      file,event,magnitude,distance_km,latitude,longitude,depth_km,start,p_s,s_s,back_azimuth_deg,intensity
      a.UD,e1,5.5,40,,,12,2026-03-10T02:00:00Z,14.6,20.1,12,3.2
      in/b.csv,e2,"6,5",,37.5,137.25,,,,,,
      """;

    Fuzzer.survives(utf8(sample), bytes -> Labels.read(save("labels.csv", bytes)));
    Fuzzer.survives(utf8(sample), bytes -> Reference.read(save("labels.csv", bytes)));
  }

  @Test
  void brokerLogins() {
    String hash = "pbkdf2-sha512:1:" + "A".repeat(22) + ":" + "A".repeat(43);
    BrokerLogins.Login login =
        new BrokerLogins.Login("station.TST", BrokerLogins.Role.STATION, NOW, hash);

    Fuzzer.survives(
        utf8(Json.write(Map.of("logins", List.of(login)))),
        bytes -> {
          save(BrokerLogins.FILE_NAME, bytes);
          BrokerLogins logins = BrokerLogins.in(folder);
          logins.check(login.user(), "wrong");
          logins.list().forEach(each -> each.role().user(each.created().toString()));
        });
  }

  private static Feed feed() {
    return Feed.line(PLACE, "a", "b", "c")
        .trip("local", "a 10:50", "b", "c 11:20-11:22")
        .trip("express", "c 25:00", "a 25:15")
        .file("calendar_dates.txt", "service_id,date,exception_type", "daily,20260311,2")
        .file(
            "frequencies.txt",
            "trip_id,start_time,end_time,headway_secs",
            "express,10:00:00,12:00:00,1800")
        .file(
            "shapes.txt",
            "shape_id,shape_pt_lat,shape_pt_lon,shape_pt_sequence",
            "local,38,140,1",
            "local,38.18,140.001,2",
            "local,38.36,140,3");
  }

  private Path save(String name, byte[] bytes) {
    try {
      return Files.write(folder.resolve(name), bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
