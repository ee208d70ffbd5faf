package org.quakebrake.ejb.settings;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.settings.SettingsCatalogue;
import org.quakebrake.ejb.audit.AuditLog;
import org.quakebrake.ejb.edit.StaleEditException;

/** The stored settings. Every change goes to the audit log in the same transaction. */
@Stateless
public class SettingStore {
  /** How the audit log's actions for settings begin. */
  public static final String AUDIT_PREFIX = "setting.";

  private static final Pattern ADDRESS_SECRETS =
      Pattern.compile("(?<=://)[^/@]*(?=@)|(?<=\\?).+|(?<=^[\\w-]{1,60}:)(?!//).+");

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

  /** Locks the keys for the caller's transaction, and refuses if one is not as it was seen. */
  public void requireUnchanged(Set<String> keys, List<StoredSetting> seen) {
    for (String key : new TreeSet<>(keys)) {
      SettingRow row = entities.find(SettingRow.class, key, LockModeType.PESSIMISTIC_WRITE);
      String was =
          seen.stream()
              .filter(old -> old.key().equals(key))
              .map(StoredSetting::text)
              .findFirst()
              .orElse(defaultText(key));
      String is = row == null ? defaultText(key) : row.setting().text();
      if (!is.equals(was)) {
        throw new StaleEditException(
            Phrase.of(
                "edit.changed",
                Phrase.of("settings.named"),
                Phrase.of("edit.difference", key, masked(was), masked(is))));
      }
    }
  }

  /** Stores checked values, all or none; {@code why} goes to the audit log beside each. */
  public void put(Map<String, String> values, String who, String why) {
    Instant now = clock.instant();
    values.forEach(
        (key, text) -> {
          audit.record(who, AUDIT_PREFIX + "change", key, change(key, text, why));
          entities.merge(new SettingRow(new StoredSetting(key, text, who, now)));
        });
  }

  /** Lets a setting follow the default again, also a later release's. */
  public void remove(String key, String who, String why) {
    SettingRow row = entities.find(SettingRow.class, key);
    if (row != null) {
      audit.record(who, AUDIT_PREFIX + "reset", key, change(key, defaultText(key), why));
      entities.remove(row);
    }
  }

  private String change(String key, String text, String why) {
    SettingRow row = entities.find(SettingRow.class, key);
    return masked(row == null ? defaultText(key) : row.setting().text())
        + " → "
        + masked(text)
        + (why.isBlank() ? "" : " (" + why + ")");
  }

  private static String defaultText(String key) {
    return SettingsCatalogue.find(key).map(Settings.defaults()::text).orElse("");
  }

  /** A feed's address may carry a login or a key, and nothing ever leaves the audit log. */
  private static String masked(String text) {
    return ADDRESS_SECRETS.matcher(text).replaceAll("…");
  }
}
