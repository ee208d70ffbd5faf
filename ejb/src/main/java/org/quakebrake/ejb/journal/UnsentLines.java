package org.quakebrake.ejb.journal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.quakebrake.core.alert.Alert;
import org.quakebrake.core.control.Hold;
import org.quakebrake.core.control.Order;
import org.quakebrake.core.engine.Entry;

/**
 * The journal's lines that wait for the broker. With each further tenth of its limit, only the
 * newest state of each thing is kept. Past the limit the oldest triggers go, and then the oldest of
 * what is finished. What a restart needs never goes, and the engine's own state bounds that. Not
 * thread-safe.
 */
final class UnsentLines {
  private final int limit;
  private final Deque<JournalLine> lines = new ArrayDeque<>();
  private int thinAt;
  private long lost;

  UnsentLines(int limit) {
    this.limit = limit;
    thinAt = limit / 10;
  }

  /** Returns whether the queue had to be thinned. */
  boolean add(JournalLine line) {
    lines.add(line);
    if (lines.size() < thinAt) {
      return false;
    }
    keepNewestOfEachThing();
    giveUp(entry -> entry instanceof Entry.OfTrigger);
    giveUp(neededByRestart().negate());
    thinAt = lines.size() + limit / 10;
    return true;
  }

  /** Takes up to {@code count} of the oldest. */
  List<JournalLine> take(int count) {
    List<JournalLine> taken = new ArrayList<>();
    while (taken.size() < count && !lines.isEmpty()) {
      taken.add(lines.removeFirst());
    }
    thinAt = Math.min(thinAt, lines.size() + limit / 10);
    return taken;
  }

  int size() {
    return lines.size();
  }

  /** How many things will never reach the database. */
  long lost() {
    return lost;
  }

  /** A thing keeps its first place, so a hold stays ahead of its order. */
  private void keepNewestOfEachThing() {
    Map<Object, JournalLine> newest = new LinkedHashMap<>();
    lines.forEach(line -> newest.put(thingOf(line), line));
    lines.clear();
    lines.addAll(newest.values());
  }

  private void giveUp(Predicate<Entry> dispensable) {
    int excess = lines.size() - limit;
    for (int left = excess > 0 ? lines.size() : 0; left > 0; left--) {
      JournalLine line = lines.removeFirst();
      if (excess > 0 && dispensable.test(line.entry())) {
        excess--;
        lost++;
      } else {
        lines.add(line);
      }
    }
  }

  private Predicate<Entry> neededByRestart() {
    Map<String, Long> newestOrders = new HashMap<>();
    Map<String, Long> newestNotices = new HashMap<>();
    Set<String> holdingAlerts = new HashSet<>();
    for (JournalLine line : lines) {
      if (line.entry() instanceof Entry.OfOrder of) {
        Order order = of.delivery().order();
        newestOrders.merge(order.segment(), order.sequence(), Math::max);
      } else if (line.entry() instanceof Entry.OfSpeed of) {
        newestNotices.merge(of.notice().segment(), of.notice().sequence(), Math::max);
      } else if (line.entry() instanceof Entry.OfHold of && isUnfinished(of.hold())) {
        holdingAlerts.add(of.hold().alert());
      }
    }
    return entry -> {
      if (entry instanceof Entry.OfOrder of) {
        Order order = of.delivery().order();
        return order.sequence() >= newestOrders.getOrDefault(order.segment(), 0L);
      }
      if (entry instanceof Entry.OfSpeed of) {
        return of.notice().sequence() >= newestNotices.getOrDefault(of.notice().segment(), 0L);
      }
      if (entry instanceof Entry.OfTask of) {
        return !of.task().closed();
      }
      if (entry instanceof Entry.OfAlert of) {
        return of.alert().state() == Alert.State.ACTIVE || holdingAlerts.contains(of.alert().id());
      }
      return entry instanceof Entry.OfHold of && isUnfinished(of.hold());
    };
  }

  private static boolean isUnfinished(Hold hold) {
    return hold.lift() == null || hold.lift().inspectionOwed();
  }

  private static Object thingOf(JournalLine line) {
    Entry entry = line.entry();
    if (entry instanceof Entry.OfAlert of) {
      return List.of("alert", of.alert().id());
    } else if (entry instanceof Entry.OfHold of) {
      return List.of("hold", of.hold().id());
    } else if (entry instanceof Entry.OfOrder of) {
      return List.of("order", of.delivery().order().id());
    } else if (entry instanceof Entry.OfTask of) {
      return List.of("task", of.task().id());
    } else if (entry instanceof Entry.OfSpeed of) {
      return List.of("speed", of.notice().id());
    } else if (entry instanceof Entry.OfShaking of) {
      return List.of("shaking", of.map().alert());
    } else if (entry instanceof Entry.OfTrigger of) {
      return List.of("trigger", of.detection().station(), of.detection().onset());
    }
    return line.revision();
  }
}
