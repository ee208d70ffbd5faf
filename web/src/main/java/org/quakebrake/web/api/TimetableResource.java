package org.quakebrake.web.api;

import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.SecurityContext;
import java.io.InputStream;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.engine.Standstills;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.core.timetable.Validity;
import org.quakebrake.ejb.account.Role;
import org.quakebrake.ejb.control.Situations;
import org.quakebrake.ejb.edit.Editor;
import org.quakebrake.ejb.railway.ReferenceData;
import org.quakebrake.ejb.railway.Revisions;
import org.quakebrake.ejb.timetable.Edition;
import org.quakebrake.ejb.timetable.ReportedOccupancy;
import org.quakebrake.ejb.timetable.Timetables;
import org.quakebrake.ejb.timetable.TripUpdatePoller;

/** The timetable in force, its trains, and going back to the one before. */
@Path("timetable")
@RequestScoped
@Produces(MediaType.APPLICATION_JSON)
public class TimetableResource {
  record View(
      Validity.Standing standing,
      @Nullable Edition current,
      @Nullable Edition previous,
      TripUpdatePoller.@Nullable Poll tripUpdates,
      List<String> notes,
      List<String> weakenings) {}

  record Occupied(
      @NotNull(message = "missing; list the segments' ids, or none")
          List<@NotNull(message = "holds a null") String> occupied) {}

  @Inject private ReportedOccupancy occupancy;
  @Inject private Timetables timetables;
  @Inject private ReferenceData reference;
  @Inject private Situations situations;
  @Inject private Revisions revisions;
  @Inject private TripUpdatePoller poller;
  @Inject private Clock clock;
  @Context private SecurityContext security;

  @GET
  public Response state() {
    return view(List.of(), List.of());
  }

  private Response view(List<Phrase> notes, List<Phrase> weakenings) {
    revisions.catchUp(Timetables.PARTS);
    List<Edition> editions = timetables.editions();
    return Response.ok(
            new View(
                reference.timetableStanding(clock.instant()),
                editions.isEmpty() ? null : editions.get(0),
                editions.size() < 2 ? null : editions.get(1),
                poller.last().orElse(null),
                Stream.concat(timetables.notes().stream(), notes.stream())
                    .map(Phrase::toString)
                    .toList(),
                weakenings.stream().map(Phrase::toString).toList()))
        .build();
  }

  @GET
  @Path("trains")
  public Response trains(@BeanParam Paging paging, @QueryParam("at") @Nullable String at) {
    return paging.page(
        reference
            .traffic()
            .heldBy(Standstills.in(situations.current()))
            .trainsAt(Objects.requireNonNullElseGet(Parameters.time("at", at), clock::instant)));
  }

  /** A train-control system's own word on where trains are. It adds to the timetable's. */
  @PUT
  @Path("occupancy")
  @RolesAllowed(Role.DISPATCHER_NAME)
  public Response occupy(InputStream body) {
    List<String> occupied = RequestBody.json(body, Occupied.class).occupied();
    // The known segments count whatever else the report names.
    Map<Boolean, List<String>> known =
        occupied.stream()
            .distinct()
            .collect(Collectors.partitioningBy(id -> reference.segments().find(id).isPresent()));
    occupancy.report(security.getUserPrincipal().getName(), known.getOrDefault(true, List.of()));
    return Response.ok(Map.of("unknown", known.getOrDefault(false, List.of()))).build();
  }

  @POST
  @Path("rollback")
  @RolesAllowed(Role.ADMINISTRATOR_NAME)
  public Response rollBack() {
    Timetables.Restored restored =
        timetables.goBack(Editor.program(security.getUserPrincipal().getName()), null);
    return view(restored.notes(), restored.effect().weakenings());
  }
}
