package org.quakebrake.cli.station;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.contact.ContactFault;
import org.quakebrake.core.contact.ContactState;
import org.quakebrake.core.contact.LocalProtection;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.settings.StreamSettings;
import org.quakebrake.core.station.Frame;
import org.quakebrake.core.station.Station;

/** Joins the decisions to the sensor, the relay, the disk and the server, and watches the time. */
final class StationProgram implements AutoCloseable {
  private static final long WATCH_MS = 200;

  /** The sensor may be starting too. The contact is open meanwhile. */
  private static final Duration FIRST_SAMPLE_GRACE = Duration.ofSeconds(5);

  private final Settings settings;
  private final StationOutput output;
  private final @Nullable RelayDriver relay;
  private final @Nullable StopKeeper keeper;
  private final @Nullable FrameForwarder forwarder;
  private final LocalProtection protection;
  private final Object closing = new Object();
  private long heardNanos = System.nanoTime() + FIRST_SAMPLE_GRACE.toNanos();
  private double pauseS;
  private boolean ended;
  private boolean closed;

  StationProgram(
      Station station,
      Settings settings,
      StationOutput output,
      @Nullable RelayDriver relay,
      @Nullable StopKeeper keeper,
      @Nullable FrameForwarder forwarder) {
    this.settings = settings;
    this.output = output;
    this.relay = relay;
    this.keeper = keeper;
    this.forwarder = forwarder;
    protection = new LocalProtection(station, settings, this::changed);
    if (keeper != null) {
      String stop = keeper.stop();
      if (stop != null) {
        protection.restore(stop);
      }
      keeper.start(this::reset);
    }
  }

  /** Runs until the source ends, and tells whether all its input could be used. */
  boolean run(SensorSource source) throws IOException, InterruptedException {
    FutureTask<Boolean> reading = new FutureTask<>(() -> source.read(this));
    Thread reader = new Thread(reading, "sensor");
    reader.setDaemon(true);
    reader.start();
    try {
      while (reader.isAlive()) {
        reader.join(WATCH_MS);
        watch();
      }
      end();
      if (forwarder != null) {
        forwarder.drain();
      }
      return reading.get();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof IOException failure) {
        throw failure;
      }
      throw e.getCause() instanceof RuntimeException failure
          ? failure
          : new IllegalStateException(e.getCause());
    } finally {
      reader.interrupt();
    }
  }

  synchronized void accept(Frame frame) {
    if (ended) {
      return;
    }
    if (protection.accept(frame)) {
      heardNanos = System.nanoTime();
    }
    if (forwarder != null) {
      forwarder.add(frame);
    }
  }

  /** Takes a frame from a source that may be catching up, whose old data shows nothing of now. */
  synchronized void acceptDated(Frame frame, Instant now) {
    if (!ended
        && Math.abs(Seconds.between(frame.end(), now)) > settings.get(StreamSettings.LATE_S)) {
      for (Frame part : frame.cut((int) frame.rateHz())) {
        protection.fault(ContactFault.DATA_LATE);
        accept(part);
      }
    } else {
      accept(frame);
    }
  }

  synchronized void unsound() {
    if (!ended) {
      protection.unsound();
    }
  }

  /** Says that samples come in records of this length, between which the sensor is not silent. */
  synchronized void expectPauses(double seconds) {
    pauseS = Math.min(Frame.LONGEST_S, Math.max(pauseS, seconds));
  }

  /** Opens the contact, stores what is left, and may be called again, by any thread. */
  @Override
  public void close() {
    end();
    synchronized (closing) {
      if (closed) {
        return;
      }
      closed = true;
      if (keeper != null) {
        keeper.close();
      }
      if (relay != null) {
        relay.close();
      }
      if (forwarder != null) {
        forwarder.close();
      }
      output.close();
    }
  }

  private synchronized void end() {
    if (ended) {
      return;
    }
    ended = true;
    if (relay != null) {
      relay.want(false);
    }
    if (forwarder != null && protection.state().kind() != ContactState.Kind.EARTHQUAKE) {
      forwarder.report(
          new ContactState(ContactState.Kind.FAULT, ContactFault.PROGRAM_ENDED.name(), false));
    }
    output.log("The program ends, with the contact open.");
  }

  private synchronized void watch() {
    if (ended) {
      return;
    }
    if (silentS() > settings.get(StreamSettings.SILENT_S) + pauseS) {
      protection.fault(ContactFault.SENSOR_SILENT);
    }
    if (relay != null) {
      if (relay.takeFailure()) {
        protection.fault(ContactFault.RELAY_FAULT);
      }
      relay.want(protection.state().closed());
    }
  }

  private synchronized boolean reset() {
    return !ended && protection.reset(silentS());
  }

  private double silentS() {
    return (System.nanoTime() - heardNanos) / 1e9;
  }

  private void changed(ContactState state, double atS) {
    if (relay != null) {
      relay.want(state.closed());
    }
    if (keeper != null) {
      keeper.remember(state.kind() == ContactState.Kind.EARTHQUAKE ? state.reason() : null);
    }
    if (forwarder != null) {
      forwarder.report(state);
    }
    output.show(state, atS);
  }
}
