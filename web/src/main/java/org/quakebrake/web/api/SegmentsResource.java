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
import jakarta.ws.rs.core.UriInfo;
import java.io.InputStream;
import java.util.Objects;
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
  @Inject private ReferenceData reference;
  @Inject private Situations situations;
  @Inject private Dispatching dispatching;
  @Context private SecurityContext security;

  @GET
  public Response list(@BeanParam Paging paging) {
    return paging.page(
        reference.segments().all().stream().map(SegmentView.in(known(situations))).toList());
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
    SegmentOrders.Stop stop = RequestRules.body(SegmentOrders.Stop.of(RequestBody.tree(body)));
    requireDone(dispatching.stop(id, dispatcher(), stop.note()), segment);
    return Response.ok(view(segment)).build();
  }

  @POST
  @Path("{id: .+}/release")
  @RolesAllowed(Role.DISPATCHER_NAME)
  public Response release(@PathParam("id") String id, @Context UriInfo uri, InputStream body) {
    Parameters.requireNone(uri);
    Segment segment = find(id);
    SegmentOrders.Release release = RequestBody.exactly(body, SegmentOrders.Release.class);
    String note = Objects.requireNonNullElse(release.note(), "");
    SegmentView seen =
        situations
            .awaitKnown()
            .map(situation -> SegmentView.in(situation).apply(segment))
            .orElseThrow(SegmentsResource::notReady);
    return released(
        dispatching.release(
            id,
            dispatcher(),
            note,
            release.holds(),
            release.inspection() == null && seen.awaitsInspection() ? note : release.inspection(),
            Objects.requireNonNullElse(release.version(), seen.version())),
        segment);
  }

  @POST
  @Path("{id: .+}/overrule")
  @RolesAllowed(Role.DISPATCHER_NAME)
  public Response overrule(@PathParam("id") String id, @Context UriInfo uri, InputStream body) {
    Parameters.requireNone(uri);
    Segment segment = find(id);
    SegmentOrders.Overrule overrule = RequestBody.exactly(body, SegmentOrders.Overrule.class);
    return released(
        dispatching.overrule(
            id,
            dispatcher(),
            Objects.requireNonNullElse(overrule.note(), ""),
            overrule.version(),
            overrule.kinds(),
            overrule.inspection()),
        segment);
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
    return SegmentView.in(situations.current()).apply(segment);
  }

  private String dispatcher() {
    return security.getUserPrincipal().getName();
  }

  private Response released(Action.Outcome outcome, Segment segment) {
    requireDone(outcome, segment);
    SegmentView after = view(segment);
    boolean unsent = after.state() == SegmentView.State.STOPPED && after.holds().isEmpty();
    return Response.status(unsent ? Response.Status.ACCEPTED : Response.Status.OK)
        .entity(after)
        .build();
  }

  private void requireDone(Action.Outcome outcome, Segment segment) {
    String code = outcome.wireName();
    switch (outcome) {
      case DONE -> {}
      case UNKNOWN_SEGMENT ->
          throw new Problem(404, code, "The deciding node does not know this segment.");
      case NOTE_MISSING -> throw new Problem(400, code, "Say why, as {\"note\": \"...\"}.");
      case INSPECTION_MISSING ->
          throw objected(
              400,
              code,
              "Shaking reached the limit here, or may have, so the release must record the inspection.",
              segment);
      case NOT_STOPPED -> throw new Problem(409, code, "The segment is not stopped.");
      case CROSSED_A_STOP ->
          throw objected(
              409,
              code,
              "The segment was stopped anew, or shaken, in the meantime. Look at its holds again.",
              segment);
      case SHAKING_EXPECTED ->
          throw objected(
              409,
              code,
              "Shaking is still on its way. Wait for it, or overrule the guard.",
              segment);
      case NOT_READY -> throw notReady();
      default -> throw objected(409, code, "The release is not carried out.", segment);
    }
  }

  private Problem objected(int status, String code, String detail, Segment segment) {
    SegmentView now = view(segment);
    return new Problem(status, code, detail)
        .with("version", now.version())
        .with("objections", now.objections());
  }

  private static Problem notReady() {
    return new Problem(
        503,
        Action.Outcome.NOT_READY.wireName(),
        "The order is not confirmed: the database is down, or no node is deciding. Look at the segment, and try again.");
  }
}
