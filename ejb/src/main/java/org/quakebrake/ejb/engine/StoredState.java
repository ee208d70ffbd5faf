package org.quakebrake.ejb.engine;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.EnumSet;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.quakebrake.core.engine.Recovered;
import org.quakebrake.ejb.journal.Journal;
import org.quakebrake.ejb.journal.JournalStore;
import org.quakebrake.ejb.railway.ReferencePart;
import org.quakebrake.ejb.railway.Revisions;
import org.quakebrake.ejb.storage.DatabaseHealth;
import org.quakebrake.ejb.storage.RestoredDatabase;

/** What a new engine gets from the database. It waits for it, so it runs off the stop's path. */
@ApplicationScoped
public class StoredState {
  private static final Logger LOG = Logger.getLogger(StoredState.class.getName());

  @Inject private Revisions revisions;
  @Inject private JournalStore records;
  @Inject private Journal journal;
  @Inject private RestoredDatabase restored;

  /**
   * Loads the railway and the timetable, and only then reads the holds: an engine that knew of an
   * owed inspection but not of the timetable would take a train to be due.
   */
  public Recovered read() {
    revisions.catchUp(EnumSet.of(ReferencePart.STATIONS, ReferencePart.SEGMENTS));
    try {
      revisions.catchUp(EnumSet.of(ReferencePart.AMENDMENTS, ReferencePart.TIMETABLE));
    } catch (RuntimeException e) {
      if (DatabaseHealth.errorBehind(e).isPresent()) {
        throw e;
      }
      LOG.log(Level.WARNING, "The stored timetable cannot be used, so trains count as running", e);
    }
    boolean fromBackup = restored.isMarked();
    JournalStore.Recovery found = records.recover();
    journal.continueAfter(found.revision());
    Recovered stored = found.recovered();
    return new Recovered(
        stored.alerts(),
        stored.holds(),
        stored.orders(),
        stored.tasks(),
        stored.speeds(),
        fromBackup);
  }

  /** Says that the holds which follow a restore are stored, so no later start need repeat them. */
  public void restoreIsSafe() {
    restored.unmark();
  }
}
