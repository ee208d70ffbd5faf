package org.quakebrake.core.contact;

import java.time.Instant;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.control.Order;
import org.quakebrake.core.control.StopReason;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.settings.RailwaySettings;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.settings.StreamSettings;
import org.quakebrake.core.station.Fault;
import org.quakebrake.core.station.Frame;
import org.quakebrake.core.station.Observation;
import org.quakebrake.core.station.Shaking;
import org.quakebrake.core.station.Station;
import org.quakebrake.core.stream.StationFeed;

/**
 * Decides one station's contact. It is closed only while the sensor is known to work and no
 * earthquake stop stands. It runs on the data's time, and is not thread-safe.
 */
public final class LocalProtection {
  /** A reset waits this long after a stop, and after shaking at the limit. */
  public static final int CALM_BEFORE_RESET_S = 30;

  private static final double STEP_S = 0.1;

  /** Gaps and unreadable samples open the contact when they go on for this long. */
  private static final double LASTING_S = 1.9;

  /** Such faults are told each second while they last. */
  private static final double FAULT_PAUSE_S = 1.5;

  private final Station station;
  private final Settings settings;
  private final BiConsumer<ContactState, Double> listener;
  private final StationFeed feed;
  private final FlatSensorCheck flat;

  /** Each fault that stands, with the seconds of data at which it was last seen. */
  private final Map<ContactFault, Double> faults = new EnumMap<>(ContactFault.class);

  private ContactState state =
      new ContactState(ContactState.Kind.WAITING, ContactFault.STARTING.name(), false);
  private @Nullable OwnSegment segment;
  private @Nullable Instant start;
  private @Nullable Instant end;
  private @Nullable String stop;
  private boolean latched;
  private boolean everClosed;
  private String lastRelease = "";
  private double dataS;
  private double threatS = Double.NEGATIVE_INFINITY;
  private double faultsFromS;
  private double lastFaultS = Double.NEGATIVE_INFINITY;

  /**
   * Starts with the contact open.
   *
   * @param listener told of each change at once, with its seconds from the first sample
   */
  public LocalProtection(
      Station station, Settings settings, BiConsumer<ContactState, Double> listener) {
    this.station = station;
    this.settings = settings;
    this.listener = listener;
    feed = new StationFeed(station, settings, this::observe);
    flat = new FlatSensorCheck(settings.get(StreamSettings.FLAT_S));
    faults.put(ContactFault.STARTING, 0.0);
  }

  public ContactState state() {
    return state;
  }

  /** Takes back a stop from before a restart. Nobody saw its shaking end, so it needs a reset. */
  public void restore(String reason) {
    stop = reason;
    latched = true;
    update(end);
  }

  /** Takes the sensor's next frame, and tells whether it held new samples. */
  public boolean accept(Frame frame) {
    start = start == null ? frame.start() : start;
    if (end != null
        && Seconds.between(end, frame.start()) > settings.get(StreamSettings.SILENT_S)) {
      fault(ContactFault.SENSOR_SILENT);
    }
    boolean fresh = false;
    for (Frame part : frame.cut((int) Math.ceil(STEP_S * frame.rateHz()))) {
      if (feed.accept(part, part.end()) == StationFeed.Fate.LIVE) {
        fresh = true;
        check(part);
      }
    }
    return fresh;
  }

  /** Opens the contact until the sensor has given some seconds of data without this fault. */
  public void fault(ContactFault fault) {
    boolean isNew = faults.put(fault, dataS) == null;
    if (isNew && fault == ContactFault.SENSOR_SILENT && segment != null) {
      // The engine holds the segment if the sensor broke off while its shaking rose.
      segment.observe(new Fault(station.id(), segment.now(), Fault.Kind.GAP));
      latched |= stop != null;
    }
    update(end);
  }

  /** Notes data that is unsound for a moment, which opens the contact only if it goes on. */
  public void unsound() {
    faultsFromS = dataS - lastFaultS > FAULT_PAUSE_S ? dataS : faultsFromS;
    lastFaultS = dataS;
    if (dataS - faultsFromS >= LASTING_S) {
      fault(ContactFault.SENSOR_FAULT);
    }
  }

  /**
   * Ends an earthquake stop, unless it is too early to know that the shaking is over.
   *
   * @param silentS for how long no data has come
   */
  public boolean reset(double silentS) {
    if (stop == null) {
      return true;
    }
    if (dataS + silentS - threatS < CALM_BEFORE_RESET_S) {
      return false;
    }
    stop = null;
    latched = false;
    segment = null;
    lastRelease = "RESET";
    update(end);
    return true;
  }

  private void check(Frame part) {
    end = part.end();
    dataS += part.length() / part.rateHz();
    if (flat.isFlatAfter(part) || part.ud().length == 0) {
      faults.put(ContactFault.SENSOR_FAULT, dataS);
    }
    if (part.ns().length == 0 || part.ew().length == 0) {
      faults.put(ContactFault.CHANNELS_MISSING, dataS);
    }
    // Long enough to find a flat sensor, so that one never closes the contact.
    double provingS = settings.get(StreamSettings.FLAT_S) + 2;
    faults.values().removeIf(seenS -> dataS - seenS >= provingS);
    update(end);
  }

  private void observe(Observation observation) {
    if (observation instanceof Fault fault) {
      if (segment != null && segment.canGoOnTo(fault.at())) {
        segment.observe(fault);
      }
      if (fault.kind() != Fault.Kind.FLAT_CHANNEL) {
        unsound();
      }
      return;
    }
    if (segment == null || !segment.canGoOnTo(observation.at())) {
      latched |= stop != null;
      segment = new OwnSegment(station, settings, observation.at(), this::obey);
    }
    segment.observe(observation);
    if (observation instanceof Shaking shaking
        && (shaking.clipped() || shaking.gal() >= settings.get(RailwaySettings.LIMIT_GAL))) {
      stop = StopReason.MEASURED_SHAKING.name();
      latched = true;
      threatS = dataS;
    }
    update(observation.at());
  }

  private void obey(Order order) {
    if (order.kind() == Order.Kind.STOP) {
      stop = stop == null ? order.reason() : stop;
      threatS = dataS;
    } else if (!latched) {
      stop = null;
      lastRelease = order.reason();
    }
    update(order.issued());
  }

  private void update(@Nullable Instant at) {
    ContactState next = decide();
    everClosed |= next.closed();
    if (!next.equals(state)) {
      state = next;
      listener.accept(next, start == null || at == null ? 0 : Seconds.between(start, at));
    }
  }

  private ContactState decide() {
    if (stop != null) {
      boolean manual = latched || (segment != null && segment.needsDispatcher());
      return new ContactState(ContactState.Kind.EARTHQUAKE, stop, manual);
    }
    if (!faults.isEmpty()) {
      ContactFault first = faults.keySet().iterator().next();
      boolean waiting = !everClosed && first.compareTo(ContactFault.CHANNELS_MISSING) >= 0;
      return new ContactState(
          waiting ? ContactState.Kind.WAITING : ContactState.Kind.FAULT, first.name(), false);
    }
    return switch (state.kind()) {
      case CLOSED -> state;
      case EARTHQUAKE -> new ContactState(ContactState.Kind.CLOSED, lastRelease, false);
      case WAITING, FAULT -> new ContactState(ContactState.Kind.CLOSED, "SOUND_DATA", false);
    };
  }
}
