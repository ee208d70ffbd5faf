package org.quakebrake.ejb.settings;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.settings.SettingsCatalogue;
import org.quakebrake.ejb.audit.AuditLog;

/** The stored settings. Every change goes to the audit log in the same transaction. */
@Stateless
public class SettingStore {
  /** How the audit log's actions for settings begin. */
  public static final String AUDIT_PREFIX = "setting.";

  private static final Pattern ADDRESS_SECRETS = Pattern.compile("(?<=://)[^/@]*(?=@)|(?<=\\?).+");

  @PersistenceContext private EntityManager entities;
  @Inject private AuditLog audit;
  @Inject private Clock clock;

  public List<StoredSetting> all() {
    return entities
        .createQuery("select s from SettingRow s order by s.name", SettingRow.class)
        .getResultList()
        .stream()
        .map(SettingRow::setting)
        .toList();
  }

  /** Stores checked values, all or none; {@code why} goes to the audit log beside each. */
  public void put(Map<String, String> values, String who, String why) {
    Instant now = clock.instant();
    values.forEach(
        (key, text) -> {
          audit.record(
              who,
              AUDIT_PREFIX + "change",
              key,
              change(key, text) + (why.isBlank() ? "" : " (" + why + ")"));
          entities.merge(new SettingRow(new StoredSetting(key, text, who, now)));
        });
  }

  /** Lets a setting follow the default again, also a later release's. */
  public void remove(String key, String who) {
    SettingRow row = entities.find(SettingRow.class, key);
    if (row != null) {
      audit.record(who, AUDIT_PREFIX + "reset", key, change(key, defaultText(key)));
      entities.remove(row);
    }
  }

  private String change(String key, String text) {
    SettingRow row = entities.find(SettingRow.class, key);
    return masked(row == null ? defaultText(key) : row.setting().text()) + " → " + masked(text);
  }

  private static String defaultText(String key) {
    return SettingsCatalogue.find(key).map(Settings.defaults()::text).orElse("");
  }

  /** A feed's address may carry a login or a key, and nothing ever leaves the audit log. */
  private static String masked(String text) {
    return ADDRESS_SECRETS.matcher(text).replaceAll("…");
  }
}
