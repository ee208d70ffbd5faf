package org.quakebrake.web.api;

import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.InputStream;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.quakebrake.analysis.comparison.SettingsTrial;
import org.quakebrake.analysis.comparison.TrialReport;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.ejb.account.Role;
import org.quakebrake.ejb.comparison.StoredTrials;
import org.quakebrake.ejb.comparison.TrialScope;
import org.quakebrake.ejb.settings.SettingsPreview;

/** What other settings would have done with the stored alerts. It changes nothing. */
@Path("comparisons")
@RequestScoped
@Produces(MediaType.APPLICATION_JSON)
public class ComparisonsResource {
  private static final Duration TIME = Duration.ofMinutes(3);

  /**
   * What to compare.
   *
   * @param base changes to the settings in force, for both sides
   * @param settings further changes, for the other side
   */
  record Question(
      @Nullable Map<String, String> base,
      @Nullable Map<String, String> settings,
      @Min(1) @Max(TrialScope.MOST_ALERTS) @Nullable Integer last,
      @Nullable String alert) {}

  @Inject private SettingsPreview preview;
  @Inject private StoredTrials trials;

  @POST
  @RolesAllowed(Role.ADMINISTRATOR_NAME)
  public TrialReport compare(InputStream body) {
    Question question = RequestBody.json(body, Question.class);
    Map<String, String> values = new HashMap<>(given("base", question.base()));
    Settings base = preview.outcome("base", values);
    values.putAll(given("settings", question.settings()));
    Settings other = preview.outcome("settings", values);
    SettingsTrial.requireComparable(base, other);
    return trials.compare(base, other, new TrialScope(question.last(), question.alert(), TIME));
  }

  private static Map<String, String> given(String field, @Nullable Map<String, String> values) {
    if (values != null && values.containsValue(null)) {
      throw new BadInputException(field, "a setting has no value");
    }
    return Objects.requireNonNullElse(values, Map.of());
  }
}
