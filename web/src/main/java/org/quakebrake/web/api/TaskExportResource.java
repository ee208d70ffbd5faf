package org.quakebrake.web.api;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.time.Clock;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quakebrake.analysis.report.ReportWords;
import org.quakebrake.analysis.report.TaskRecord;
import org.quakebrake.analysis.report.TaskSpreadsheet;
import org.quakebrake.core.input.Text;
import org.quakebrake.ejb.alert.Alerts;
import org.quakebrake.ejb.node.Node;
import org.quakebrake.ejb.railway.ReferenceData;
import org.quakebrake.ejb.report.Incidents;

/** The inspection tasks, as a spreadsheet. */
@Path("inspections.xlsx")
@RequestScoped
public class TaskExportResource {
  @Inject private Alerts alerts;
  @Inject private Incidents incidents;
  @Inject private ReferenceData reference;
  @Inject private DocumentAnswers answers;
  @Inject private Node node;
  @Inject private Clock clock;

  /** With {@code alert}, those of its incident. */
  @GET
  @Produces("*/*")
  public Response export(
      @QueryParam("alert") @Nullable String alert, @QueryParam("lang") @Nullable String lang) {
    ReportWords words = answers.words(lang);
    List<TaskRecord> tasks =
        alert == null
            ? incidents.allTasks()
            : alerts
                .find(alert)
                .map(incidents::around)
                .orElseThrow(() -> Problem.notFound("There is no alert " + Text.quote(alert) + "."))
                .tasks();
    byte[] book =
        new TaskSpreadsheet(words, reference.segments(), reference.assets(), node.status())
            .write(tasks);
    return answers.file(
        book, TaskSpreadsheet.MEDIA_TYPE, "inspections-%s.xlsx", clock.instant(), node.status());
  }
}
