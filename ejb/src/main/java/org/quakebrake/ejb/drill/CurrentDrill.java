package org.quakebrake.ejb.drill;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.quakebrake.analysis.drill.Drill;
import org.quakebrake.core.control.Status;
import org.quakebrake.ejb.messaging.Nodes;
import org.quakebrake.ejb.messaging.Notice;
import org.quakebrake.ejb.node.Node;
import org.quakebrake.ejb.node.Stopwatch;
import org.quakebrake.ejb.railway.ReferenceData;

/**
 * The drill that is on, as every node knows it. It lives in memory only, and for as long as the
 * node that plays it says so, so no restart can leave the timetable shifted.
 */
@ApplicationScoped
public class CurrentDrill {
  private static final String SUBJECT = "drill";
  private static final String FORGET = "drill-reset";
  private static final Duration LEASE = Duration.ofSeconds(5);

  /** What the playing node tells the others. */
  record Word(@Nullable Drill drill) {}

  @Inject private Node node;
  @Inject private Nodes nodes;
  @Inject private ReferenceData reference;
  @Inject private Event<DrillChanged> changes;
  @Inject private Stopwatch heard;

  private volatile @Nullable Drill drill;
  private volatile boolean playedHere;

  public Optional<Drill> get() {
    return Optional.ofNullable(drill);
  }

  /**
   * Whether a frame counts: during a drill only that drill's do, and otherwise only the stations'.
   *
   * @param drillId the drill that sent it, if one did
   */
  public boolean admits(@Nullable String drillId) {
    Drill on = drill;
    return on == null ? drillId == null : on.id().equals(drillId);
  }

  public boolean losesAcknowledgementsAt(Instant now) {
    Drill on = drill;
    return on != null && on.losesAcknowledgementsAt(now);
  }

  /** The playing node says, several times a second, that a drill is on; and once that it is not. */
  void announce(@Nullable Drill playing) {
    playedHere = playing != null;
    take(playing);
    nodes.tell(SUBJECT, new Word(playing));
  }

  /** Has every node forget what its stations have seen, whoever sent it, ahead of a reset. */
  void forgetShaking() {
    changes.fire(new DrillChanged());
    nodes.tell(FORGET, true);
  }

  /** Forgets a drill whose node has fallen silent, and says whether there was one. */
  boolean lapse() {
    if (drill == null || playedHere || heard.within(LEASE)) {
      return false;
    }
    take(null);
    return true;
  }

  void heard(@Observes Notice notice) {
    if (node.status() == Status.EXERCISE && !playedHere) {
      notice.about(SUBJECT, Word.class).ifPresent(word -> take(word.drill()));
      notice.about(FORGET, Boolean.class).ifPresent(unused -> changes.fire(new DrillChanged()));
    }
  }

  private synchronized void take(@Nullable Drill next) {
    heard.restart();
    if (!Objects.equals(next, drill)) {
      drill = next;
      reference.setTimetableOffset(next == null ? Duration.ZERO : next.timetableOffset());
      changes.fire(new DrillChanged());
    }
  }
}
