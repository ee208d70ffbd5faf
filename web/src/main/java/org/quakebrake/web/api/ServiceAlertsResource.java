package org.quakebrake.web.api;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.quakebrake.ejb.control.Situations;
import org.quakebrake.ejb.railway.ReferenceData;
import org.quakebrake.ejb.settings.CurrentSettings;
import org.quakebrake.formats.publish.ServiceAlerts;

/** The stopped segments as a GTFS-Realtime feed, for passenger information. */
@Path("service-alerts")
@RequestScoped
public class ServiceAlertsResource {
  @Inject private ReferenceData reference;
  @Inject private Situations situations;
  @Inject private CurrentSettings settings;

  @GET
  public Response feed() {
    byte[] feed =
        ServiceAlerts.feed(
            SegmentsResource.known(situations),
            reference.segments(),
            reference.timetable().orElse(null),
            settings.get());
    return Response.ok(feed, "application/x-protobuf").build();
  }
}
