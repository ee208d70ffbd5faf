package org.quakebrake.ejb.stream;

import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionManagement;
import jakarta.ejb.TransactionManagementType;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.ejb.drill.CurrentDrill;
import org.quakebrake.ejb.node.QuietLog;
import org.quakebrake.formats.account.BrokerLogins;

/**
 * Runs a frame through its station's monitor, which {@link StationMonitors} keeps. No frame touches
 * the database or begins a transaction.
 */
@Stateless
@TransactionManagement(TransactionManagementType.BEAN)
public class FrameProcessor {
  private static final QuietLog LOG = new QuietLog(FrameProcessor.class);

  @Inject private StationMonitors monitors;
  @Inject private ObservationOutbox outbox;
  @Inject private CurrentDrill currentDrill;
  @Inject private Clock clock;

  /**
   * {@code login} is the sender's; a single station's may send only that station's frames.
   *
   * @param drill the drill that sent it; while one is on, its frames take the stations' place
   */
  public void process(
      byte[] body, @Nullable String login, boolean rehearsal, @Nullable String drill) {
    Instant arrived = clock.instant();
    try {
      if (!rehearsal && currentDrill.admits(drill)) {
        monitors.registry().accept(body, stationOf(login), arrived);
      }
    } catch (RuntimeException e) {
      // Thrown on, it would have the frame delivered again, ahead of other stations' frames.
      LOG.failed("A frame could not be processed", e);
    }
    outbox.frameDone(arrived);
  }

  /** Counts a message that is no frame at all. */
  public void refuse(BadInputException cause) {
    monitors.registry().refuse(String.valueOf(cause.getMessage()), clock.instant());
  }

  private static @Nullable String stationOf(@Nullable String login) {
    return login != null && login.startsWith(BrokerLogins.STATION_PREFIX)
        ? login.substring(BrokerLogins.STATION_PREFIX.length())
        : null;
  }
}
