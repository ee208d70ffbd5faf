package org.quakebrake.ejb.journal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.quakebrake.core.alert.Alert;
import org.quakebrake.core.control.Order;
import org.quakebrake.core.engine.Entry;

/**
 * A message on the journal queue, stored in one transaction.
 *
 * @param marks reported to the deciding node once this batch and all before it are stored
 */
record Batch(List<JournalLine> lines, List<String> marks) {
  /** The releases and speed notices in this batch that are not sent until they are stored. */
  List<String> waitingReleases() {
    List<String> releases = new ArrayList<>();
    for (JournalLine line : lines) {
      if (line.entry() instanceof Entry.OfOrder of
          && of.delivery().order().kind() == Order.Kind.RELEASE
          && of.delivery().sent() == null) {
        releases.add(of.delivery().order().id());
      } else if (line.entry() instanceof Entry.OfSpeed of && of.notice().stopSequence() == null) {
        releases.add(of.notice().id());
      }
    }
    return releases;
  }

  /**
   * The same record in fewer bytes: of an alert's entry that a later one here replaces, only the
   * estimate is kept by the database, so its picks and trains need not travel. Of its maps, only
   * the last does.
   */
  Batch thinned() {
    Set<String> replaced = new HashSet<>();
    Set<String> mapped = new HashSet<>();
    Deque<JournalLine> thin = new ArrayDeque<>();
    for (int index = lines.size() - 1; index >= 0; index--) {
      JournalLine line = lines.get(index);
      if (line.entry() instanceof Entry.OfShaking of && !mapped.add(of.map().alert())) {
        continue;
      }
      thin.addFirst(
          line.entry() instanceof Entry.OfAlert of && !replaced.add(of.alert().id())
              ? new JournalLine(line.revision(), new Entry.OfAlert(bare(of.alert())))
              : line);
    }
    return new Batch(List.copyOf(thin), marks);
  }

  private static Alert bare(Alert alert) {
    return new Alert(
        alert.id(),
        alert.opened(),
        alert.updated(),
        alert.state(),
        alert.estimate(),
        alert.damageRadiusKm(),
        List.of(),
        alert.warning(),
        List.of(),
        alert.reason(),
        alert.mergedInto(),
        null);
  }
}
