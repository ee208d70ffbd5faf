package org.quakebrake.web.admin;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.primefaces.model.StreamedContent;
import org.quakebrake.core.input.Text;
import org.quakebrake.core.settings.LauncherSettings;
import org.quakebrake.core.settings.Setting;
import org.quakebrake.core.settings.SettingsCatalogue;
import org.quakebrake.ejb.audit.AuditEntry;
import org.quakebrake.ejb.audit.AuditLog;
import org.quakebrake.ejb.audit.AuditSearch;
import org.quakebrake.ejb.railway.SettingsEditor;
import org.quakebrake.ejb.settings.CurrentSettings;
import org.quakebrake.ejb.settings.SettingStore;
import org.quakebrake.ejb.settings.SettingsPreview;
import org.quakebrake.ejb.settings.StoredSetting;
import org.quakebrake.formats.settings.SettingsFile;
import org.quakebrake.web.page.Downloads;
import org.quakebrake.web.page.TypedNumber;

/** Edits thresholds and policies, and shows who changed what. */
@Named
@ViewScoped
public class SettingsPage implements Serializable {
  private static final AuditSearch CHANGES = AuditSearch.ofActions(SettingStore.AUDIT_PREFIX);

  /** The settings of one subject that the search leaves. */
  public record Section(SettingSubject subject, List<SettingLine> lines, boolean open) {
    public long changed() {
      return lines.stream().filter(SettingLine::changed).count();
    }
  }

  @Inject private SettingsEditor settings;

  @Inject private SettingsPreview preview;
  @Inject private CurrentSettings current;
  @Inject private AuditLog audit;
  @Inject private Outcomes outcomes;
  @Inject private SettingsForecast forecast;
  @Inject private Texts texts;
  @Inject private Clock clock;

  private final Paged<AuditEntry> history =
      new Paged<>(() -> audit.count(CHANGES), (first, count) -> audit.find(CHANGES, first, count));
  private transient List<Section> sections = List.of();
  private String search = "";
  private boolean changedOnly;
  private transient @Nullable SettingLine edited;
  private transient List<StoredSetting> seen = List.of();
  private String value = "";
  private String why = "";

  /** The list may have been drawn long ago, so the form takes what is stored now. */
  public void startEditing(SettingLine listed) {
    SettingLine line = look(listed);
    value = line.choices().isEmpty() ? line.value() : line.value().toLowerCase(Locale.ROOT);
    why = "";
  }

  public void save() {
    SettingLine line = Objects.requireNonNull(edited);
    Setting<?> setting = SettingsCatalogue.find(line.key()).orElseThrow();
    String typed = setting.type() == String.class ? value.strip() : TypedNumber.halfWidth(value);
    if (setting.parser().apply(typed).isEmpty()) {
      outcomes.attempt(
          () -> {
            throw new Refusal(texts.text("field.unfit", line.key(), value, line.accepts()));
          });
      return;
    }
    forecast.submit(
        line.key(),
        Map.of(line.key(), typed),
        editor -> {
          settings.change(editor, line.key(), seen, Map.of(line.key(), typed), why.strip());
          outcomes.tell("settings.applied", line.key());
        },
        () -> look(line));
  }

  public void reset() {
    SettingLine line = Objects.requireNonNull(edited);
    forecast.submit(
        line.key(),
        Map.of(line.key(), line.fallback()),
        editor -> {
          settings.reset(
              editor, seen, SettingsCatalogue.find(line.key()).orElseThrow(), why.strip());
          outcomes.tell("settings.applied", line.key());
        },
        () -> look(line));
  }

  /**
   * What differs from the defaults, as a file that the offline commands and another server read.
   */
  public StreamedContent getFile() {
    Map<String, String> changes = new TreeMap<>(current.get().changes());
    changes.keySet().removeIf(LauncherSettings::has);
    String text = SettingsFile.write("QuakeBrake settings in force at " + clock.instant(), changes);
    return Downloads.of(
        "settings.properties", "text/plain;charset=UTF-8", text.getBytes(StandardCharsets.UTF_8));
  }

  private SettingLine look(SettingLine listed) {
    seen = current.stored();
    SettingLine line =
        SettingLine.of(SettingsCatalogue.find(listed.key()).orElseThrow(), current, texts);
    edited = line;
    return line;
  }

  /** Runs before the list is drawn, and only then, so a row's button acts on the row as seen. */
  public void arrange() {
    SettingLine last = edited;
    SettingSubject inHand = last == null ? null : SettingSubject.of(last.key());
    Map<SettingSubject, List<SettingLine>> bySubject =
        preview.editable().stream()
            .sorted(Comparator.comparingInt(setting -> SettingSubject.rank(setting.key())))
            .map(setting -> SettingLine.of(setting, current, texts))
            .filter(line -> (line.changed() || !changedOnly) && isFound(line))
            .collect(
                Collectors.groupingBy(
                    line -> SettingSubject.of(line.key()), TreeMap::new, Collectors.toList()));
    boolean narrowed = changedOnly || !search.isBlank();
    sections =
        bySubject.entrySet().stream()
            .map(
                each ->
                    new Section(
                        each.getKey(), each.getValue(), narrowed || each.getKey() == inHand))
            .toList();
  }

  private boolean isFound(SettingLine line) {
    return Text.found(
        search,
        line.key(),
        line.description(),
        texts.text("subject." + SettingSubject.of(line.key())));
  }

  public List<Section> getSections() {
    return sections;
  }

  public Paged<AuditEntry> getHistory() {
    return history;
  }

  public String getSearch() {
    return search;
  }

  public void setSearch(String search) {
    this.search = search;
  }

  public boolean isChangedOnly() {
    return changedOnly;
  }

  public void setChangedOnly(boolean changedOnly) {
    this.changedOnly = changedOnly;
  }

  public @Nullable SettingLine getEdited() {
    return edited;
  }

  public String getValue() {
    return value;
  }

  public void setValue(String value) {
    this.value = value;
  }

  public String getWhy() {
    return why;
  }

  public void setWhy(String why) {
    this.why = why;
  }
}
