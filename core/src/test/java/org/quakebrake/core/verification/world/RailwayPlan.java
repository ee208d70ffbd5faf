package org.quakebrake.core.verification.world;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A small railway and the settings under which it is run.
 *
 * @param lastTrainS at night, until when the last train is in every segment
 * @param nextTrainS at night, when the first train enters every segment
 * @param quietHistory whether a catalogue covers the line and has no hypocentre near it
 * @param unprotectedStopS the setting {@code stop.unprotected_s}
 * @param publishedRules whether {@code release.policy} is {@code published}
 */
public record RailwayPlan(
    List<Section> sections,
    List<Seismometer> stations,
    Trains trains,
    int lastTrainS,
    int nextTrainS,
    boolean quietHistory,
    int unprotectedStopS,
    boolean publishedRules) {
  public static final double WAYSIDE_KM = 15;
  public static final double DEFAULT_LIMIT_GAL = 40;

  /** The shortest that the settings allow, so that a night's first train comes within minutes. */
  public static final int NO_TRAINS_S = 15 * 60;

  public static final int INSPECTION_LEAD_S = 14 * 60;

  /** What the timetable says. */
  public enum Trains {
    UNKNOWN,
    RUNNING,
    NIGHT
  }

  /** What a station is there for. */
  public enum Duty {
    WAYSIDE,
    REMOTE,
    HOME
  }

  /**
   * One straight segment.
   *
   * @param site by how much its ground amplifies shaking
   * @param area the code of a JMA forecast area that it is known to lie in
   */
  public record Section(
      String id, Spot from, Spot to, double limitGal, double site, @Nullable String area) {
    public Spot nearestTo(Spot place) {
      return place.nearestBetween(from, to);
    }

    public double kmTo(Spot place) {
      return nearestTo(place).kmTo(place);
    }
  }

  /** One station. */
  public record Seismometer(String id, Spot place, Duty duty, double site, boolean inMaintenance) {
    /** Whether what it reports may stop a train. */
    public boolean counts() {
      return duty != Duty.HOME && !inMaintenance;
    }

    public boolean isWaysideOf(Section section) {
      return duty == Duty.WAYSIDE && section.kmTo(place) <= WAYSIDE_KM;
    }
  }

  public RailwayPlan with(List<Section> otherSections, List<Seismometer> otherStations) {
    return new RailwayPlan(
        otherSections,
        otherStations,
        trains,
        lastTrainS,
        nextTrainS,
        quietHistory,
        unprotectedStopS,
        publishedRules);
  }

  /** Whether, the night's last train aside, one enters a segment within {@code withinS}. */
  public boolean hasTrains(long ms, int withinS) {
    return trains != Trains.NIGHT || ms / 1000.0 + withinS >= nextTrainS;
  }
}
