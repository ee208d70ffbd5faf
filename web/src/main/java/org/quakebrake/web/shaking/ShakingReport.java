package org.quakebrake.web.shaking;

import static java.util.Comparator.comparingDouble;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.alert.Alert;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.settings.RailwaySettings;
import org.quakebrake.core.shaking.ShakingMap;
import org.quakebrake.core.shaking.StretchShaking;
import org.quakebrake.core.source.SourceEstimate;
import org.quakebrake.core.station.Station;
import org.quakebrake.ejb.alert.Alerts;
import org.quakebrake.ejb.railway.ReferenceData;
import org.quakebrake.ejb.settings.CurrentSettings;
import org.quakebrake.ejb.shaking.ShakingMaps;
import org.quakebrake.formats.input.Json;
import org.quakebrake.web.alert.AlertReport;
import org.quakebrake.web.alert.AlertSummary;
import org.quakebrake.web.page.Format;
import org.quakebrake.web.page.Names;

/** The shaking along the track on the requested alert's page. */
@Named
@RequestScoped
public class ShakingReport {
  /** Long enough for the longest rupture, and for its S wave to cross a railway. */
  private static final Duration UNDER_WAY = Duration.ofMinutes(5);

  private static final int STATIONS_LISTED = 24;

  @Inject AlertReport report;
  @Inject Alerts alerts;
  @Inject ShakingMaps maps;
  @Inject TrainWarnings warnings;
  @Inject ReferenceData reference;
  @Inject CurrentSettings settings;
  @Inject Names names;
  @Inject Format format;

  private final List<ShakingProfile> profiles = new ArrayList<>();
  private final List<String> calmLines = new ArrayList<>();
  private boolean underWay;
  private @Nullable ShakingMap map;
  private @Nullable SourceEstimate source;
  private List<StationMark> stations = List.of();
  private List<TrainWarning> trains = List.of();

  /** An alert that turned out to be part of another shows that one's shaking. */
  @PostConstruct
  void load() {
    Optional.ofNullable(report.getSummary())
        .map(AlertSummary::alert)
        .map(alert -> Optional.ofNullable(alert.mergedInto()).flatMap(alerts::find).orElse(alert))
        .ifPresent(this::read);
  }

  private void read(Alert alert) {
    Instant now = format.getNow();
    source = alert.estimate();
    underWay = alert.state() == Alert.State.ACTIVE && now.isBefore(alert.opened().plus(UNDER_WAY));
    map = maps.of(alert.id()).filter(stored -> !stored.stretches().isEmpty()).orElse(null);
    if (map != null) {
      trains =
          underWay && source != null
              ? warnings.countingDown(source, now)
              : warnings.caughtBy(alert);
      stations = marks(map.stations());
      drawProfiles(map.stretches());
    }
  }

  private void drawProfiles(List<StretchShaking> stretches) {
    // A segment on no line counts its kilometres from 0, so it is a line of its own.
    Map<List<String>, List<StretchShaking>> byLine =
        stretches.stream()
            .collect(
                Collectors.groupingBy(
                    one -> List.of(one.line(), one.line().isEmpty() ? one.segment() : ""),
                    LinkedHashMap::new,
                    Collectors.toList()));
    for (List<StretchShaking> line : byLine.values()) {
      StretchShaking first = line.get(0);
      String name = first.line().isEmpty() ? names.segment(first.segment()) : first.line();
      ShakingProfile.of(name, line, this::limitGal, stations, trains)
          .ifPresentOrElse(profiles::add, () -> calmLines.add(name));
    }
    profiles.sort(comparingDouble(profile -> -profile.worst().peakGalHigh() / profile.limitGal()));
  }

  private List<StationMark> marks(List<ShakingMap.StationPeak> peaks) {
    Map<String, Station> listed = new HashMap<>();
    reference.stations().forEach(station -> listed.put(station.id(), station));
    List<StationMark> marks = new ArrayList<>();
    for (ShakingMap.StationPeak peak : peaks) {
      Station station = listed.get(peak.station());
      if (station != null) {
        String reading = (peak.passed() ? "" : "≥ ") + gal(peak.peakGal()) + " gal";
        marks.add(
            new StationMark(
                station.name(), station.position(), peak.peakGal(), peak.passed(), reading));
      }
    }
    marks.sort(comparingDouble(StationMark::peakGal).reversed());
    return marks;
  }

  private double limitGal(StretchShaking stretch) {
    return reference
        .segments()
        .find(stretch.segment())
        .flatMap(segment -> Optional.ofNullable(segment.limitGal()))
        .orElseGet(() -> settings.get().get(RailwaySettings.LIMIT_GAL));
  }

  /** Whole numbers, but for weak shaking. */
  public String gal(double gal) {
    return format.number(gal, gal < 10 ? 1 : 0);
  }

  /** Whether waves may still be travelling, so that the page follows each second. */
  public boolean isUnderWay() {
    return underWay;
  }

  /** Missing if no stretches are stored. */
  public @Nullable ShakingMap getMap() {
    return map;
  }

  /** The worst line first. */
  public List<ShakingProfile> getProfiles() {
    return profiles;
  }

  public List<String> getCalmLines() {
    return calmLines;
  }

  /** Those that measured most. */
  public List<StationMark> getStations() {
    return stations.stream().limit(STATIONS_LISTED).toList();
  }

  public int getUnlistedStations() {
    return Math.max(0, stations.size() - STATIONS_LISTED);
  }

  /** The map's {@link ShakingLayers} as JSON, or the empty text. */
  public String getLayers() {
    if (map == null) {
      return "";
    }
    Position epicentre = source == null ? null : source.epicentre();
    return Json.write(
        new ShakingLayers(
            ShakingLayers.pieces(map.stretches(), this::limitGal),
            epicentre,
            ShakingLayers.faultThrough(epicentre, map.fault()),
            stations,
            trains,
            profiles.stream()
                .limit(1)
                .map(first -> new Position(first.worst().latitude(), first.worst().longitude()))
                .toList()));
  }
}
