package org.quakebrake.web.api;

import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import org.quakebrake.core.warning.Warning;
import org.quakebrake.ejb.account.Role;
import org.quakebrake.ejb.warning.TelegramIntake;
import org.quakebrake.formats.warning.Telegrams;

/** Takes JMA's telegrams. One can stop trains, so its sender needs a dispatcher's role. */
@Path("warnings")
@RequestScoped
@Produces(MediaType.APPLICATION_JSON)
public class WarningsResource {
  @Inject private TelegramIntake warnings;

  @POST
  @RolesAllowed(Role.DISPATCHER_NAME)
  public Response take(InputStream body) {
    Warning warning =
        warnings
            .take(RequestBody.bytes(body, Telegrams.MOST_BYTES))
            .orElseThrow(
                () ->
                    Problem.unavailable(
                        "The broker cannot be reached, so the telegram was not taken."));
    return Response.accepted(warning).build();
  }
}
