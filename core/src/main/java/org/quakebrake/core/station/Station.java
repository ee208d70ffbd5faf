package org.quakebrake.core.station;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.core.input.WireName;

/**
 * A seismometer.
 *
 * @param spKmS kilometres for each second between P and S here, if the site has its own figure
 * @param galPerCount the scale of miniSEED counts, where no StationXML gave the channels
 * @param maintenanceUntil until when its data neither stops trains nor counts as calm
 * @param channels its accelerometer channels from StationXML, the preferred sensor's first
 */
public record Station(
    String id,
    String name,
    Position position,
    Role role,
    @Nullable Double spKmS,
    @Nullable Double galPerCount,
    @Nullable Instant maintenanceUntil,
    List<Channel> channels) {
  public static final double LEAST_SP_KM_S = 2;
  public static final double MOST_SP_KM_S = 15;

  public static final int MAX_ID_LENGTH = 64;

  /** What a station is there for. */
  public enum Role implements WireName {
    /** Guards the segments around it. */
    WAYSIDE,
    /** On the coast or inland, for early warning. */
    REMOTE,
    /** Low-cost and indoors: it only backs up what other stations see. */
    HOME
  }

  public Station(
      String id,
      String name,
      Position position,
      Role role,
      @Nullable Double spKmS,
      @Nullable Double galPerCount,
      @Nullable Instant maintenanceUntil) {
    this(id, name, position, role, spKmS, galPerCount, maintenanceUntil, List.of());
  }

  public static Station of(String id, Position position, Role role) {
    return new Station(id, id, position, role, null, null, null);
  }

  /** Why the text cannot be a station's id, or null if it can. */
  public static @Nullable Phrase problemWithId(String id) {
    if (id.isBlank() || id.length() > MAX_ID_LENGTH) {
      return Phrase.of("station.idLength", MAX_ID_LENGTH);
    }
    for (int i = 0; i < id.length(); i++) {
      if (Character.isISOControl(id.charAt(i))) {
        return Phrase.of("station.idControl");
      }
    }
    return null;
  }

  public boolean inMaintenanceAt(Instant time) {
    return maintenanceUntil != null && time.isBefore(maintenanceUntil);
  }
}
