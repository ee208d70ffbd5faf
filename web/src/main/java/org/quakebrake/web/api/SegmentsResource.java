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
import java.util.List;
import java.util.Objects;
import org.quakebrake.core.control.SpeedChange;
import org.quakebrake.core.engine.Action;
import org.quakebrake.core.engine.RestartState;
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
  @Inject private SegmentReadings readings;
  @Context private SecurityContext security;

  @GET
  public Response list(@BeanParam Paging paging) {
    Situation now = known(situations);
    readings.served(dispatcher(), now, state -> true);
    return paging.page(reference.segments().all().stream().map(SegmentView.in(now)).toList());
  }

  @GET
  @Path("{id: .+}")
  public Response one(@PathParam("id") String id) {
    Situation now = known(situations);
    readings.served(dispatcher(), now, state -> state.segment().equals(id));
    return Response.ok(SegmentView.in(now).apply(find(id))).build();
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
    Situation now =
        situations.awaitKnown().orElseThrow(() -> Refusals.of(Action.Outcome.NOT_READY));
    List<String> holds = release.holds();
    long version =
        Objects.requireNonNullElseGet(
            release.version(),
            () ->
                holds == null
                    ? now.versions().of(id)
                    : readings.versionSeen(dispatcher(), id, holds, now));
    readings.forget(dispatcher(), id);
    return released(
        dispatching.release(
            id,
            dispatcher(),
            Objects.requireNonNullElse(release.note(), ""),
            holds,
            release.inspection(),
            version,
            true),
        segment);
  }

  @POST
  @Path("{id: .+}/restrict")
  @RolesAllowed(Role.DISPATCHER_NAME)
  public Response restrict(@PathParam("id") String id, @Context UriInfo uri, InputStream body) {
    Parameters.requireNone(uri);
    Segment segment = find(id);
    SegmentOrders.Restrict asked = RequestBody.exactly(body, SegmentOrders.Restrict.class);
    requireDone(
        dispatching.restrict(
            id,
            asked.kmFrom(),
            asked.kmTo(),
            asked.limitKmH(),
            dispatcher(),
            Objects.requireNonNullElse(asked.note(), "")),
        segment);
    return Response.ok(view(segment)).build();
  }

  @POST
  @Path("{id: .+}/raise")
  @RolesAllowed(Role.DISPATCHER_NAME)
  public Response raise(@PathParam("id") String id, @Context UriInfo uri, InputStream body) {
    Parameters.requireNone(uri);
    Segment segment = find(id);
    SegmentOrders.Raise raise = RequestBody.exactly(body, SegmentOrders.Raise.class);
    return released(
        dispatching
            .resume(
                List.of(new Dispatching.Seen(id, raise.version())),
                dispatcher(),
                Objects.requireNonNullElse(raise.note(), ""),
                SpeedChange.raise(raise.restriction(), raise.limitKmH()))
            .get(0),
        segment);
  }

  @POST
  @Path("{id: .+}/approve")
  @RolesAllowed(Role.DISPATCHER_NAME)
  public Response approve(@PathParam("id") String id, @Context UriInfo uri, InputStream body) {
    Parameters.requireNone(uri);
    Segment segment = find(id);
    String approval = RequestBody.exactly(body, SegmentOrders.Approve.class).approval();
    return released(dispatching.approve(id, approval, dispatcher()), segment);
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
    Situation now = situations.current();
    readings.served(dispatcher(), now, state -> state.segment().equals(segment.id()));
    return SegmentView.in(now).apply(segment);
  }

  private String dispatcher() {
    return security.getUserPrincipal().getName();
  }

  private Response released(Action.Outcome outcome, Segment segment) {
    requireDone(outcome, segment);
    SegmentView after = view(segment);
    boolean unsent = after.nextStep() == RestartState.NextStep.STORING;
    return Response.status(unsent ? Response.Status.ACCEPTED : Response.Status.OK)
        .entity(after)
        .build();
  }

  private void requireDone(Action.Outcome outcome, Segment segment) {
    SegmentView now = SegmentView.in(situations.current()).apply(segment);
    switch (outcome) {
      case DONE -> {}
      case INSPECTION_MISSING, INSPECTION_FAILED, CROSSED_A_STOP, SHAKING_EXPECTED ->
          throw Refusals.of(outcome)
              .with("version", now.version())
              .with("objections", now.objections());
      default -> throw Refusals.of(outcome);
    }
  }
}
