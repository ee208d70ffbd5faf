package org.quakebrake.web.live;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.control.Hold;
import org.quakebrake.core.control.StopReason;
import org.quakebrake.core.engine.Situation;
import org.quakebrake.ejb.audit.AuditLog;
import org.quakebrake.ejb.control.Situations;
import org.quakebrake.ejb.messaging.Nodes;
import org.quakebrake.ejb.messaging.Notice;
import org.quakebrake.ejb.monitoring.Alarm;
import org.quakebrake.ejb.monitoring.AlarmAcknowledgements;
import org.quakebrake.ejb.monitoring.Alarms;
import org.quakebrake.ejb.node.MonotonicClock;
import org.quakebrake.ejb.node.Workers;
import org.quakebrake.ejb.storage.Writes;
import org.quakebrake.web.page.Names;
import org.quakebrake.web.page.Words;

/** The alarm on every screen: each automatic stop and each system fault, until acknowledged. */
@ApplicationScoped
public class Annunciator {
  private static final String SUBJECT = "alarm-acknowledged";
  private static final int CAPACITY = 5000;

  /** After a start, the time in which a cause that was acknowledged before it may show again. */
  private static final Duration SETTLING = Duration.ofSeconds(60);

  private sealed interface Cause {}

  private record Stop(String segment) implements Cause {}

  private record Trouble(Alarm.Kind kind) implements Cause {}

  @Inject Situations situations;
  @Inject Alarms alarms;
  @Inject AlarmAcknowledgements acknowledgements;
  @Inject Nodes nodes;
  @Inject Workers workers;
  @Inject AuditLog audit;
  @Inject Writes writes;
  @Inject Names names;
  @Inject Clock clock;
  @Inject MonotonicClock monotonic;

  private final AlarmLatch<Cause> latch = new AlarmLatch<>(CAPACITY);
  private Set<String> onTheRailway = Set.of();
  private @Nullable Long knownSinceNanos;

  synchronized void watch(Situation situation) {
    Map<String, Cause> causes = new LinkedHashMap<>();
    situation.segments().stream()
        .flatMap(state -> state.holds().stream())
        .filter(hold -> hold.reason() != StopReason.DISPATCHER)
        .forEach(hold -> causes.put(hold.id(), new Stop(hold.segment())));
    Set<Alarm.Kind> lasting = lasting();
    lasting.stream()
        .filter(kind -> kind != Alarm.Kind.UNACKNOWLEDGED)
        .forEach(kind -> causes.put(kind.name(), new Trouble(kind)));
    // Each segment and each order counts by itself, so that an old fault does not hide a new one.
    if (lasting.contains(Alarm.Kind.UNPROTECTED)) {
      situation
          .unprotected()
          .forEach(id -> causes.put("unprotected " + id, new Trouble(Alarm.Kind.UNPROTECTED)));
    }
    situation.segments().stream()
        .filter(Situation.SegmentState::overdue)
        .map(Situation.SegmentState::order)
        .filter(Objects::nonNull)
        .forEach(
            late ->
                causes.put("order " + late.order().id(), new Trouble(Alarm.Kind.UNACKNOWLEDGED)));
    lapseEnded(causes);
    latch.see(causes, clock.instant());
    latch.acknowledge(List.copyOf(acknowledgements.causes()));
  }

  /**
   * A node's own faults are its own to find anew, so only what concerns the railway stays
   * acknowledged through a restart. While the situation is not known, nothing there has ended.
   */
  private void lapseEnded(Map<String, Cause> causes) {
    Set<String> present = new HashSet<>(causes.keySet());
    Stream.of(Alarm.Kind.values())
        .filter(kind -> kind != Alarm.Kind.UNPROTECTED)
        .forEach(kind -> present.remove(kind.name()));
    if (situations.known()) {
      long sinceNanos = Objects.requireNonNullElseGet(knownSinceNanos, monotonic::nanos);
      knownSinceNanos = sinceNanos;
      boolean settled = monotonic.nanos() - sinceNanos > SETTLING.toNanos();
      Set<String> ended = new HashSet<>(settled ? acknowledgements.causes() : onTheRailway);
      ended.removeAll(present);
      acknowledgements.lapse(ended);
    } else {
      present.addAll(onTheRailway);
    }
    onTheRailway = present;
  }

  /** Acknowledges, on every node, what the dispatcher's banner showed. */
  synchronized void acknowledge(Instant seen, String by) {
    String shown = banner(new Words(Locale.ENGLISH)).map(ScreenUpdate.Banner::headline).orElse("");
    List<String> keys = latch.acknowledgeUpTo(seen);
    if (!keys.isEmpty()) {
      acknowledgements.add(
          keys.stream().filter(onTheRailway::contains).toList(), by, clock.instant());
      // The fault may be the broker's or the database's, and the sound must end without them.
      workers.once("alarm-told", () -> nodes.tell(SUBJECT, keys));
      workers.once("alarm-audited", () -> record(by, shown));
      workers.once("alarm-stored", acknowledgements::exchange);
    }
  }

  /** Waits for a database that is down, which may be the very fault that was acknowledged. */
  private void record(String by, String shown) {
    String id = UUID.randomUUID().toString();
    Instant at = clock.instant();
    writes.insist(
        List.of(shown), unused -> audit.record(id, at, by, "alarm.acknowledge", "console", shown));
  }

  void heard(@Observes Notice notice) {
    notice.about(SUBJECT, String[].class).map(List::of).ifPresent(latch::acknowledge);
  }

  Optional<ScreenUpdate.Banner> banner(Words words) {
    List<AlarmLatch.Raised<Cause>> pending = latch.pending();
    if (pending.isEmpty()) {
      return Optional.empty();
    }
    Situation situation = situations.current();
    List<String> stops = only(Stop.class, pending).stream().map(Stop::segment).distinct().toList();
    List<String> standing =
        stops.stream()
            .filter(
                id ->
                    situations
                        .of(id)
                        .filter(state -> state.stopped() && !state.restricted())
                        .isPresent())
            .toList();
    List<String> parts = new ArrayList<>();
    if (!standing.isEmpty()) {
      parts.add(words.text("banner.stopped", standing.size()));
      List<Hold> holds =
          situation.segments().stream()
              .filter(state -> standing.contains(state.segment()))
              .flatMap(state -> state.holds().stream())
              .filter(hold -> hold.reason() != StopReason.DISPATCHER)
              .toList();
      StopCause.of(holds).stream()
          .map(cause -> words.name("stop", cause.reason()))
          .distinct()
          .forEach(parts::add);
      parts.add(words.some(names.segments(standing)));
    }
    parts.addAll(
        troubles(only(Trouble.class, pending), new FaultDetails(situation, words, names::segment)));
    if (standing.isEmpty() && !stops.isEmpty()) {
      parts.add(words.text("banner.released", stops.size()));
      parts.add(words.some(names.segments(stops)));
    }
    return Optional.of(
        new ScreenUpdate.Banner(
            pending.get(pending.size() - 1).at(),
            parts.get(0),
            String.join(" · ", parts.subList(1, parts.size()))));
  }

  /** Those that last come first, each with the segments that it concerns. */
  private List<String> troubles(List<Trouble> troubles, FaultDetails details) {
    Set<Alarm.Kind> lasting = lasting();
    Words words = details.words();
    return troubles.stream()
        .map(Trouble::kind)
        .distinct()
        .sorted(
            Comparator.comparing((Alarm.Kind kind) -> !lasting.contains(kind))
                .thenComparing(Comparator.naturalOrder()))
        .flatMap(
            kind ->
                lasting.contains(kind)
                    ? Stream.of(words.name("fault", kind), details.of(kind))
                    : Stream.of(words.text("banner.over", words.name("fault", kind))))
        .filter(part -> !part.isEmpty())
        .toList();
  }

  private Set<Alarm.Kind> lasting() {
    return alarms.current().stream().map(Alarm::kind).collect(Collectors.toSet());
  }

  private static <T extends Cause> List<T> only(
      Class<T> kind, List<AlarmLatch.Raised<Cause>> raised) {
    return raised.stream()
        .map(AlarmLatch.Raised::cause)
        .filter(kind::isInstance)
        .map(kind::cast)
        .toList();
  }
}
