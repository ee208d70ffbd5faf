package org.quakebrake.ejb.railway;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.quakebrake.core.settings.Setting;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.ejb.account.Role;
import org.quakebrake.ejb.edit.Editor;
import org.quakebrake.ejb.messaging.Nodes;
import org.quakebrake.ejb.settings.CurrentSettings;
import org.quakebrake.ejb.settings.SettingStore;
import org.quakebrake.ejb.settings.SettingsPreview;
import org.quakebrake.ejb.settings.StoredSetting;

/** Changes settings. A change holds on this node by the time it returns. */
@Stateless
@RolesAllowed(Role.ADMINISTRATOR_NAME)
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class SettingsEditor {
  @Inject private SettingStore store;
  @Inject private CurrentSettings current;
  @Inject private SettingsPreview preview;
  @Inject private Revisions revisions;
  @Inject private ChangeReview review;
  @Inject private Nodes nodes;

  /**
   * Stores the values that differ, all or none, and says how many they were.
   *
   * @param seen the stored settings when the editor read them
   */
  public int change(
      Editor editor,
      String source,
      List<StoredSetting> seen,
      Map<String, String> values,
      String why) {
    Map<String, String> changed = new TreeMap<>();
    carryOut(
        editor,
        source,
        seen,
        values,
        () -> {
          preview.of(source, values).forEach(change -> changed.put(change.key(), change.after()));
          store.put(changed, editor.name(), why);
        });
    return changed.size();
  }

  /** Lets a setting follow its default again. */
  public void reset(Editor editor, List<StoredSetting> seen, Setting<?> setting, String why) {
    Map<String, String> values = Map.of(setting.key(), Settings.defaults().text(setting));
    carryOut(
        editor, setting.key(), seen, values, () -> store.remove(setting.key(), editor.name(), why));
  }

  private void carryOut(
      Editor editor,
      String source,
      List<StoredSetting> seen,
      Map<String, String> values,
      Runnable storing) {
    current.reload();
    revisions.change(
        Set.of(),
        () -> {
          store.requireUnchanged(values.keySet(), seen);
          Settings wanted = preview.outcome(source, values);
          review.approve(editor, source, railway -> railway.withSettings(wanted));
          storing.run();
          return wanted;
        });
    nodes.changed(CurrentSettings.SUBJECT);
    current.reload();
  }
}
