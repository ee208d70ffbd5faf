package org.quakebrake.web.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Field;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.quakebrake.core.control.Status;
import org.quakebrake.core.engine.SegmentVersions;
import org.quakebrake.core.engine.Situation;
import org.quakebrake.ejb.audit.AuditLog;
import org.quakebrake.ejb.control.Situations;
import org.quakebrake.ejb.messaging.Nodes;
import org.quakebrake.ejb.monitoring.Alarm;
import org.quakebrake.ejb.monitoring.Alarms;
import org.quakebrake.ejb.node.Workers;
import org.quakebrake.ejb.storage.DatabaseHealth;
import org.quakebrake.ejb.storage.Writes;
import org.quakebrake.web.page.Names;
import org.quakebrake.web.page.Words;

class AnnunciatorTest {
  @Test
  void anAcknowledgementDuringADatabaseOutageIsAuditedAfterIt()
      throws ReflectiveOperationException {
    RefusesOnce audit = new RefusesOnce();
    Annunciator annunciator = new Annunciator();
    annunciator.audit = audit;
    annunciator.names = new Names();
    annunciator.situations = new Quiet();
    annunciator.clock = Clock.systemUTC();
    annunciator.alarms = new DatabaseDown();
    annunciator.nodes = new Alone();
    annunciator.workers = new AtOnce();
    annunciator.writes = new Writes();
    inject(annunciator.writes, "database", new DatabaseHealth());
    inject(annunciator.writes, "workers", annunciator.workers);
    annunciator.watch(
        new Situation(
            Instant.now(),
            Status.EXERCISE,
            true,
            List.of(),
            List.of(),
            List.of(),
            0,
            SegmentVersions.NONE,
            0));

    annunciator.acknowledge(Instant.now(), "desk");

    assertThat(annunciator.banner(new Words(Locale.ENGLISH))).isEmpty();
    assertThat(audit.stored).containsExactly("desk alarm.acknowledge Database down");
  }

  private static void inject(Object bean, String name, Object value)
      throws ReflectiveOperationException {
    Field field = bean.getClass().getDeclaredField(name);
    field.setAccessible(true);
    field.set(bean, value);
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

  private static final class DatabaseDown extends Alarms {
    @Override
    public synchronized List<Alarm> current() {
      return List.of(new Alarm(Alarm.Kind.DATABASE, Instant.EPOCH, null, ""));
    }
  }

  private static final class Quiet extends Situations {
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
