package org.quakebrake.web.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Field;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.quakebrake.core.control.Status;
import org.quakebrake.core.engine.SegmentVersions;
import org.quakebrake.core.engine.Situation;
import org.quakebrake.ejb.audit.AuditLog;
import org.quakebrake.ejb.control.Situations;
import org.quakebrake.ejb.messaging.Nodes;
import org.quakebrake.ejb.monitoring.Alarm;
import org.quakebrake.ejb.monitoring.AlarmAcknowledgement;
import org.quakebrake.ejb.monitoring.AlarmAcknowledgementStore;
import org.quakebrake.ejb.monitoring.AlarmAcknowledgements;
import org.quakebrake.ejb.monitoring.Alarms;
import org.quakebrake.ejb.node.Workers;
import org.quakebrake.ejb.storage.DatabaseHealth;
import org.quakebrake.ejb.storage.Writes;
import org.quakebrake.web.page.Names;
import org.quakebrake.web.page.Words;

class AnnunciatorTest {
  private static final Words ENGLISH = new Words(Locale.ENGLISH);

  private final RefusesOnce audit = new RefusesOnce();
  private final InMemory database = new InMemory();
  private List<Alarm.Kind> faults = List.of();
  private boolean known = true;
  private long nanos;

  @Test
  void anAcknowledgementDuringADatabaseOutageIsAuditedAfterIt() {
    faults = List.of(Alarm.Kind.DATABASE);
    Annunciator annunciator = startedNode();
    watch(annunciator);

    annunciator.acknowledge(Instant.now(), "desk");

    assertThat(annunciator.banner(ENGLISH)).isEmpty();
    assertThat(audit.stored).containsExactly("desk alarm.acknowledge Database down");
    assertThat(sounds(startedNode())).as("a node's own fault, found anew").isTrue();
  }

  @Test
  void anAcknowledgementHoldsOnEveryNodeAndThroughARestartButForNoOtherCause() {
    Annunciator first = startedNode();
    Annunciator second = startedNode();
    assertThat(sounds(second, "a")).isTrue();
    acknowledge(first, "a");

    second.acknowledgements.exchange();
    assertThat(sounds(second, "a")).isFalse();
    assertThat(database.rows.values()).extracting(AlarmAcknowledgement::by).containsOnly("desk");

    Annunciator restarted = startedNode();
    assertThat(sounds(restarted)).isFalse();
    assertThat(sounds(restarted, "a")).isFalse();
    assertThat(sounds(restarted, "a", "b")).isTrue();
  }

  @Test
  void aCauseThatEndedSoundsAgainButNotOneThatATakeoverHid() {
    Annunciator node = startedNode();
    acknowledge(node, "a");
    known = false;
    watch(node);
    known = true;
    assertThat(sounds(node, "a")).isFalse();

    watch(node);
    node.acknowledgements.exchange();
    assertThat(sounds(node, "a")).isTrue();
    assertThat(sounds(startedNode(), "a")).isTrue();
  }

  @Test
  void aCauseThatEndedWhileTheServerWasDownSoundsWhenItReturns() {
    acknowledge(startedNode(), "a");
    Annunciator restarted = startedNode();
    watch(restarted);
    nanos += Duration.ofSeconds(61).toNanos();
    watch(restarted);

    assertThat(sounds(restarted, "a")).isTrue();
  }

  private void acknowledge(Annunciator node, String unprotected) {
    watch(node, unprotected);
    node.acknowledge(Instant.now(), "desk");
  }

  private boolean sounds(Annunciator node, String... unprotected) {
    watch(node, unprotected);
    return node.banner(ENGLISH).isPresent();
  }

  private void watch(Annunciator node, String... unprotected) {
    if (!faults.contains(Alarm.Kind.DATABASE)) {
      faults = unprotected.length == 0 ? List.of() : List.of(Alarm.Kind.UNPROTECTED);
    }
    node.watch(
        new Situation(
            Instant.now(),
            Status.EXERCISE,
            true,
            List.of(),
            List.of(),
            List.of(unprotected),
            0,
            SegmentVersions.NONE,
            0));
  }

  private Annunciator startedNode() {
    Annunciator annunciator = new Annunciator();
    annunciator.audit = audit;
    annunciator.names = new Names();
    annunciator.situations = new Quiet();
    annunciator.clock = Clock.systemUTC();
    annunciator.monotonic = () -> nanos;
    annunciator.alarms = new Faults();
    annunciator.nodes = new Alone();
    annunciator.workers = new AtOnce();
    annunciator.writes = new Writes();
    annunciator.acknowledgements = new AlarmAcknowledgements();
    inject(annunciator.writes, "database", new DatabaseHealth());
    inject(annunciator.writes, "workers", annunciator.workers);
    inject(annunciator.acknowledgements, "database", new DatabaseHealth());
    inject(annunciator.acknowledgements, "store", database);
    annunciator.acknowledgements.exchange();
    return annunciator;
  }

  private static void inject(Object bean, String name, Object value) {
    try {
      Field field = bean.getClass().getDeclaredField(name);
      field.setAccessible(true);
      field.set(bean, value);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(name, e);
    }
  }

  private static final class InMemory extends AlarmAcknowledgementStore {
    final Map<String, AlarmAcknowledgement> rows = new HashMap<>();

    @Override
    public List<AlarmAcknowledgement> exchange(
        List<AlarmAcknowledgement> added, List<String> lapsed) {
      added.forEach(one -> rows.put(one.id(), one));
      lapsed.forEach(rows::remove);
      return List.copyOf(rows.values());
    }
  }

  private static final class RefusesOnce extends AuditLog {
    final List<String> stored = new ArrayList<>();
    private boolean refused;

    @Override
    public void record(
        String id, Instant at, String who, String action, String subject, String detail) {
      if (!refused) {
        refused = true;
        throw new IllegalStateException("The database is down");
      }
      stored.add(String.join(" ", who, action, detail));
    }
  }

  private final class Faults extends Alarms {
    @Override
    public synchronized List<Alarm> current() {
      return faults.stream().map(kind -> new Alarm(kind, Instant.EPOCH, null, "")).toList();
    }
  }

  private final class Quiet extends Situations {
    @Override
    public boolean known() {
      return known;
    }

    @Override
    public Situation current() {
      return Situation.unknown(Status.EXERCISE);
    }
  }

  private static final class Alone extends Nodes {
    @Override
    public void tell(String subject, Object content) {}
  }

  private static final class AtOnce extends Workers {
    @Override
    public void once(String name, Job job) {
      try {
        job.run();
      } catch (InterruptedException e) {
        throw new AssertionError(e);
      }
    }
  }
}
