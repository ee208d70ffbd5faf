package org.quakebrake.core.verification;

import static org.quakebrake.core.verification.world.SimulatedStation.STEP_MS;

import java.util.ArrayList;
import java.util.List;
import org.quakebrake.core.engine.Situation;
import org.quakebrake.core.protection.Objection;
import org.quakebrake.core.verification.oracle.Happening;
import org.quakebrake.core.verification.oracle.Happening.Milestone;
import org.quakebrake.core.verification.oracle.Happening.ReportIn;
import org.quakebrake.core.verification.oracle.Happening.TelegramIn;
import org.quakebrake.core.verification.oracle.NeedlessStops;
import org.quakebrake.core.verification.oracle.OracleVerdict;
import org.quakebrake.core.verification.oracle.SafetyOracle;
import org.quakebrake.core.verification.world.Episode;
import org.quakebrake.core.verification.world.Episode.HeldReports;
import org.quakebrake.core.verification.world.Episode.JmaMessage;
import org.quakebrake.core.verification.world.Episode.ServerCrash;
import org.quakebrake.core.verification.world.RailwayPlan;
import org.quakebrake.core.verification.world.SimulatedStation;
import org.quakebrake.core.verification.world.StationReport;
import org.quakebrake.core.verification.world.StationReport.Level;
import org.quakebrake.core.verification.world.StationReport.Unsound;
import org.quakebrake.core.verification.world.Storyline;

/** Plays one history to the engine, step by step, and writes down what happens. */
final class HistoryRun {
  /** Past this error of the server's clock, the stream passes on only a fault and strong levels. */
  private static final long TIMELY_MS = 30_000;

  private static final long LOOK_MS = 4000;

  /** How long the rules get, once the ground is at rest, to release a needless stop. */
  private static final long PATIENCE_MS = 240_000;

  private static final long LONGEST_WAIT_MS = 600_000;

  private final Storyline story;
  private final List<Happening> transcript = new ArrayList<>();
  private final SimulatedBroker broker;
  private final SimulatedServer server;
  private final SimulatedDispatchers dispatchers;
  private final List<SimulatedStation> stations;
  private final List<JmaMessage> telegrams;
  private final List<HeldReports> backlogs;
  private final List<String> needless;
  private long ms = -STEP_MS;

  private HistoryRun(Storyline story, String unseen) {
    this.story = story;
    broker = new SimulatedBroker(story);
    server = new SimulatedServer(story, broker, transcript);
    dispatchers = new SimulatedDispatchers(story, server, broker, transcript);
    stations =
        story.railway().stations().stream()
            .map(station -> new SimulatedStation(station, story, unseen))
            .toList();
    telegrams = new ArrayList<>(story.all(JmaMessage.class));
    backlogs = story.all(HeldReports.class);
    needless = NeedlessStops.segmentsOf(story);
  }

  static List<Happening> transcriptOf(Storyline story) {
    return new HistoryRun(story, "").play();
  }

  static OracleVerdict judge(Storyline story) {
    SafetyOracle oracle = new SafetyOracle(story, transcriptOf(story));
    if (!story.smaller().isEmpty()) {
      oracle.compareWith(new SafetyOracle(story, new HistoryRun(story, story.smaller()).play()));
    }
    return oracle.verdict();
  }

  private List<Happening> play() {
    long restMs = restMs();
    while (ms < restMs) {
      step();
    }
    settle();
    server.calmDown();
    transcript.add(new Milestone(ms, Milestone.Kind.SETTLED));
    // A stop by hand may hide an inspection that is owed, and tasks may stop a segment meanwhile.
    for (int round = 0; round < 2 || (round < 4 && dispatchers.haveWork()); round++) {
      dispatchers.clearTheLine(ms);
      for (int i = 0; i < 8; i++) {
        step();
      }
    }
    transcript.add(new Milestone(ms, Milestone.Kind.ENDED));
    return transcript;
  }

  /** When the ground is at rest, and the last episode but a crash is over. */
  private long restMs() {
    long restMs = 20_000;
    for (Episode episode : story.episodes()) {
      int seconds = episode instanceof ServerCrash ? 0 : episode.seconds();
      restMs = Math.max(restMs, episode.ms() + 1000L * (seconds + 4));
    }
    return Math.max(restMs, stations.stream().mapToLong(SimulatedStation::restMs).max().orElse(0));
  }

  /**
   * Goes on until all has been in order, with nothing left to wait for, at three looks in a row.
   */
  private void settle() {
    long troubledMs = ms;
    for (int looks = 0; looks < 3 && ms < troubledMs + LONGEST_WAIT_MS; ) {
      if (server.startMs() > ms + 60_000) {
        // Nothing happens in the middle of a long outage.
        ms = server.startMs() - 20_000;
      }
      step();
      if (!server.isInOrder()
          || !dispatchers.areIdle()
          || stations.stream().anyMatch(station -> station.hasFailedAt(ms))) {
        looks = 0;
        troubledMs = ms;
      } else if (ms % LOOK_MS == 0) {
        looks = isWaiting(server.situation(), ms < troubledMs + PATIENCE_MS) ? 0 : looks + 1;
      }
    }
  }

  private boolean isWaiting(Situation situation, boolean patient) {
    boolean night = !story.railway().hasTrains(ms - 4000, RailwayPlan.INSPECTION_LEAD_S);
    return night
        || situation.segments().stream()
            .anyMatch(
                state ->
                    (state.stopped() && state.holds().isEmpty())
                        || (state.stopped() && patient && needless.contains(state.segment()))
                        || state.objections().stream()
                            .map(Objection::kind)
                            .anyMatch(kind -> !kind.isAnsweredByInspection()));
  }

  private void step() {
    ms += STEP_MS;
    server.beginStep(ms);
    for (SimulatedStation station : stations) {
      station.report(ms, this::post);
    }
    while (!telegrams.isEmpty() && telegrams.get(0).ms() <= ms) {
      JmaMessage telegram = telegrams.remove(0);
      broker.post(ms, () -> deliver(telegram));
    }
    dispatchers.step(ms);
    server.endStep();
  }

  private void post(StationReport report) {
    long dueMs = ms;
    for (HeldReports backlog : backlogs) {
      if (backlog.station().equals(report.station().id()) && ms >= backlog.ms()) {
        dueMs = Math.max(dueMs, backlog.ms() + backlog.seconds() * 1000L);
      }
    }
    boolean timely = Math.abs(server.clockErrorMs()) <= TIMELY_MS;
    if (timely || (report instanceof Level level && level.gal() >= 5)) {
      broker.post(dueMs, () -> deliver(report));
    }
    if (!timely && report.ms() % 1000 == 0) {
      Unsound fault = new Unsound(report.station(), ms + server.clockErrorMs(), null);
      broker.post(dueMs, () -> deliver(fault));
    }
  }

  private void deliver(StationReport report) {
    transcript.add(new ReportIn(ms, report, ageS(report.ms())));
    server.call(engine -> engine.observe(EngineInputs.observation(report), server.now()));
  }

  private void deliver(JmaMessage telegram) {
    transcript.add(new TelegramIn(ms, telegram, ageS(telegram.issuedMs())));
    server.call(engine -> engine.warn(EngineInputs.warning(telegram), server.now()));
  }

  private double ageS(long madeMs) {
    return (ms + server.clockErrorMs() - madeMs) / 1000.0;
  }
}
