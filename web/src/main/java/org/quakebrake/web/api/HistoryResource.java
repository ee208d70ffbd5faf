package org.quakebrake.web.api;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.history.Hypocentre;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.settings.ControlSettings;
import org.quakebrake.ejb.history.HypocentreFilter;
import org.quakebrake.ejb.history.Hypocentres;
import org.quakebrake.ejb.settings.CurrentSettings;

/** The past earthquakes by place, time and magnitude, newest first. */
@Path("history")
@RequestScoped
@Produces(MediaType.APPLICATION_JSON)
public class HistoryResource {
  record View(long id, @JsonUnwrapped Hypocentre hypocentre, boolean own, @Nullable String alert) {}

  @Inject private Hypocentres hypocentres;
  @Inject private CurrentSettings settings;

  @GET
  public Response list(@BeanParam Paging paging, @Context UriInfo uri) {
    HypocentreFilter filter = filter(uri.getQueryParameters());
    return paging.page(
        (first, count) ->
            hypocentres.search(filter, first, count).stream()
                .map(found -> new View(found.id(), found.hypocentre(), found.own(), found.alert()))
                .toList());
  }

  private HypocentreFilter filter(MultivaluedMap<String, String> query) {
    Double latitude = Parameters.number("latitude", query.getFirst("latitude"), -90, 90);
    Double longitude = Parameters.number("longitude", query.getFirst("longitude"), -180, 180);
    Double radiusKm = Parameters.number("radius_km", query.getFirst("radius_km"), 0, 20_100);
    Position centre =
        latitude == null || longitude == null ? null : new Position(latitude, longitude);
    if (centre == null && (latitude != null || longitude != null || radiusKm != null)) {
      throw new BadInputException("place", "it needs both latitude and longitude");
    }
    return new HypocentreFilter(
        Parameters.time("from", query.getFirst("from")),
        Parameters.time("to", query.getFirst("to")),
        Parameters.number("min_magnitude", query.getFirst("min_magnitude"), -10, 10),
        Parameters.number("max_magnitude", query.getFirst("max_magnitude"), -10, 10),
        centre,
        radiusKm != null ? radiusKm : settings.get().get(ControlSettings.HISTORY_RADIUS_KM),
        Parameters.flag("own", query.getFirst("own")));
  }
}
