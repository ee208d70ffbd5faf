package org.quakebrake.formats.stream;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.input.Text;
import org.quakebrake.core.station.Channel;
import org.quakebrake.core.station.ChannelId;
import org.quakebrake.core.station.Frame;
import org.quakebrake.core.station.Sensor;
import org.quakebrake.core.station.Station;
import org.quakebrake.formats.miniseed.Packet;

/**
 * The sensor that a miniSEED record belongs to.
 *
 * @param component the record's place among the sensor's channels
 * @param rank the sensor's place among the station's, where lower is better
 */
record SensorChoice(String name, Sensor sensor, int component, int rank, double rateHz) {
  /** P waves are measured up to tens of hertz, so a slower sensor serves only for want of one. */
  private static final double FULL_RATE_HZ = 99;

  boolean isBetterThan(SensorChoice other) {
    int faster =
        Double.compare(Math.min(rateHz, FULL_RATE_HZ), Math.min(other.rateHz, FULL_RATE_HZ));
    boolean alike = Frame.isSameRate(rateHz, other.rateHz) || faster == 0;
    return alike ? rank < other.rank : faster > 0;
  }

  /**
   * Goes by the station's StationXML if it had any, and else by channel codes and its one scale.
   */
  static SensorChoice of(Station station, Packet packet) {
    return station.channels().isEmpty() ? byCodes(station, packet) : described(station, packet);
  }

  private static SensorChoice described(Station station, Packet packet) {
    String name = packet.id().sensor();
    Comparator<Channel> fitness =
        Comparator.comparing((Channel channel) -> channel.covers(packet.start()))
            .thenComparing(channel -> Objects.requireNonNullElse(channel.from(), Instant.MIN));
    Map<String, Channel> inForce = new TreeMap<>();
    int rank = -1;
    for (int i = 0; i < station.channels().size(); i++) {
      Channel channel = station.channels().get(i);
      if (channel.id().sensor().equals(name)) {
        rank = rank < 0 ? i : rank;
        inForce.merge(channel.id().channel(), channel, BinaryOperator.maxBy(fitness));
      }
    }
    Channel own = inForce.get(packet.id().channel());
    if (own == null) {
      throw problem(packet, "the station's StationXML does not give it as an accelerometer");
    }
    // Channels that were once named otherwise, such as N and E for 1 and 2, are of another epoch.
    List<Channel> channels =
        inForce.values().stream().filter(channel -> overlap(channel, own)).toList();
    Sensor sensor =
        Sensor.of(channels)
            .orElseThrow(() -> problem(packet, "its sensor lacks three channels at right angles"));
    return new SensorChoice(name, sensor, channels.indexOf(own), rank, packet.rateHz());
  }

  private static boolean overlap(Channel one, Channel other) {
    return one.covers(Objects.requireNonNullElse(other.from(), Instant.MIN))
        || other.covers(Objects.requireNonNullElse(one.from(), Instant.MIN));
  }

  private static SensorChoice byCodes(Station station, Packet packet) {
    ChannelId id = packet.id();
    if (!id.namesAnAccelerometer()) {
      throw problem(packet, "it is not an accelerometer's channel, such as HNZ");
    }
    if (station.galPerCount() == null && packet.holdsWholeNumbers()) {
      throw problem(
          packet, "its counts have no scale; give the station gal_per_count or StationXML");
    }
    int component = "ZNE312".indexOf(id.orientation());
    if (component < 0) {
      throw problem(packet, "its orientation is unknown; import the station's StationXML");
    }
    double scale = Objects.requireNonNullElse(station.galPerCount(), 1.0);
    List<Channel> channels =
        Stream.of("Z", "N", "E")
            .map(
                axis ->
                    new ChannelId(
                        id.network(),
                        id.station(),
                        id.location(),
                        id.channel().substring(0, 2) + axis))
            .flatMap(axisId -> Channel.byItsCode(axisId, scale).stream())
            .toList();
    return new SensorChoice(id.sensor(), new Sensor(channels), component % 3, 0, packet.rateHz());
  }

  private static BadInputException problem(Packet packet, String cause) {
    return new BadInputException("miniSEED channel " + Text.oneLine(packet.id().toString()), cause);
  }
}
