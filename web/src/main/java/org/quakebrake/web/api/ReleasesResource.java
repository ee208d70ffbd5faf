package org.quakebrake.web.api;

import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.SecurityContext;
import jakarta.ws.rs.core.UriInfo;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.control.SpeedChange;
import org.quakebrake.core.engine.Action;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.input.Text;
import org.quakebrake.ejb.account.Role;
import org.quakebrake.ejb.control.Dispatching;

/** Releases many segments in one step. Each is decided by itself. */
@Path("releases")
@RequestScoped
@Produces(MediaType.APPLICATION_JSON)
public class ReleasesResource {
  /**
   * What came of one segment.
   *
   * @param released whether it was granted, at whatever speed was asked for
   * @param code why not; null if it was
   */
  record Result(String id, boolean released, @Nullable String code) {}

  @Inject private Dispatching dispatching;
  @Context private SecurityContext security;

  @POST
  @RolesAllowed(Role.DISPATCHER_NAME)
  public Response release(@Context UriInfo uri, InputStream body) {
    Parameters.requireNone(uri);
    SegmentOrders.Releases asked = RequestBody.exactly(body, SegmentOrders.Releases.class);
    SpeedChange speed = asked.speed();
    String note = Objects.requireNonNullElse(asked.note(), "");
    if (note.isBlank()) {
      throw Refusals.of(Action.Outcome.NOTE_MISSING);
    }
    Set<String> named = new HashSet<>();
    for (SegmentOrders.Named segment : asked.segments()) {
      if (!named.add(segment.id())) {
        throw new BadInputException("segments", Text.quote(segment.id()) + " is named twice");
      }
    }
    List<Dispatching.Seen> seen =
        asked.segments().stream()
            .map(one -> new Dispatching.Seen(one.id(), one.version()))
            .toList();
    List<Action.Outcome> outcomes =
        dispatching.resume(seen, security.getUserPrincipal().getName(), note, speed);
    List<Result> results = new ArrayList<>();
    for (int i = 0; i < seen.size(); i++) {
      boolean done = outcomes.get(i) == Action.Outcome.DONE;
      results.add(
          new Result(seen.get(i).segment(), done, done ? null : outcomes.get(i).wireName()));
    }
    return Response.ok(results).build();
  }
}
