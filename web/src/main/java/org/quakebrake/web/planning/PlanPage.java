package org.quakebrake.web.planning;

import jakarta.enterprise.context.SessionScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.quakebrake.analysis.planning.CandidateSites;
import org.quakebrake.analysis.planning.NetworkPlan;
import org.quakebrake.analysis.planning.PlanRequest;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.ejb.railway.ReferenceData;
import org.quakebrake.web.page.Viewer;
import org.quakebrake.web.page.Words;

/** The Plan page. What was typed, and its plan, last as long as the login. */
@Named
@SessionScoped
public class PlanPage implements Serializable {
  private static final Pattern STARTS_WITH_A_NUMBER = Pattern.compile("\\s*[-+−]?\\p{Nd}");

  @Inject private PlanJobs jobs;
  @Inject private ReferenceData reference;
  @Inject private Viewer viewer;

  private String sites = "3";
  private String scenarios = "";
  private String candidates = "";
  private transient @Nullable PlanJob job;
  private transient @Nullable Phrase mistake;
  private boolean busy;

  /** A first visit gets a plan without asking, and so does one after the railway has changed. */
  public void open() {
    if (job == null || (job.hasEnded() && isOutdated())) {
      start();
    }
  }

  /** Starts on what is typed. If that cannot be used, it says why, and no older plan is shown. */
  public void start() {
    job = null;
    mistake = null;
    busy = false;
    try {
      job = jobs.start(reference.configuration(), request()).orElse(null);
      busy = job == null;
    } catch (BadInputException e) {
      mistake = e.phrase();
    }
  }

  private PlanRequest request() {
    Words words = new Words(viewer.getLocale());

    return new PlanRequest(
        PlanRequest.scenarios(
            words.text("plan.scenariosField"),
            scenarios.lines().filter(line -> !line.isBlank()).map(String::strip).toList()),
        sites.isBlank() ? 0 : PlanRequest.sites(words.text("plan.add"), sites),
        candidates.isBlank()
            ? List.of()
            : CandidateSites.read(
                words.text("plan.candidatesField"), table().getBytes(StandardCharsets.UTF_8)));
  }

  /** The candidates, under a heading if they were typed or pasted without one. */
  private String table() {
    if (!STARTS_WITH_A_NUMBER.matcher(candidates).lookingAt()) {
      return candidates;
    }
    String between = candidates.contains("\t") ? "\t" : ",";
    return String.join(between, "latitude", "longitude", "name") + "\n" + candidates.strip();
  }

  public boolean isWorking() {
    return job != null && !job.hasEnded();
  }

  public int getPercent() {
    return job == null ? 0 : job.percent();
  }

  public boolean isOutdated() {
    return job != null && !job.railway.equals(reference.configuration());
  }

  /** Why there is no plan; empty if there is one, or soon will be. */
  public String getProblem() {
    Locale locale = viewer.getLocale();
    if (job == null) {
      return mistake != null ? mistake.in(locale) : busy ? new Words(locale).text("plan.busy") : "";
    }
    return job.hasFailed()
        ? new Words(locale).text("plan.failed")
        : job.refusal().map(refusal -> refusal.in(locale)).orElse("");
  }

  Optional<NetworkPlan> plan() {
    return Optional.ofNullable(job).flatMap(PlanJob::plan);
  }

  public String getSites() {
    return sites;
  }

  public void setSites(@Nullable String typed) {
    sites = Objects.requireNonNullElse(typed, "");
  }

  public String getScenarios() {
    return scenarios;
  }

  public void setScenarios(@Nullable String typed) {
    scenarios = Objects.requireNonNullElse(typed, "");
  }

  public String getCandidates() {
    return candidates;
  }

  public void setCandidates(@Nullable String typed) {
    candidates = Objects.requireNonNullElse(typed, "");
  }
}
