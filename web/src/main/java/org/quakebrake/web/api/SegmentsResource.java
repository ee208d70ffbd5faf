package org.quakebrake.web.api;

import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.SecurityContext;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.engine.Action;
import org.quakebrake.core.engine.Situation;
import org.quakebrake.core.railway.Segment;
import org.quakebrake.ejb.account.Role;
import org.quakebrake.ejb.control.Dispatching;
import org.quakebrake.ejb.control.Situations;
import org.quakebrake.ejb.railway.ReferenceData;

/** The segments as they are now, and a dispatcher's orders. Reading needs no database. */
@Path("segments")
@RequestScoped
@Produces(MediaType.APPLICATION_JSON)
public class SegmentsResource {
  /**
   * A dispatcher's order.
   *
   * @param holds for a release, the ids of the holds that the dispatcher saw
   * @param inspection for a release, what was inspected and found, if the note does not say it
   */
  record Request(
      @Nullable String note, @Nullable List<@Nullable String> holds, @Nullable String inspection) {}

  @Inject private ReferenceData reference;
  @Inject private Situations situations;
  @Inject private Dispatching dispatching;
  @Context private SecurityContext security;

  @GET
  public Response list(@BeanParam Paging paging) {
    Map<String, Situation.SegmentState> live =
        known(situations).segments().stream()
            .collect(Collectors.toMap(Situation.SegmentState::segment, Function.identity()));
    return paging.page(
        reference.segments().all().stream()
            .map(segment -> SegmentView.of(segment, live.get(segment.id())))
            .toList());
  }

  @GET
  @Path("{id: .+}")
  public Response one(@PathParam("id") String id) {
    known(situations);
    return Response.ok(view(find(id))).build();
  }

  @POST
  @Path("{id: .+}/stop")
  @RolesAllowed(Role.DISPATCHER_NAME)
  public Response stop(@PathParam("id") String id, InputStream body) {
    Segment segment = find(id);
    Request request = RequestBody.json(body, Request.class);
    requireDone(dispatching.stop(id, dispatcher(), noteOf(request)));
    return Response.ok(view(segment)).build();
  }

  @POST
  @Path("{id: .+}/release")
  @RolesAllowed(Role.DISPATCHER_NAME)
  public Response release(@PathParam("id") String id, InputStream body) {
    Segment segment = find(id);
    Request request = RequestBody.json(body, Request.class);
    String note = noteOf(request);
    List<String> seen =
        request.holds() == null ? null : request.holds().stream().map(String::valueOf).toList();
    requireDone(
        dispatching.release(
            id, dispatcher(), note, seen, Objects.requireNonNullElse(request.inspection(), note)));
    SegmentView after = view(segment);
    boolean unsent = after.state() == SegmentView.State.STOPPED && after.holds().isEmpty();
    return Response.status(unsent ? Response.Status.ACCEPTED : Response.Status.OK)
        .entity(after)
        .build();
  }

  /** A segment whose state is not known must never be given as running. */
  static Situation known(Situations situations) {
    return situations
        .awaitKnown()
        .orElseThrow(
            () ->
                Problem.unavailable(
                    "The segments' state is not known: no node is deciding, or it has not recovered the holds yet."));
  }

  private Segment find(String id) {
    return reference
        .segments()
        .find(id)
        .orElseThrow(() -> Problem.notFound("There is no segment '" + id + "'."));
  }

  private SegmentView view(Segment segment) {
    return SegmentView.of(segment, situations.of(segment.id()).orElse(null));
  }

  private String dispatcher() {
    return security.getUserPrincipal().getName();
  }

  private static String noteOf(Request request) {
    return Objects.requireNonNullElse(request.note(), "");
  }

  private static void requireDone(Action.Outcome outcome) {
    String code = outcome.wireName();
    switch (outcome) {
      case DONE -> {}
      case UNKNOWN_SEGMENT ->
          throw new Problem(404, code, "The deciding node does not know this segment.");
      case NOTE_MISSING -> throw new Problem(400, code, "Say why, as {\"note\": \"...\"}.");
      case INSPECTION_MISSING ->
          throw new Problem(
              400,
              code,
              "Shaking reached the limit here, so the release must record the inspection.");
      case NOT_STOPPED -> throw new Problem(409, code, "The segment is not stopped.");
      case CROSSED_A_STOP ->
          throw new Problem(
              409,
              code,
              "The segment was stopped anew, or shaken, in the meantime. Look at its holds again.");
      case SHAKING_EXPECTED -> throw new Problem(409, code, "Shaking may still reach the segment.");
      case NOT_READY ->
          throw new Problem(
              503,
              code,
              "The order is not confirmed: the database is down, or no node is deciding. Look at the segment, and try again.");
    }
  }
}
