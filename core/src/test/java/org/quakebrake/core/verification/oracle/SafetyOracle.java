package org.quakebrake.core.verification.oracle;

import static org.quakebrake.core.verification.oracle.SafetyCheck.ALERTS_KEPT_APART;
import static org.quakebrake.core.verification.oracle.SafetyCheck.DISPATCHER_CAN_RELEASE;
import static org.quakebrake.core.verification.oracle.SafetyCheck.NEEDLESS_STOP_RELEASED;
import static org.quakebrake.core.verification.oracle.SafetyCheck.NO_DEFECT;
import static org.quakebrake.core.verification.oracle.SafetyCheck.ONE_ALERT_FOR_STEADY_MOTION;
import static org.quakebrake.core.verification.oracle.SafetyCheck.STOP_AFTER_BACKUP;
import static org.quakebrake.core.verification.oracle.SafetyCheck.STOP_BY_HAND;
import static org.quakebrake.core.verification.oracle.SafetyCheck.STOP_FOR_INSPECTION;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.quakebrake.core.verification.oracle.Happening.AlertOpened;
import org.quakebrake.core.verification.oracle.Happening.EngineDefect;
import org.quakebrake.core.verification.oracle.Happening.Milestone;
import org.quakebrake.core.verification.oracle.Happening.OrderOut;
import org.quakebrake.core.verification.oracle.Happening.ReleaseAnswered;
import org.quakebrake.core.verification.oracle.Happening.ReleaseDecided;
import org.quakebrake.core.verification.oracle.Happening.ReportIn;
import org.quakebrake.core.verification.oracle.Happening.StopAsked;
import org.quakebrake.core.verification.oracle.Happening.TelegramIn;
import org.quakebrake.core.verification.oracle.Happening.ToControl;
import org.quakebrake.core.verification.oracle.SegmentLedger.DueStop;
import org.quakebrake.core.verification.world.Episode.Rupture;
import org.quakebrake.core.verification.world.Episode.SteadyMotion;
import org.quakebrake.core.verification.world.RailwayPlan;
import org.quakebrake.core.verification.world.Storyline;

/** Reads one history's transcript from start to end, and makes every check. */
public final class SafetyOracle {
  private static final long SILENCE_MS = 17_000;
  private static final long APART_MS = 240_000;
  private static final double APART_KM = 150;

  private final Storyline story;
  private final OracleVerdict verdict = new OracleVerdict();
  private final Map<String, StationDeliveries> stations = new LinkedHashMap<>();
  private final List<SegmentLedger> segments = new ArrayList<>();
  private final Map<String, Long> alerts = new LinkedHashMap<>();
  private final Set<String> stops = new HashSet<>();
  private final ControlClient control = new ControlClient();
  private final StationEvidence reports;
  private final TelegramEvidence telegrams;
  private final ReleaseAudit releases;
  private final LinkAudit link;
  private boolean running;
  private boolean recovered;
  private boolean clockHasStepped;
  private boolean clockIsWrong;
  private boolean sequencesUnknown;
  private long pausedMs;
  private long upSinceMs;
  private long settledMs;
  private int line;

  public SafetyOracle(Storyline story, List<Happening> transcript) {
    this.story = story;
    RailwayPlan railway = story.railway();
    railway.stations().forEach(one -> stations.put(one.id(), new StationDeliveries(one)));
    railway.sections().forEach(one -> segments.add(new SegmentLedger(one, stations.values())));
    reports = new StationEvidence(segments, stations);
    telegrams = new TelegramEvidence(segments, story.all(Rupture.class));
    releases = new ReleaseAudit(railway, stations.values(), verdict);
    link = new LinkAudit(railway, segments, stations.values(), verdict);
    long ms = 0;
    for (Happening happening : transcript) {
      if (happening.ms() > ms) {
        endStep(ms, happening.ms());
        ms = happening.ms();
      }
      take(happening);
      line++;
    }
  }

  public OracleVerdict verdict() {
    return verdict;
  }

  /** Rule 10: compares this history with the same one without its smaller earthquake. */
  public void compareWith(SafetyOracle without) {
    long endMs = Math.min(settledMs, without.settledMs);
    for (int i = 0; i < segments.size(); i++) {
      TwinComparison.check(story, segments.get(i), without.segments.get(i), endMs, verdict);
    }
  }

  private void take(Happening happening) {
    releases.take(happening, line);
    link.take(happening, sequencesUnknown);
    if (happening instanceof ReportIn in) {
      reports.take(in, line);
    } else if (happening instanceof TelegramIn in) {
      telegrams.take(in, line);
    } else if (happening instanceof ToControl message) {
      obey(message);
    } else if (happening instanceof StopAsked asked) {
      SegmentLedger segment = segment(asked.segment());
      segment.handStopLine = line;
      segment.leftToDispatcher = "a stop by hand";
      segment.demandStop(STOP_BY_HAND, asked.ms(), "a dispatcher asked");
    } else if (happening instanceof ReleaseAnswered answer) {
      releases.answered(segment(answer.segment()), answer);
    } else if (happening instanceof ReleaseDecided decided) {
      SegmentLedger segment = segment(decided.segment());
      segment.witnessedToTheEnd = segment.witnessLostMs > decided.ms();
    } else if (happening instanceof AlertOpened opened) {
      alerts.put(opened.alert(), opened.ms());
    } else if (happening instanceof EngineDefect defect) {
      verdict.demand(NO_DEFECT, defect.ms(), false, defect::what);
    } else if (happening instanceof Milestone milestone) {
      reach(milestone);
    }
  }

  private void obey(ToControl message) {
    control.receive(message);
    if (message instanceof OrderOut order && order.stop() && stops.add(order.id())) {
      // Silence between two stops, while the first one's release waited, is during no alert.
      SegmentLedger segment = segment(order.segment());
      if (segment.witnessedToTheEnd) {
        segment.callWitnesses(message.ms());
      }
    }
    for (SegmentLedger segment : segments) {
      if (segment.stopped != control.isStopped(segment.id())) {
        if (segment.stopped) {
          releases.released(segment, message, recovered);
          segment.leftToDispatcher = null;
        } else {
          segment.callWitnesses(message.ms());
          segment.stoppedByHand =
              message instanceof OrderOut order && order.reason().equals("DISPATCHER");
          checkAlert(message);
        }
        segment.stopped = !segment.stopped;
        segment.changes.add(message.ms());
      }
    }
  }

  /** A stop for a P wave must not be put down to an earthquake long before and far away. */
  private void checkAlert(ToControl message) {
    List<Rupture> quakes = story.all(Rupture.class);
    if (message instanceof OrderOut order
        && order.reason().startsWith("P_WAVE")
        && quakes.size() == 2
        && order.ms() > quakes.get(1).ms()
        && quakes.get(1).ms() - quakes.get(0).ms() >= APART_MS
        && quakes.get(1).epicentre().kmTo(quakes.get(0).epicentre()) >= APART_KM) {
      long openedMs = alerts.getOrDefault(order.alert(), order.ms());
      verdict.demand(
          ALERTS_KEPT_APART,
          order.ms(),
          openedMs > quakes.get(0).ms() + APART_MS / 2,
          () -> order + " names the alert opened at " + openedMs + " ms");
    }
  }

  /** All that happened at {@code ms} has been read, and nothing more happens until {@code next}. */
  private void endStep(long ms, long next) {
    if (running) {
      reports.pass(ms, line);
    }
    if (running && recovered) {
      link.pass(ms);
    }
    for (SegmentLedger segment : segments) {
      for (int i = segment.due.size() - 1; i >= 0; i--) {
        DueStop due = segment.due.get(i);
        if (segment.stopped || (due.dueMs() < next && !sequencesUnknown)) {
          segment.due.remove(i);
          verdict.demand(
              due.check(), ms, segment.stopped, () -> segment.id() + " runs despite " + due.why());
        }
      }
      if (running && recovered && ms > upSinceMs + 1500) {
        watch(segment, ms);
      }
    }
  }

  private void watch(SegmentLedger segment, long ms) {
    RailwayPlan railway = story.railway();
    if (segment.stopped) {
      for (StationDeliveries witness : segment.witnesses) {
        if (ms - witness.heardMs > SILENCE_MS) {
          segment.witnessLostMs = Math.min(segment.witnessLostMs, ms);
        }
      }
    }
    if (segment.releasedForNoTrains
        && !railway.publishedRules()
        && !clockIsWrong
        && railway.hasTrains(ms, RailwayPlan.INSPECTION_LEAD_S - 2)) {
      segment.releasedForNoTrains = false;
      Danger owed = segment.first(danger -> danger.owesInspection() && danger.waveMs < ms - 2000);
      if (owed != null) {
        segment.demandStop(STOP_FOR_INSPECTION, ms, "a coming train, and " + owed);
      }
    }
  }

  private void reach(Milestone milestone) {
    long ms = milestone.ms();
    switch (milestone.kind()) {
      case CRASHED -> {
        running = false;
        recovered = false;
        reports.forget();
        segments.forEach(segment -> segment.due.clear());
        interrupt("a restart");
      }
      case STARTED, TOOK_OVER -> {
        running = true;
        if (milestone.kind() == Milestone.Kind.STARTED) {
          stations.values().forEach(one -> one.triggeredMs = StationDeliveries.NEVER);
        }
        sequencesUnknown = clockHasStepped;
      }
      case RECOVERED -> recover(ms);
      case RECOVERED_FROM_BACKUP -> {
        recover(ms);
        link.forgetOrders();
        for (SegmentLedger segment : segments) {
          segment.dangers.clear();
          segment.leftToDispatcher = "a restored backup";
          segment.demandStop(STOP_AFTER_BACKUP, ms, "a restored backup");
        }
      }
      case PAUSED -> {
        running = false;
        pausedMs = ms;
        segments.forEach(segment -> segment.due.clear());
      }
      case RESUMED -> {
        running = true;
        upSinceMs = ms;
        link.up(ms);
        if (ms - pausedMs > SILENCE_MS) {
          interrupt("a pause");
        }
      }
      case CLOCK_STEPPED, CLOCK_PUT_RIGHT -> {
        clockHasStepped = true;
        clockIsWrong = milestone.kind() == Milestone.Kind.CLOCK_STEPPED;
        upSinceMs = ms;
        interrupt("a step of the clock");
      }
      case SETTLED -> settle(ms);
      case ENDED -> end(ms);
    }
  }

  private void recover(long ms) {
    recovered = true;
    sequencesUnknown = false;
    upSinceMs = ms;
    link.up(ms);
  }

  private void interrupt(String cause) {
    releases.outage(line);
    for (SegmentLedger segment : segments) {
      if (segment.stopped) {
        segment.leftToDispatcher = cause;
      }
    }
  }

  private void settle(long ms) {
    settledMs = ms;
    if (story.episodes().size() == 1 && !story.all(SteadyMotion.class).isEmpty()) {
      verdict.demand(
          ONE_ALERT_FOR_STEADY_MOTION, ms, alerts.size() <= 1, () -> alerts.size() + " alerts");
    }
    for (String id : NeedlessStops.segmentsOf(story)) {
      SegmentLedger segment = segment(id);
      if (!segment.changes.isEmpty()) {
        verdict.demand(
            NEEDLESS_STOP_RELEASED, ms, !segment.stopped, () -> segment.id() + " still stands");
      }
    }
  }

  private void end(long ms) {
    verdict.demand(NO_DEFECT, ms, true, () -> "");
    for (SegmentLedger segment : segments) {
      boolean stood = segment.stopped || segment.changes.stream().anyMatch(at -> at >= settledMs);
      if (stood && story.railway().unprotectedStopS() == 0) {
        verdict.demand(
            DISPATCHER_CAN_RELEASE, ms, !segment.stopped, () -> segment.id() + " still stands");
      }
    }
  }

  private SegmentLedger segment(String id) {
    return segments.stream().filter(one -> one.id().equals(id)).findFirst().orElseThrow();
  }
}
