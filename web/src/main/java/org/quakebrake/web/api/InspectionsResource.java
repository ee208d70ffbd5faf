package org.quakebrake.web.api;

import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.SecurityContext;
import jakarta.ws.rs.core.UriInfo;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.engine.Action;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.inspection.InspectionTask;
import org.quakebrake.ejb.account.Role;
import org.quakebrake.ejb.control.Dispatching;
import org.quakebrake.ejb.inspection.CrewReport;
import org.quakebrake.ejb.inspection.InspectionTasks;
import org.quakebrake.ejb.inspection.Photograph;
import org.quakebrake.ejb.inspection.TaskDispatching;
import org.quakebrake.ejb.inspection.TaskEvent;
import org.quakebrake.ejb.inspection.TaskFilter;

/** The inspection tasks, and what dispatchers and crews do to them. */
@Path("inspections")
@RequestScoped
@Produces(MediaType.APPLICATION_JSON)
public class InspectionsResource {
  /** Room for a report's photographs in base64, and its texts. */
  private static final int REPORT_LIMIT = 28 * 1024 * 1024;

  private static final String TOO_LONG = "longer than {max} characters";

  record Assignment(
      @NotBlank(message = "missing")
          @Size(max = TaskDispatching.MAX_NAME_LENGTH, message = TOO_LONG)
          String team) {}

  /**
   * A crew's report.
   *
   * @param reportId made by the sender, so that a report which is sent again is taken once
   * @param version the task's, as it was before the inspection
   * @param photos in base64
   */
  record Finding(
      @NotNull(message = "missing; give true or false") Boolean passed,
      @Size(max = Dispatching.MAX_NOTE_LENGTH, message = TOO_LONG) @Nullable String note,
      @Size(max = TaskDispatching.MAX_NAME_LENGTH, message = TOO_LONG) @Nullable String name,
      @Size(max = TaskDispatching.MAX_NAME_LENGTH, message = TOO_LONG) @Nullable String reportId,
      @PositiveOrZero(message = "below 0") @Nullable Long version,
      @Nullable List<@NotNull(message = "holds a null") String> photos) {
    CrewReport report() {
      List<byte[]> files = new ArrayList<>();
      try {
        Objects.requireNonNullElse(photos, List.<String>of())
            .forEach(text -> files.add(Base64.getDecoder().decode(text.replaceAll("\\s", ""))));
      } catch (IllegalArgumentException e) {
        throw new BadInputException(
            "photos", "photograph " + (files.size() + 1) + " is not base64", e);
      }
      return new CrewReport(
          reportId,
          passed,
          version,
          Objects.requireNonNullElse(name, ""),
          Objects.requireNonNullElse(note, ""),
          files);
    }
  }

  @Inject private InspectionTasks tasks;
  @Inject private TaskDispatching dispatching;
  @Context private SecurityContext security;

  @GET
  public Response list(
      @BeanParam Paging paging,
      @QueryParam("alert") @Nullable String alert,
      @QueryParam("segment") @Nullable String segment,
      @QueryParam("state") @Nullable String state,
      @QueryParam("team") @Nullable String team,
      @QueryParam("current") @Nullable String current) {
    TaskFilter filter =
        new TaskFilter(
            alert,
            segment,
            Parameters.choice("state", state, InspectionTask.State.class),
            team,
            Boolean.TRUE.equals(Parameters.flag("current", current)));
    return paging.page((first, count) -> views(tasks.search(filter, first, count)));
  }

  @GET
  @Path("{id}")
  public Response one(@PathParam("id") String id) {
    InspectionTask task =
        tasks.find(id).orElseThrow(() -> Refusals.of(Action.Outcome.UNKNOWN_TASK));
    return Response.ok(views(List.of(task)).get(0)).build();
  }

  @GET
  @Path("photos/{id}")
  @Produces("*/*")
  public Response photo(@PathParam("id") String id) {
    Photograph photograph =
        tasks.photograph(id).orElseThrow(() -> Problem.notFound("There is no such photograph."));
    return Response.ok(photograph.bytes(), photograph.mediaType()).build();
  }

  @POST
  @Path("{id}/assign")
  @RolesAllowed(Role.DISPATCHER_NAME)
  public Response assign(@PathParam("id") String id, InputStream body) {
    return done(
        dispatching.assign(id, RequestBody.json(body, Assignment.class).team(), login()), id);
  }

  @POST
  @Path("{id}/result")
  @RolesAllowed(Role.CREW_NAME)
  public Response result(@PathParam("id") String id, @Context UriInfo uri, InputStream body) {
    Parameters.requireNone(uri);
    return done(
        dispatching.report(
            id, RequestBody.exactly(body, Finding.class, REPORT_LIMIT).report(), login()),
        id);
  }

  private Response done(Action.Outcome outcome, String id) {
    if (outcome != Action.Outcome.DONE) {
      throw Refusals.of(outcome);
    }
    return one(id);
  }

  private List<InspectionView> views(List<InspectionTask> found) {
    Map<String, List<TaskEvent>> events =
        tasks.eventsOf(found.stream().map(InspectionTask::id).toList()).stream()
            .collect(Collectors.groupingBy(TaskEvent::task));
    return found.stream()
        .map(task -> InspectionView.of(task, events.getOrDefault(task.id(), List.of())))
        .toList();
  }

  private String login() {
    return security.getUserPrincipal().getName();
  }
}
