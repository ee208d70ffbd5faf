package org.quakebrake.web.planning;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.primefaces.model.StreamedContent;
import org.quakebrake.analysis.planning.NetworkPlan;
import org.quakebrake.analysis.planning.PlanMaps;
import org.quakebrake.analysis.planning.PlanReport;
import org.quakebrake.analysis.planning.PlanWording;
import org.quakebrake.web.page.Downloads;
import org.quakebrake.web.page.Viewer;

/**
 * The Plan page as of one moment, so that a plan that ends while it is drawn is not drawn in part.
 */
@Named
@RequestScoped
public class PlanView {
  @Inject private PlanPage page;
  @Inject private Viewer viewer;

  private boolean working;
  private @Nullable NetworkPlan plan;
  private @Nullable PlanWording words;
  private List<PlanWording.FigureTable> tables = List.of();

  /** Called again after a button has acted. */
  @PostConstruct
  public void look() {
    working = page.isWorking();
    plan = working ? null : page.plan().orElse(null);
    words = plan == null ? null : new PlanWording(plan, viewer.getLocale());
    tables = words == null ? List.of() : words.tables();
  }

  public boolean isWorking() {
    return working;
  }

  public @Nullable PlanWording getWords() {
    return words;
  }

  public List<PlanWording.FigureTable> getTables() {
    return tables;
  }

  /** Markup, in which every name is escaped. */
  public String getMaps() {
    return plan == null || words == null ? "" : new PlanMaps(plan, words).html();
  }

  public @Nullable StreamedContent getReport() {
    return plan == null
        ? null
        : Downloads.of(
            "plan.html",
            "text/html;charset=UTF-8",
            PlanReport.html(plan, viewer.getLocale()).getBytes(StandardCharsets.UTF_8));
  }
}
