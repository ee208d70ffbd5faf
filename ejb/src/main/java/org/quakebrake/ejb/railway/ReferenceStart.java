package org.quakebrake.ejb.railway;

import jakarta.annotation.PostConstruct;
import jakarta.ejb.DependsOn;
import jakarta.ejb.Singleton;
import jakarta.ejb.Startup;
import jakarta.ejb.TransactionManagement;
import jakarta.ejb.TransactionManagementType;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.EnumSet;
import java.util.Set;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.quakebrake.ejb.node.Workers;
import org.quakebrake.ejb.storage.DatabaseHealth;

/** Loads what a stop needs before the node is ready, and the rest, and later changes, behind it. */
@Singleton
@Startup
@DependsOn("Schema")
@TransactionManagement(TransactionManagementType.BEAN)
public class ReferenceStart {
  private static final Logger LOG = Logger.getLogger(ReferenceStart.class.getName());
  private static final Duration PAUSE = Duration.ofSeconds(1);

  @Inject private Revisions revisions;
  @Inject private DatabaseHealth database;
  @Inject private Workers workers;

  @PostConstruct
  void start() {
    try {
      catchUp(EnumSet.of(ReferencePart.STATIONS, ReferencePart.SEGMENTS, ReferencePart.ASSETS));
    } catch (RuntimeException e) {
      LOG.log(
          Level.WARNING,
          "The stations, segments and assets are the home directory's copy until the database answers",
          e);
    }
    workers.every("reference", PAUSE, () -> catchUp(EnumSet.allOf(ReferencePart.class)));
  }

  private void catchUp(Set<ReferencePart> parts) {
    if (database.up()) {
      revisions.catchUp(parts);
    }
  }
}
