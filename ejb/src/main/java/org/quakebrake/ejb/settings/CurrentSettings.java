package org.quakebrake.ejb.settings;

import jakarta.annotation.PostConstruct;
import jakarta.ejb.ConcurrencyManagement;
import jakarta.ejb.ConcurrencyManagementType;
import jakarta.ejb.DependsOn;
import jakarta.ejb.Singleton;
import jakarta.ejb.Startup;
import jakarta.ejb.TransactionManagement;
import jakarta.ejb.TransactionManagementType;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.ejb.messaging.Changed;
import org.quakebrake.ejb.node.HomeCopy;
import org.quakebrake.ejb.node.Node;
import org.quakebrake.ejb.node.Workers;
import org.quakebrake.ejb.storage.DatabaseHealth;
import org.quakebrake.formats.settings.SettingsFile;

/** The settings in force on this node. Reading them never touches the database. */
@Singleton
@Startup
@DependsOn("Schema")
@ConcurrencyManagement(ConcurrencyManagementType.BEAN)
@TransactionManagement(TransactionManagementType.BEAN)
public class CurrentSettings {
  public static final String SUBJECT = "settings";

  /** Catches up after an outage of the database, or of the broker that carries the notices. */
  private static final Duration RELOAD_PAUSE = Duration.ofSeconds(5);

  @Inject private SettingStore store;
  @Inject private DatabaseHealth database;
  @Inject private Workers workers;
  @Inject private Node node;
  @Inject private Event<SettingsChanged> changes;

  private volatile Layers layers = new Layers(List.of(), Map.of());
  private volatile Settings settings = Settings.defaults();

  @PostConstruct
  void start() {
    hold(new Layers(database.up() ? store.all() : copy().read(), readLauncherFile()));
    workers.every(SUBJECT, RELOAD_PAUSE, this::catchUp);
  }

  public Settings get() {
    return settings;
  }

  /** All that administrators chose. */
  public List<StoredSetting> stored() {
    return layers.stored();
  }

  /** What an administrator chose for the setting, if anyone has. */
  public Optional<StoredSetting> stored(String key) {
    return layers.stored().stream().filter(stored -> stored.key().equals(key)).findFirst();
  }

  /** Whether this node was started with the setting, so that a stored value has no effect. */
  public boolean isFixedByLauncher(String key) {
    return layers.fromLauncher().containsKey(key);
  }

  public void follow(@Observes Changed change) {
    if (change.concerns(SUBJECT)) {
      catchUp();
    }
  }

  /** Takes up what is stored now. */
  public synchronized void reload() {
    Layers latest = new Layers(store.all(), layers.fromLauncher());
    if (!latest.equals(layers)) {
      hold(latest);
      changes.fire(new SettingsChanged(settings));
    }
  }

  private void catchUp() {
    if (database.up()) {
      reload();
    }
  }

  private void hold(Layers latest) {
    settings = latest.combined();
    layers = latest;
    copy().write(latest.stored());
  }

  private HomeCopy<StoredSetting> copy() {
    return new HomeCopy<>(node.home().resolve("reference/settings.json"), StoredSetting.class);
  }

  private Map<String, String> readLauncherFile() {
    Path file = node.home().resolve("run/settings.properties");
    try {
      return Files.exists(file)
          ? SettingsFile.parse(file.toString(), Files.readString(file))
          : Map.of();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
