package org.quakebrake.formats.station;

import edu.sc.seis.seisFile.SeisFileException;
import edu.sc.seis.seisFile.fdsnws.stationxml.FDSNStationXML;
import edu.sc.seis.seisFile.fdsnws.stationxml.FloatType;
import edu.sc.seis.seisFile.fdsnws.stationxml.Network;
import edu.sc.seis.seisFile.fdsnws.stationxml.NetworkIterator;
import edu.sc.seis.seisFile.fdsnws.stationxml.StationIterator;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.core.input.Text;
import org.quakebrake.core.station.Channel;
import org.quakebrake.core.station.ChannelId;
import org.quakebrake.formats.input.SafeXml;

/** Reads FDSN StationXML, through seisFile. */
public final class StationXml {
  private static final int SNIFFED_BYTES = 4096;

  /** One station during one epoch. */
  public record Site(
      String network,
      String code,
      String name,
      Position position,
      @Nullable Instant from,
      List<Epoch> epochs) {}

  /**
   * One channel during one epoch.
   *
   * @param problem why it cannot be used
   * @param caution what was assumed in order to use it
   */
  public record Epoch(
      Channel channel,
      double depthM,
      double rateHz,
      @Nullable Phrase problem,
      @Nullable Phrase caution) {}

  private StationXml() {}

  public static boolean looksLikeStationXml(byte[] bytes) {
    String top =
        new String(bytes, 0, Math.min(bytes.length, SNIFFED_BYTES), StandardCharsets.ISO_8859_1);
    return SafeXml.looksLikeXml(bytes) && top.replace("\0", "").contains("FDSNStationXML");
  }

  public static List<Site> read(String source, byte[] bytes) {
    if (!looksLikeStationXml(bytes)) {
      throw new BadInputException(source, Phrase.of("stationxml.other"));
    }
    List<Site> sites = new ArrayList<>();
    try {
      NetworkIterator networks =
          new FDSNStationXML(
                  SafeXml.events(source, new NeededElements(SafeXml.stream(source, bytes))))
              .getNetworks();
      while (networks.hasNext()) {
        Network network = networks.next();
        StationIterator stations = network.getStations();
        while (stations.hasNext()) {
          sites.add(site(source, network.getCode(), stations.next()));
        }
      }
    } catch (XMLStreamException e) {
      throw SafeXml.problem(source, e);
    } catch (BadInputException e) {
      throw e;
    } catch (SeisFileException | RuntimeException e) {
      // seisFile reports a missing element or a bad number with an unchecked exception.
      Phrase cause =
          e instanceof NullPointerException
              ? Phrase.of("stationxml.partMissing")
              : Phrase.verbatim(String.valueOf(e.getMessage()));
      throw new BadInputException(
          source,
          sites.isEmpty()
              ? Phrase.of("stationxml.invalid", cause)
              : Phrase.of("stationxml.invalidAfter", sites.get(sites.size() - 1).code(), cause),
          e);
    }
    return sites;
  }

  private static Site site(
      String source, String network, edu.sc.seis.seisFile.fdsnws.stationxml.Station station) {
    String code = station.getCode().strip();
    Position position =
        new Position(
            decimal(station.getLatitude(), Double.NaN),
            decimal(station.getLongitude(), Double.NaN));
    if (!(Math.abs(position.latitude()) <= 90 && Math.abs(position.longitude()) <= 180)) {
      throw new BadInputException(
          source, Phrase.of("station.named", Text.quote(code)), Phrase.of("stationxml.position"));
    }
    String name = station.getSite() == null ? null : station.getSite().getName();
    return new Site(
        network,
        code,
        name == null || name.isBlank() ? code : Text.clean(Text.oneLine(name)),
        position,
        station.getStartDateTime(),
        station.getChannelList().stream().map(channel -> epoch(network, code, channel)).toList());
  }

  private static Epoch epoch(
      String network, String station, edu.sc.seis.seisFile.fdsnws.stationxml.Channel channel) {
    String location = Objects.requireNonNullElse(channel.getLocCode(), "").strip();
    ChannelId id =
        new ChannelId(network, station, location.equals("--") ? "" : location, channel.getCode());
    Optional<Channel> usual = Channel.byItsCode(id, 1);
    double azimuthDeg = decimal(channel.getAzimuth(), usual.map(Channel::azimuthDeg).orElse(0.0));
    double dipDeg = decimal(channel.getDip(), usual.map(Channel::dipDeg).orElse(0.0));
    Sensitivity scale = Sensitivity.of(id, channel.getResponse());
    return new Epoch(
        new Channel(
            id,
            channel.getStartDateTime(),
            channel.getEndDateTime(),
            scale.galPerCount(),
            azimuthDeg,
            dipDeg),
        decimal(channel.getDepth(), 0),
        decimal(channel.getSampleRate(), 0),
        scale.problem(),
        scale.caution());
  }

  /** The library keeps floats, whose shortest spelling is what the file said. */
  private static double decimal(@Nullable FloatType value, double fallback) {
    return value == null || !Float.isFinite(value.getValue())
        ? fallback
        : Double.parseDouble(Float.toString(value.getValue()));
  }
}
