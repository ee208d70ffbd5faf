package org.quakebrake.formats.stream;

import java.time.Instant;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.station.ContactReport;
import org.quakebrake.core.station.Frame;
import org.quakebrake.core.station.Observation;
import org.quakebrake.core.station.Station;
import org.quakebrake.core.stream.StationFeed;
import org.quakebrake.core.stream.StationHealth;
import org.quakebrake.core.stream.Waveform;
import org.quakebrake.formats.miniseed.Packet;

/** All that is kept for one listed station. Its lock keeps the station's work in one thread. */
final class StationInput {
  private final StationFeed feed;
  private final PacketFeed packets;
  private Station station;
  private Settings settings;

  StationInput(
      Station station,
      Settings settings,
      Consumer<Observation> observer,
      Consumer<Waveform> waveforms) {
    this.station = station;
    this.settings = settings;
    feed = new StationFeed(station, settings, observer, waveforms);
    packets = new PacketFeed(station.id(), feed::accept, feed::report);
  }

  synchronized void configure(Station changed, Settings newSettings, boolean settingsDiffer) {
    station = changed;
    settings = newSettings;
    feed.configure(changed, newSettings, settingsDiffer);
  }

  synchronized StationFeed.Fate accept(Frame frame, boolean backlog, Instant now) {
    if (backlog) {
      feed.acceptBacklog(frame, now);
      return StationFeed.Fate.UNTIMELY;
    }
    return feed.accept(frame, now);
  }

  synchronized void accept(ContactReport report, Instant now) {
    feed.accept(report, now);
  }

  synchronized void accept(Packet packet, Instant now) {
    packets.accept(station, settings, packet, now);
  }

  synchronized void tick(Instant now) {
    packets.tick(settings, now);
    feed.tick(now);
  }

  synchronized StationHealth health(Instant now) {
    return feed.health(now);
  }

  synchronized @Nullable Frame recent() {
    return feed.recent();
  }
}
