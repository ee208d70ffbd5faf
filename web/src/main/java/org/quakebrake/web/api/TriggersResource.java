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
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.station.Detection;
import org.quakebrake.core.station.Frame;
import org.quakebrake.ejb.account.Role;
import org.quakebrake.ejb.review.TriggerReview;
import org.quakebrake.ejb.trigger.Trigger;
import org.quakebrake.ejb.trigger.TriggerFilter;
import org.quakebrake.ejb.trigger.Triggers;
import org.quakebrake.ejb.trigger.Waveforms;
import org.quakebrake.formats.recording.RecordCsv;

/** The stored triggers with their waveforms, and the mark on one that was judged wrongly. */
@Path("triggers")
@RequestScoped
@Produces(MediaType.APPLICATION_JSON)
public class TriggersResource {
  record Mark(@Nullable Boolean wrong) {}

  @Inject private Triggers triggers;
  @Inject private Waveforms waveforms;
  @Inject private TriggerReview review;

  @GET
  public Response list(
      @BeanParam Paging paging,
      @QueryParam("station") @Nullable String station,
      @QueryParam("verdict") @Nullable String verdict,
      @QueryParam("marked") @Nullable String marked) {
    TriggerFilter filter =
        new TriggerFilter(
            station,
            Parameters.choice("verdict", verdict, Detection.Verdict.class),
            Boolean.TRUE.equals(Parameters.flag("marked", marked)));
    return paging.page((first, count) -> triggers.search(filter, first, count));
  }

  @GET
  @Path("{id}/waveform")
  @Produces("*/*")
  public Response waveform(@PathParam("id") String id) {
    Frame frame =
        waveforms
            .of(id)
            .orElseThrow(
                () -> Problem.notFound("No waveform is stored for a trigger '" + id + "'."));
    return Response.ok(RecordCsv.write(frame), "text/csv;charset=UTF-8").build();
  }

  @POST
  @Path("{id}/mark")
  @RolesAllowed(Role.ADMINISTRATOR_NAME)
  public Trigger mark(@PathParam("id") String id, InputStream body) {
    Boolean wrong = RequestBody.json(body, Mark.class).wrong();
    if (wrong == null) {
      throw new BadInputException(
          "request body", "expected {\"wrong\": true} or {\"wrong\": false}");
    }
    review.mark(find(id), wrong);
    return find(id);
  }

  private Trigger find(String id) {
    return triggers
        .find(id)
        .orElseThrow(() -> Problem.notFound("There is no trigger '" + id + "'."));
  }
}
