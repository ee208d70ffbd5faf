package org.quakebrake.formats.timetable;

import com.google.transit.realtime.GtfsRealtime.FeedEntity;
import com.google.transit.realtime.GtfsRealtime.FeedMessage;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.timetable.Timetable;
import org.quakebrake.core.timetable.TripUpdates;

/** Follows one GTFS-Realtime feed from fetch to fetch. It is not thread-safe. */
public final class TripUpdateFeed {
  /** A header's time that is further ahead than this is no time at all. */
  private static final long MOST_AHEAD_S = 5;

  private final String source;
  private final Duration limit;
  private List<FeedEntity> entities = List.of();
  private Instant changed = Instant.MAX;

  /** The address may hold a key, so errors name {@code source} instead. */
  public TripUpdateFeed(String source) {
    this(source, Duration.ofSeconds(30));
  }

  /** The limit is on the whole answer: one that trickles in would stop all later attempts. */
  TripUpdateFeed(String source, Duration limit) {
    this.source = source;
    this.limit = limit;
  }

  /**
   * The feed's updates as they are now; a {@link BadInputException} says why there are none.
   *
   * @param header a request header, as {@code Name: value}, or empty
   */
  public TripUpdates fetch(String address, String header, Timetable timetable, Instant now) {
    byte[] bytes = new FeedRequest(source, header, limit).get(address);
    FeedMessage feed = TripUpdateReader.parse(source, bytes);
    if (!feed.getEntityList().equals(entities) || changed.isAfter(now)) {
      entities = feed.getEntityList();
      changed = now;
    }
    // With no usable time of its own, a feed is as old as its last change.
    long stampS = feed.getHeader().getTimestamp();
    boolean dated = stampS > 0 && stampS <= now.getEpochSecond() + MOST_AHEAD_S;
    return TripUpdateReader.read(
        feed, timetable, dated ? TripUpdateReader.stamp(stampS, now) : changed);
  }
}
