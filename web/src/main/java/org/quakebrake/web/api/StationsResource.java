package org.quakebrake.web.api;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.Clock;
import java.time.Instant;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.station.Station;
import org.quakebrake.core.stream.StationHealth;
import org.quakebrake.ejb.railway.ReferenceData;
import org.quakebrake.ejb.stream.StationHealths;

/** The stations with their health, from memory. */
@Path("stations")
@RequestScoped
@Produces(MediaType.APPLICATION_JSON)
public class StationsResource {
  /** A station as the API gives it. */
  record StationView(
      String id,
      String name,
      double latitude,
      double longitude,
      Station.Role role,
      @Nullable Instant maintenanceUntil,
      StationHealth health) {}

  @Inject private ReferenceData reference;
  @Inject private StationHealths healths;
  @Inject private Clock clock;

  @GET
  public Response list(@BeanParam Paging paging) {
    Instant now = clock.instant();
    Map<String, StationHealth> health =
        healths.all().stream()
            .collect(Collectors.toMap(StationHealth::station, Function.identity()));
    return paging.page(
        reference.stations().stream()
            .map(
                station ->
                    new StationView(
                        station.id(),
                        station.name(),
                        station.position().latitude(),
                        station.position().longitude(),
                        station.role(),
                        station.maintenanceUntil(),
                        health.getOrDefault(station.id(), StationHealth.unheard(station, now))))
            .toList());
  }

  @GET
  @Path("unknown")
  public Response unknown(@BeanParam Paging paging) {
    return paging.page(healths.unknown());
  }
}
