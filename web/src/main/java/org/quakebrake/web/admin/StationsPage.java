package org.quakebrake.web.admin;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import org.quakebrake.core.input.Text;
import org.quakebrake.core.station.Station;
import org.quakebrake.core.station.Station.Role;
import org.quakebrake.ejb.railway.ReferenceData;
import org.quakebrake.ejb.station.Stations;
import org.quakebrake.ejb.stream.StationHealths;
import org.quakebrake.formats.stream.UnknownStation;
import org.quakebrake.web.page.Format;
import org.quakebrake.web.page.Viewer;

/** Adds, corrects and withdraws stations, and puts them in maintenance. */
@Named
@ViewScoped
public class StationsPage implements Serializable {
  private static final double LEAST_MAINTENANCE_H = 0.1;
  private static final double MOST_MAINTENANCE_H = 31 * 24;

  @Inject private Stations stations;
  @Inject private StationHealths healths;
  @Inject private ReferenceData reference;
  @Inject private Outcomes outcomes;
  @Inject private Fields fields;
  @Inject private Texts texts;
  @Inject private Viewer viewer;
  @Inject private Format format;
  @Inject private Clock clock;

  private String search = "";
  private final Paged<Station> rows =
      Paged.of(
          () ->
              reference.stations().stream()
                  .filter(station -> Text.found(search, station.id(), station.name()))
                  .toList());
  private final Paged<UnknownStation> unknown =
      Paged.of(
          () -> healths.unknown().stream().filter(sender -> !exists(sender.station())).toList());
  private StationForm form = new StationForm("");
  private boolean adding = true;
  private String hours = "1";

  public void startAdding(String id) {
    adding = true;
    form = new StationForm(id);
  }

  public void startEditing(Station station) {
    adding = false;
    form = new StationForm(station);
  }

  public void save() {
    outcomes.attempt(
        () -> {
          Station station = form.station(fields);
          if (adding && exists(station.id())) {
            throw new Refusal(texts.text("refused.idTaken", station.id()));
          }
          stations.save(viewer.getName(), station);
        },
        "done.saved",
        form.getId());
  }

  public void withdraw(Station station) {
    outcomes.attempt(
        () -> stations.withdraw(viewer.getName(), station.id()), "done.withdrawn", station.id());
  }

  public void beginMaintenance() {
    outcomes.attempt(
        () -> {
          double length =
              fields.number("stations.hours", hours, LEAST_MAINTENANCE_H, MOST_MAINTENANCE_H);
          Instant until =
              clock
                  .instant()
                  .plusSeconds(Math.round(length * 3600))
                  .truncatedTo(ChronoUnit.SECONDS);
          stations.maintain(viewer.getName(), form.getId(), until);
          outcomes.tell("stations.maintained", form.getId(), format.dateTime(until));
        });
  }

  public void endMaintenance(Station station) {
    outcomes.attempt(
        () -> stations.maintain(viewer.getName(), station.id(), null),
        "stations.backInService",
        station.id());
  }

  public boolean inMaintenance(Station station) {
    return station.inMaintenanceAt(clock.instant());
  }

  public List<Role> getRoles() {
    return List.of(Role.values());
  }

  public boolean isAnyUnknown() {
    return unknown.count(Map.of()) > 0;
  }

  private boolean exists(String id) {
    return reference.stations().stream().anyMatch(station -> station.id().equals(id));
  }

  public Paged<Station> getRows() {
    return rows;
  }

  public Paged<UnknownStation> getUnknown() {
    return unknown;
  }

  public String getSearch() {
    return search;
  }

  public void setSearch(String search) {
    this.search = search;
  }

  public StationForm getForm() {
    return form;
  }

  public boolean isAdding() {
    return adding;
  }

  public String getHours() {
    return hours;
  }

  public void setHours(String hours) {
    this.hours = hours;
  }
}
