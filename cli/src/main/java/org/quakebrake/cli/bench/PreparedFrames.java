package org.quakebrake.cli.bench;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.station.Frame;
import org.quakebrake.core.station.Station;
import org.quakebrake.core.synthetic.Ground;
import org.quakebrake.formats.stream.FrameJson;

/**
 * Every station's frames, with the samples spelt out beforehand so that sending costs the two cores
 * little. The stations' clocks are staggered evenly, as a real network's frames are.
 */
final class PreparedFrames {
  static final int QUAKE_S = 70;
  private static final int FADE_S = 15;
  private static final int QUIET_S = 60;

  private final List<Station> stations;
  private final int framesASecond;
  private final List<String> quiet;
  private final List<List<String>> shaken;

  PreparedFrames(List<Station> stations, int framesASecond) {
    this.stations = stations;
    this.framesASecond = framesASecond;
    quiet = spell(new Ground(1).frame(stations.get(0), Instant.EPOCH, QUIET_S));
    shaken =
        IntStream.range(0, stations.size())
            .parallel()
            .mapToObj(
                index -> {
                  Ground ground =
                      new Ground(1).with(SyntheticNetwork.quake(Instant.EPOCH.plusSeconds(1)));
                  return spell(
                      faded(
                          ground.frame(
                              stations.get(index), timeOf(Instant.EPOCH, index, 0), QUAKE_S),
                          new Ground(2).frame(stations.get(index), Instant.EPOCH, QUAKE_S)));
                })
            .toList();
  }

  List<Station> stations() {
    return stations;
  }

  int framesASecond() {
    return framesASecond;
  }

  /** When a station's frame starts, which is when the one before it is due. */
  Instant timeOf(Instant start, int station, long frame) {
    return Seconds.after(start, (frame + (double) station / stations.size()) / framesASecond);
  }

  /** When the frame that holds a sample was due. */
  Instant dueTime(Instant start, String station, Instant sample) {
    int index = stations.stream().map(Station::id).toList().indexOf(station);
    double halfSampleS = 0.5 / Ground.RATE_HZ;
    return timeOf(
        start,
        index,
        (long) ((Seconds.between(timeOf(start, index, 0), sample) + halfSampleS) * framesASecond)
            + 1);
  }

  /** A frame's JSON. Earthquakes begin at the given seconds after the start. */
  byte[] body(Instant start, int station, long frame, List<Integer> quakesAtS) {
    String samples = quiet.get((int) ((frame + station * 7L) % quiet.size()));
    for (int quakeS : quakesAtS) {
      long into = frame - (long) quakeS * framesASecond;
      if (into >= 0 && into < shaken.get(station).size()) {
        samples = shaken.get(station).get((int) into);
      }
    }
    return ("{\"station\":\""
            + stations.get(station).id()
            + "\",\"start\":\""
            + timeOf(start, station, frame)
            + samples)
        .getBytes(StandardCharsets.UTF_8);
  }

  /** Each frame's JSON from the end of its start time on. */
  private List<String> spell(Frame record) {
    return record.cut((int) Ground.RATE_HZ / framesASecond).stream()
        .map(FrameJson::write)
        .map(json -> json.substring(json.indexOf("\",\"rate_hz")))
        .toList();
  }

  /** Fades the earthquake into the background, so that its end is no step. */
  private static Frame faded(Frame quake, Frame background) {
    int fade = (int) (FADE_S * Ground.RATE_HZ);
    List<double[]> channels = List.of(quake.ud(), quake.ns(), quake.ew());
    List<double[]> rest = List.of(background.ud(), background.ns(), background.ew());
    for (int channel = 0; channel < channels.size(); channel++) {
      for (int left = 0; left < fade; left++) {
        int sample = quake.length() - 1 - left;
        double share = Math.pow((double) left / fade, 3);
        channels.get(channel)[sample] =
            share * channels.get(channel)[sample] + (1 - share) * rest.get(channel)[sample];
      }
    }
    return quake;
  }
}
