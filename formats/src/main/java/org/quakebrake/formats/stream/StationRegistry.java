package org.quakebrake.formats.stream;

import java.time.Instant;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.station.ContactReport;
import org.quakebrake.core.station.Frame;
import org.quakebrake.core.station.Observation;
import org.quakebrake.core.station.Station;
import org.quakebrake.core.stream.StationHealth;
import org.quakebrake.core.stream.Waveform;
import org.quakebrake.formats.input.Limits;
import org.quakebrake.formats.miniseed.MiniSeed;
import org.quakebrake.formats.miniseed.Packet;
import org.quakebrake.formats.miniseed.SeedScan;

/**
 * Every listed station's state, looked up for each message. Any thread may call it; work on
 * different stations runs side by side, and the consumers are called on the caller's thread.
 */
public final class StationRegistry {
  private final Consumer<Observation> observer;
  private final Consumer<Waveform> waveforms;
  private final RefusedFrames refusals = new RefusedFrames();
  private final LongAdder accepted = new LongAdder();
  private final LongAdder repeated = new LongAdder();
  private final LongAdder untimely = new LongAdder();
  private volatile Map<String, StationInput> links = Map.of();
  private Settings settings;

  public StationRegistry(
      Settings settings, Consumer<Observation> observer, Consumer<Waveform> waveforms) {
    this.settings = settings;
    this.observer = observer;
    this.waveforms = waveforms;
  }

  /** Takes the whole station list. A station that stays on it keeps its state. */
  public synchronized void configure(Settings newSettings, Collection<Station> stations) {
    boolean settingsDiffer = !newSettings.changes().equals(settings.changes());
    settings = newSettings;
    Map<String, StationInput> next = new LinkedHashMap<>();
    for (Station station : stations) {
      StationInput link = links.get(station.id());
      if (link == null) {
        link = new StationInput(station, settings, observer, waveforms);
      } else {
        link.configure(station, settings, settingsDiffer);
      }
      next.put(station.id(), link);
    }
    links = next;
    refusals.forget(next.keySet());
  }

  /**
   * Takes a message of JSON or miniSEED. Bad input is counted and logged, and never thrown.
   *
   * @param onlyStation the station whose login sent it, or null for a gateway's
   */
  public void accept(byte[] body, @Nullable String onlyStation, Instant now) {
    Message message = new Message(onlyStation, now);
    try {
      if (body.length > Limits.FRAME_BYTES) {
        throw Limits.tooLarge("A message", Limits.FRAME_BYTES);
      }
      if (MiniSeed.looksLikeMiniSeed(body)) {
        SeedScan scan = SeedScan.of("miniSEED message", body);
        scan.packets().forEach(packet -> accept(packet, onlyStation, now));
        scan.skipped().stream().limit(1).forEach(block -> refusals.malformed(block.problem(), now));
      } else {
        FrameJson.read(body, message);
      }
    } catch (BadInputException e) {
      message.refused(e);
    }
  }

  /** Counts a message that could not even be handed over, such as one of the wrong type or size. */
  public void refuse(String cause, Instant now) {
    refusals.malformed(new BadInputException("A message", cause), now);
  }

  /** Ends waits for missing frames and channels. Call it about every 100 ms. */
  public void tick(Instant now) {
    links.forEach(
        (station, link) -> {
          try {
            link.tick(now);
          } catch (RuntimeException e) {
            refusals.failed(station, e, now);
          }
        });
  }

  /** Every listed station, in the list's order, whether or not it has been heard. */
  public List<StationHealth> health(Instant now) {
    return links.values().stream().map(link -> link.health(now)).toList();
  }

  public List<UnknownStation> unknownStations() {
    return refusals.strangers();
  }

  public FrameCounts counts() {
    return refusals.counts(accepted.sum(), repeated.sum(), untimely.sum());
  }

  /** The station's last 20 seconds or so, if it has sent any. */
  public @Nullable Frame recent(String station) {
    StationInput link = links.get(station);
    return link == null ? null : link.recent();
  }

  /** Hands one message's JSON items to their stations, and counts it as malformed at most once. */
  private final class Message implements FrameSink {
    private final @Nullable String onlyStation;
    private final Instant now;
    private boolean counted;

    Message(@Nullable String onlyStation, Instant now) {
      this.onlyStation = onlyStation;
      this.now = now;
    }

    @Override
    public void frame(Frame frame, boolean backlog) {
      StationInput link = admit(frame.station(), onlyStation, now);
      if (link == null) {
        return;
      }
      try {
        switch (link.accept(frame, backlog, now)) {
          case REPEATED -> repeated.increment();
          case UNTIMELY -> untimely.increment();
          case LIVE -> {}
        }
        accepted.increment();
      } catch (RuntimeException e) {
        // The message may hold other stations' frames too.
        refusals.failed(frame.station(), e, now);
      }
    }

    @Override
    public void report(ContactReport report) {
      StationInput link = admit(report.station(), onlyStation, now);
      if (link != null) {
        link.accept(report, now);
      }
    }

    @Override
    public void refused(BadInputException problem) {
      if (!counted) {
        counted = true;
        refusals.malformed(problem, now);
      }
    }
  }

  private void accept(Packet packet, @Nullable String onlyStation, Instant now) {
    String withNetwork = packet.id().network() + "." + packet.id().station();
    String id = links.containsKey(withNetwork) ? withNetwork : packet.id().station();
    try {
      Phrase problem = Station.problemWithId(id);
      if (problem != null) {
        throw new BadInputException(packet.source(), problem);
      }
      StationInput link = admit(id, onlyStation, now);
      if (link != null) {
        link.accept(packet, now);
        accepted.increment();
      }
    } catch (BadInputException e) {
      refusals.malformed(e, now);
    } catch (RuntimeException e) {
      // The message may hold other stations' records too.
      refusals.failed(id, e, now);
    }
  }

  private @Nullable StationInput admit(String station, @Nullable String onlyStation, Instant now) {
    if (onlyStation != null && !onlyStation.equals(station)) {
      refusals.forbidden(onlyStation, station, now);
      return null;
    }
    StationInput link = links.get(station);
    if (link == null) {
      refusals.unknown(station, now);
    }
    return link;
  }
}
