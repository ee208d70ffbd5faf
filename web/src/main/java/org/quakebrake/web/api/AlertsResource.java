package org.quakebrake.web.api;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.SecurityContext;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.quakebrake.analysis.report.Incident;
import org.quakebrake.analysis.report.IncidentReport;
import org.quakebrake.analysis.report.ReportWords;
import org.quakebrake.core.alert.Alert;
import org.quakebrake.core.control.Hold;
import org.quakebrake.core.control.ReleaseReason;
import org.quakebrake.core.settings.ServerSettings;
import org.quakebrake.core.shaking.ShakingMap;
import org.quakebrake.ejb.alert.AlertFilter;
import org.quakebrake.ejb.alert.Alerts;
import org.quakebrake.ejb.control.Holds;
import org.quakebrake.ejb.control.Orders;
import org.quakebrake.ejb.control.PastOrder;
import org.quakebrake.ejb.control.Situations;
import org.quakebrake.ejb.node.Node;
import org.quakebrake.ejb.railway.ReferenceData;
import org.quakebrake.ejb.report.Incidents;
import org.quakebrake.ejb.settings.CurrentSettings;
import org.quakebrake.ejb.shaking.ShakingMaps;
import org.quakebrake.ejb.trigger.Triggers;
import org.quakebrake.formats.publish.Cap;
import org.quakebrake.formats.publish.QuakeMl;

/** The stored alerts, also as CAP, as QuakeML and as a report. */
@Path("alerts")
@RequestScoped
@Produces(MediaType.APPLICATION_JSON)
public class AlertsResource {
  private static final String ANY = "*/*";

  @Inject private Alerts alerts;
  @Inject private Holds holds;
  @Inject private Orders orders;
  @Inject private Triggers triggers;
  @Inject private ShakingMaps maps;
  @Inject private Incidents incidents;
  @Inject private DocumentAnswers documents;
  @Inject private Node node;
  @Inject private ReferenceData reference;
  @Inject private CurrentSettings settings;
  @Inject private Situations situations;
  @Inject private SegmentReadings readings;
  @Context private SecurityContext security;

  @GET
  public Response list(
      @BeanParam Paging paging,
      @QueryParam("from") @Nullable String from,
      @QueryParam("to") @Nullable String to,
      @QueryParam("segment") @Nullable String segment,
      @QueryParam("state") @Nullable String state,
      @QueryParam("reason") @Nullable String reason) {
    AlertFilter filter =
        new AlertFilter(
            Parameters.time("from", from),
            Parameters.time("to", to),
            segment == null ? null : List.of(segment),
            Parameters.choice("state", state, Alert.State.class),
            Parameters.choice("reason", reason, ReleaseReason.class));
    return paging.page(
        (first, count) -> {
          List<Alert> found = alerts.search(filter, first, count);
          noteShown(found.stream().map(Alert::id).collect(Collectors.toSet()));
          return withHolds(found);
        });
  }

  @GET
  @Path("{id}")
  public Response one(@PathParam("id") String id) {
    noteShown(Set.of(id));
    return Response.ok(
            new AlertView.Whole(
                AlertView.of(find(id), holds.ofAlert(id)),
                alerts.estimates(id).stream().map(EstimateView::of).toList(),
                orders.ofAlert(id).stream().map(PastOrder::delivery).map(OrderView::of).toList(),
                triggers.ofAlert(id)))
        .build();
  }

  @GET
  @Path("{id}/cap")
  @Produces(ANY)
  public Response cap(@PathParam("id") String id) {
    Cap.Publisher publisher =
        new Cap.Publisher(
            settings.get().get(ServerSettings.CAP_SENDER), node.status(), reference.segments());
    return Response.ok(
            Cap.of(find(id), holds.ofAlert(id), alerts.estimates(id), publisher),
            "application/cap+xml;charset=UTF-8")
        .build();
  }

  @GET
  @Path("{id}/quakeml")
  @Produces(ANY)
  public Response quakeMl(@PathParam("id") String id) {
    return Response.ok(QuakeMl.of(find(id), node.status()), "application/xml;charset=UTF-8")
        .build();
  }

  /** The whole incident that the alert belongs to. */
  @GET
  @Path("{id}/report")
  @Produces(ANY)
  public Response report(@PathParam("id") String id, @QueryParam("lang") @Nullable String lang) {
    ReportWords words = documents.words(lang);
    Incident incident = incidents.around(find(id));
    return documents.file(
        IncidentReport.pdf(incident, words),
        "application/pdf",
        "incident-%s.pdf",
        incident.mainShock().opened(),
        incident.status());
  }

  /** An alert that turned out to be part of another gives that one's stretches. */
  @GET
  @Path("{id}/shaking")
  public Response shaking(@BeanParam Paging paging, @PathParam("id") String id) {
    return paging.pageOrAll(
        maps.of(Objects.requireNonNullElse(find(id).mergedInto(), id))
            .map(ShakingMap::stretches)
            .orElse(List.of()));
  }

  private Alert find(String id) {
    return alerts.find(id).orElseThrow(() -> Problem.notFound("There is no alert '" + id + "'."));
  }

  private List<AlertView> withHolds(List<Alert> found) {
    Map<String, List<Hold>> byAlert = holds.byAlert(found);
    return found.stream()
        .map(alert -> AlertView.of(alert, byAlert.getOrDefault(alert.id(), List.of())))
        .toList();
  }

  private void noteShown(Set<String> shown) {
    readings.served(
        security.getUserPrincipal().getName(),
        situations.current(),
        state ->
            state.holds().stream()
                .allMatch(hold -> hold.alert() != null && shown.contains(hold.alert())));
  }
}
