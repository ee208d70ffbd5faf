package org.quakebrake.web.admin;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.primefaces.event.FileUploadEvent;
import org.primefaces.model.file.UploadedFile;
import org.quakebrake.ejb.railway.SettingsEditor;
import org.quakebrake.ejb.settings.CurrentSettings;
import org.quakebrake.ejb.settings.SettingsPreview;
import org.quakebrake.ejb.settings.StoredSetting;
import org.quakebrake.formats.input.Encodings;
import org.quakebrake.formats.settings.SettingsFile;

/** Loads a calibration, or any other settings file, after showing what it would change. */
@Named
@ViewScoped
public class SettingsUpload implements Serializable {
  private static final int MAX_BYTES = 1 << 20;

  @Inject private SettingsEditor settings;
  @Inject private CurrentSettings current;
  @Inject private SettingsForecast forecast;
  @Inject private SettingsPreview preview;
  @Inject private Outcomes outcomes;

  private transient List<StoredSetting> seen = List.of();
  private String name = "";
  private Map<String, String> values = Map.of();
  private List<SettingsPreview.Change> changes = List.of();

  public void receive(FileUploadEvent event) {
    UploadedFile file = event.getFile();
    name = file.getFileName();
    values = Map.of();
    changes = List.of();
    outcomes.attempt(
        () -> {
          Map<String, String> read =
              SettingsFile.parse(name, Encodings.decode(name, Uploads.bytesOf(file, MAX_BYTES)));
          look(read);
        });
  }

  public void apply() {
    forecast.submit(
        name,
        values,
        editor ->
            outcomes.tell(
                "settings.loaded", settings.change(editor, name, seen, values, name), name),
        () -> look(values));
  }

  private void look(Map<String, String> read) {
    seen = current.stored();
    changes = preview.of(name, read);
    values = read;
  }

  public int getMaxBytes() {
    return MAX_BYTES;
  }

  public String getName() {
    return name;
  }

  public List<SettingsPreview.Change> getChanges() {
    return changes;
  }
}
