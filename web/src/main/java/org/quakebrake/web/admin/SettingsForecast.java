package org.quakebrake.web.admin;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quakebrake.analysis.comparison.ComparedEarthquake;
import org.quakebrake.analysis.comparison.ComparedStop;
import org.quakebrake.analysis.comparison.SettingsTrial;
import org.quakebrake.analysis.comparison.TrialReport;
import org.quakebrake.core.change.ProtectionChange;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.ejb.comparison.StoredTrials;
import org.quakebrake.ejb.comparison.TrialRefusedException;
import org.quakebrake.ejb.comparison.TrialScope;
import org.quakebrake.ejb.edit.Editor;
import org.quakebrake.ejb.settings.CurrentSettings;
import org.quakebrake.ejb.settings.SettingsPreview;

/**
 * What a change of safety settings would have done with the stored alerts, shown before it is
 * saved.
 */
@Named
@ViewScoped
public class SettingsForecast implements Serializable {
  private static final int MOST_ROWS = 12;

  /** They concern messages that are late or lost, and a trial has none. */
  private static final Pattern TRANSPORT =
      Pattern.compile("orders\\.|stream\\.|timetable\\.updates_");

  /** A stop that differs, and its earthquake. */
  public record Difference(ComparedEarthquake earthquake, ComparedStop stop) {}

  @Inject private SettingsPreview preview;
  @Inject private CurrentSettings current;
  @Inject private StoredTrials trials;
  @Inject private Confirmation confirmation;
  @Inject private Outcomes outcomes;
  @Inject private Texts texts;

  private transient @Nullable TrialReport report;
  private String refusal = "";

  /**
   * Makes a change of settings. Where stored alerts can show its effect, it asks first, whether or
   * not the change weakens protection: a stricter setting has a price too.
   */
  void submit(
      String source, Map<String, String> values, Consumer<Editor> change, Runnable whenStale) {
    report = null;
    refusal = "";
    if (!outcomes.attempt(() -> compare(preview.outcome(source, values)))) {
      return;
    }
    TrialReport found = report;
    if (!refusal.isEmpty()
        || (found != null && (!found.earthquakes().isEmpty() || found.alertsLeftOut() > 0))) {
      confirmation.ask("", change, whenStale);
    } else {
      confirmation.submit(change, whenStale);
    }
  }

  private void compare(Settings wanted) {
    Settings inForce = current.get();
    if (SettingsTrial.differences(inForce, wanted).stream()
        .map(TrialReport.Difference::key)
        .anyMatch(
            key -> ProtectionChange.bearsOnSafety(key) && !TRANSPORT.matcher(key).lookingAt())) {
      try {
        report = trials.compare(inForce, wanted, TrialScope.BRIEF);
      } catch (TrialRefusedException e) {
        refusal = texts.phrase(e.phrase());
      }
    }
  }

  /** Missing where no setting changes that bears on a stop or a release. */
  public @Nullable TrialReport getReport() {
    return report;
  }

  /** Why there is no comparison, though there should be; else empty. */
  public String getRefusal() {
    return refusal;
  }

  /** The first few: lost stops, then gained ones, then the rest. */
  public List<Difference> getDifferences() {
    return differences()
        .sorted(Comparator.comparing(difference -> difference.stop().change()))
        .limit(MOST_ROWS)
        .toList();
  }

  public long getMoreDifferences() {
    return Math.max(0, differences().count() - MOST_ROWS);
  }

  /** What was compared, and how well it stands for what happened. */
  public String getBasis() {
    TrialReport found = Objects.requireNonNull(report);
    return texts.text(
        "forecast.basis",
        found.sum(stored -> stored.alerts().size()),
        found.sum(stored -> stored.drill() ? stored.alerts().size() : 0),
        found.alertsLeftOut(),
        found.sum(ComparedEarthquake.Stored::segmentsHeld),
        found.sum(ComparedEarthquake.Stored::segmentsHeldAgain));
  }

  private Stream<Difference> differences() {
    return Stream.ofNullable(report)
        .flatMap(found -> found.earthquakes().stream())
        .flatMap(each -> each.differences().stream().map(stop -> new Difference(each, stop)));
  }
}
