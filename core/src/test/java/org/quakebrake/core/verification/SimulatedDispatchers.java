package org.quakebrake.core.verification;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.quakebrake.core.control.Hold;
import org.quakebrake.core.engine.Action;
import org.quakebrake.core.engine.Situation;
import org.quakebrake.core.engine.Situation.SegmentState;
import org.quakebrake.core.protection.Objection;
import org.quakebrake.core.verification.oracle.Happening;
import org.quakebrake.core.verification.oracle.Happening.ConsoleRead;
import org.quakebrake.core.verification.oracle.Happening.ReleaseAnswered;
import org.quakebrake.core.verification.oracle.Happening.StopAsked;
import org.quakebrake.core.verification.world.Episode.HandRelease;
import org.quakebrake.core.verification.world.Episode.HandStop;
import org.quakebrake.core.verification.world.Storyline;

/** People at the console. They act on what they read, however long ago that was. */
final class SimulatedDispatchers {
  /** A release that a dispatcher has in mind. */
  private record Intent(
      int request, long dueMs, HandRelease how, SegmentState seen, long version) {}

  private final SimulatedServer server;
  private final SimulatedBroker broker;
  private final List<Happening> transcript;
  private final List<HandStop> stops;
  private final List<HandRelease> releases;
  private final List<Intent> intents = new ArrayList<>();
  private final Set<Integer> answered = new HashSet<>();
  private final Map<Integer, Integer> doneByEngine = new HashMap<>();
  private int requests;

  SimulatedDispatchers(
      Storyline story, SimulatedServer server, SimulatedBroker broker, List<Happening> transcript) {
    this.server = server;
    this.broker = broker;
    this.transcript = transcript;
    stops = new ArrayList<>(story.all(HandStop.class));
    releases = new ArrayList<>(story.all(HandRelease.class));
  }

  boolean areIdle() {
    return stops.isEmpty() && releases.isEmpty() && intents.isEmpty();
  }

  /** A console that has lost its server shows nothing, and sends no release. */
  void step(long ms) {
    while (!stops.isEmpty() && stops.get(0).ms() <= ms) {
      stop(stops.remove(0).segment(), ms);
    }
    while (server.isRunning() && !releases.isEmpty() && releases.get(0).ms() <= ms) {
      read(releases.remove(0), ms);
    }
    for (int i = intents.size() - 1; i >= 0 && server.isRunning(); i--) {
      if (intents.get(i).dueMs() <= ms) {
        send(intents.remove(i), ms);
      }
    }
  }

  /** Has every segment that needs it inspected and released, on a fresh reading. */
  void clearTheLine(long ms) {
    for (SegmentState state : server.situation().segments()) {
      if (needsRelease(state)) {
        read(new HandRelease(ms, state.segment(), 0, true, false), ms);
      }
    }
  }

  boolean haveWork() {
    return server.situation().segments().stream().anyMatch(SimulatedDispatchers::needsRelease);
  }

  private static boolean needsRelease(SegmentState state) {
    return !state.holds().isEmpty() || state.inspectionOwed();
  }

  private void stop(String segment, long ms) {
    int request = ++requests;
    Action action =
        new Action(
            "r" + request,
            Action.Kind.STOP,
            segment,
            "A",
            "Tree",
            List.of(),
            null,
            null,
            List.of());
    broker.post(
        ms,
        () -> {
          if (answered.add(request)) {
            transcript.add(new StopAsked(server.ms(), segment));
          }
          server.call(engine -> engine.act(action, server.now()));
        });
  }

  private void read(HandRelease how, long ms) {
    Situation seen = server.situation();
    seen.segments().stream()
        .filter(SimulatedDispatchers::needsRelease)
        .min(Comparator.comparing(state -> !state.segment().equals(how.segment())))
        .ifPresent(
            state -> {
              long version = seen.versions().of(state.segment());
              intents.add(new Intent(++requests, ms + how.seconds() * 1000L, how, state, version));
              transcript.add(new ConsoleRead(ms, requests));
            });
  }

  private void send(Intent intent, long ms) {
    String segment = intent.seen().segment();
    List<Objection.Kind> overruled =
        intent.seen().objections().stream()
            .map(Objection::kind)
            .filter(kind -> intent.how().overrules() && kind.mayBeOverruled())
            .toList();
    Action action =
        new Action(
            "r" + intent.request(),
            overruled.isEmpty() ? Action.Kind.RELEASE : Action.Kind.OVERRULE,
            segment,
            "B",
            "Looks fine",
            intent.seen().holds().stream().map(Hold::id).toList(),
            intent.how().inspects() ? "Walked the line" : null,
            intent.version(),
            overruled);
    broker.post(ms + 1, () -> take(intent.request(), action));
  }

  /** The answer to a repeat is news only if the repeat itself was carried out. */
  private void take(int request, Action action) {
    server.call(
        engine -> {
          Action.Outcome outcome = engine.act(action, server.now());
          boolean carriedOut =
              outcome == Action.Outcome.DONE
                  && !Integer.valueOf(server.engines())
                      .equals(doneByEngine.put(request, server.engines()));
          if (answered.add(request) || carriedOut) {
            transcript.add(
                new ReleaseAnswered(
                    server.ms(),
                    request,
                    action.segment(),
                    action.inspection() != null,
                    action.kind() == Action.Kind.OVERRULE,
                    outcome.name()));
          }
        });
  }
}
