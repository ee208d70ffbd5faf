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
import org.quakebrake.analysis.drill.Debrief;
import org.quakebrake.analysis.drill.Drill;
import org.quakebrake.analysis.drill.DrillPlan;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.ejb.account.Role;
import org.quakebrake.ejb.drill.Debriefs;
import org.quakebrake.ejb.drill.DrillLog;
import org.quakebrake.ejb.drill.Drills;

/** An instructor's routes. They change nothing on a server whose orders are actual. */
@Path("drills")
@RequestScoped
@RolesAllowed(Role.ADMINISTRATOR_NAME)
@Produces(MediaType.APPLICATION_JSON)
public class DrillsResource {
  /** A drill that has started, with its notes in English. */
  public record StartedView(Drill drill, List<String> notes) {}

  @Inject private Drills drills;
  @Inject private DrillLog log;
  @Inject private Debriefs debriefs;

  @GET
  public Response list(@BeanParam Paging paging) {
    return paging.page(log::list);
  }

  @POST
  public StartedView start(@Context SecurityContext caller, InputStream body) {
    Drills.Started started =
        drills.start(caller.getUserPrincipal().getName(), RequestBody.json(body, DrillPlan.class));
    return new StartedView(
        started.drill(), started.notes().stream().map(Phrase::toString).toList());
  }

  @GET
  @Path("{id}/debrief")
  public Debrief debrief(@PathParam("id") String id) {
    return debriefs.of(
        log.find(id).orElseThrow(() -> Problem.notFound("There is no drill '" + id + "'.")));
  }

  @POST
  @Path("end")
  public Drill end(@Context SecurityContext caller) {
    return drills.end(caller.getUserPrincipal().getName());
  }

  @POST
  @Path("reset")
  public Map<String, Boolean> reset(@Context SecurityContext caller) {
    drills.reset(caller.getUserPrincipal().getName());
    return Map.of("reset", true);
  }
}
