package org.quakebrake.web.admin;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.input.Text;
import org.quakebrake.core.station.Station;
import org.quakebrake.core.station.Station.Role;
import org.quakebrake.ejb.railway.ReferenceData;
import org.quakebrake.ejb.station.Stations;
import org.quakebrake.ejb.stream.StationHealths;
import org.quakebrake.formats.stream.UnknownStation;
import org.quakebrake.web.page.Format;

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
  @Inject private Confirmation confirmation;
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
          () ->
              healths.unknown().stream()
                  .filter(sender -> find(sender.station()).isEmpty())
                  .toList());
  private StationForm form = new StationForm("");
  private String hours = "1";
  private transient List<Station> withdrawn = List.of();

  /** The version that the form started from; null while adding. */
  private transient @Nullable Station seen;

  @PostConstruct
  void listWithdrawn() {
    withdrawn = stations.withdrawn();
  }

  public void startAdding(String id) {
    seen = null;
    form = new StationForm(id);
  }

  public void startRestoring(Station station) {
    seen = null;
    form = new StationForm(station);
  }

  /** The list may have been drawn long ago, so the form takes what is stored now. */
  public void startEditing(Station listed) {
    Station current = find(listed.id()).orElse(listed);
    seen = current;
    form = new StationForm(current);
  }

  public void save() {
    confirmation.submit(
        editor -> {
          if (seen == null) {
            form.narrowId();
            stations.add(editor, form.station(fields));
          } else {
            stations.correct(editor, seen, form.station(fields));
          }
          outcomes.tell("done.saved", form.getId());
          listWithdrawn();
        },
        this::rebase);
  }

  public void withdraw(Station station) {
    confirmation.ask(
        texts.text("stations.confirmWithdraw", station.id()),
        editor -> {
          stations.withdraw(editor, station);
          outcomes.tell("done.withdrawn", station.id());
          listWithdrawn();
        },
        this::listWithdrawn);
  }

  public void beginMaintenance() {
    Instant start = clock.instant().truncatedTo(ChronoUnit.SECONDS);
    confirmation.submit(
        editor -> {
          double length =
              fields.number("stations.hours", hours, LEAST_MAINTENANCE_H, MOST_MAINTENANCE_H);
          Instant until = start.plusSeconds(Math.round(length * 3600));
          stations.maintain(editor, Objects.requireNonNull(seen), until);
          outcomes.tell("stations.maintained", form.getId(), format.dateTime(until));
        },
        this::rebase);
  }

  public void endMaintenance(Station station) {
    confirmation.submit(
        editor -> {
          stations.maintain(editor, station, null);
          outcomes.tell("stations.backInService", station.id());
        },
        this::listWithdrawn);
  }

  public List<Station> getWithdrawn() {
    return withdrawn;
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

  private void rebase() {
    Station was = Objects.requireNonNull(seen);
    Station is = find(was.id()).orElse(was);
    form.rebase(new StationForm(was), new StationForm(is));
    seen = is;
    listWithdrawn();
  }

  private Optional<Station> find(String id) {
    return reference.stations().stream().filter(station -> station.id().equals(id)).findFirst();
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
    return seen == null;
  }

  public String getHours() {
    return hours;
  }

  public void setHours(String hours) {
    this.hours = hours;
  }
}
