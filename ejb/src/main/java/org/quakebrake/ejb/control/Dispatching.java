package org.quakebrake.ejb.control;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.control.Hold;
import org.quakebrake.core.control.SpeedChange;
import org.quakebrake.core.engine.Action;
import org.quakebrake.core.engine.Situation;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.core.inspection.TaskAction;
import org.quakebrake.core.protection.Objection;
import org.quakebrake.ejb.messaging.Inbox;
import org.quakebrake.ejb.messaging.Input;
import org.quakebrake.ejb.messaging.Nodes;
import org.quakebrake.ejb.messaging.Notice;

/**
 * Carries a dispatcher's stop, restriction or release to the deciding node, and its outcome back.
 * The outcome is {@code NOT_READY} also when no node answers in time; a stop that reached the
 * broker is then still carried out as soon as one decides.
 */
@ApplicationScoped
public class Dispatching {
  public static final int MAX_NOTE_LENGTH = 2000;
  private static final String SUBJECT = "outcome";
  private static final Duration PATIENCE = Duration.ofSeconds(10);
  private static final Duration STORING = Duration.ofSeconds(5);

  /** What the deciding node made of an action, and the serial of the situation that shows it. */
  public record Answer(String action, Action.Outcome outcome, long situation) {}

  /**
   * A segment to release.
   *
   * @param version as the dispatcher saw it; null for that of now
   */
  public record Seen(String segment, @Nullable Long version) {}

  @Inject private Inbox inbox;
  @Inject private Nodes nodes;
  @Inject private Situations situations;
  private final Map<String, CompletableFuture<Answer>> waiting = new ConcurrentHashMap<>();

  public Action.Outcome stop(String segment, String by, String note) {
    return ask(
        new Action(
            UUID.randomUUID().toString(),
            Action.Kind.STOP,
            segment,
            by,
            checked("note", note),
            List.of(),
            null,
            null,
            List.of()));
  }

  /**
   * Lifts the segment's holds. Once it is done, this waits a few seconds for the order to go out.
   *
   * @param seenHolds the ids of the holds that the dispatcher saw; null for those that stand now
   * @param inspection what was inspected and found; needed where shaking reached the limit
   * @param version the segment's, as the dispatcher saw it; null for that of now, so that a release
   *     which waits through an outage is void
   */
  public Action.Outcome release(
      String segment,
      String by,
      String note,
      @Nullable List<String> seenHolds,
      @Nullable String inspection,
      @Nullable Long version) {
    return release(segment, by, note, seenHolds, inspection, version, false);
  }

  /** With {@code noteServes}, the note stands in for an inspection that no task asks for. */
  public Action.Outcome release(
      String segment,
      String by,
      String note,
      @Nullable List<String> seenHolds,
      @Nullable String inspection,
      @Nullable Long version,
      boolean noteServes) {
    return askOnceKnown(
        now ->
            new Action(
                UUID.randomUUID().toString(),
                Action.Kind.RELEASE,
                segment,
                by,
                checked("note", note),
                seenHolds == null ? standing(now, segment) : seenHolds,
                inspection == null ? null : checked("inspection", inspection),
                version == null ? now.versions().of(segment) : version,
                List.of(),
                noteServes,
                null,
                null));
  }

  /** The same as {@link #release}, with the speed limits that follow the segment's inspections. */
  public Action.Outcome releaseByTable(
      String segment,
      String by,
      String note,
      List<String> seenHolds,
      @Nullable String inspection,
      long version) {
    return askOnceKnown(
        now ->
            new Action(
                UUID.randomUUID().toString(),
                Action.Kind.RESUME,
                segment,
                by,
                checked("note", note),
                seenHolds,
                inspection == null ? null : checked("inspection", inspection),
                version,
                List.of(),
                false,
                SpeedChange.byTable(),
                null));
  }

  /**
   * Releases segments at a speed, or raises their limits. Each is decided by itself.
   *
   * @return the outcomes, in the segments' order
   */
  public List<Action.Outcome> resume(
      List<Seen> segments, String by, String note, SpeedChange speed) {
    String why = checked("note", note);
    return situations
        .awaitKnown()
        .map(
            now ->
                segments.stream()
                    .map(
                        seen ->
                            new Action(
                                UUID.randomUUID().toString(),
                                Action.Kind.RESUME,
                                seen.segment(),
                                by,
                                why,
                                standing(now, seen.segment()),
                                null,
                                Objects.requireNonNullElse(
                                    seen.version(), now.versions().of(seen.segment())),
                                List.of(),
                                true,
                                speed,
                                null))
                    .toList())
        .map(this::ask)
        .orElse(Collections.nCopies(segments.size(), Action.Outcome.NOT_READY));
  }

  /** Restricts the speed on a range of a segment. An end that is null is the segment's. */
  public Action.Outcome restrict(
      String segment,
      @Nullable Double kmFrom,
      @Nullable Double kmTo,
      int limitKmH,
      String by,
      String note) {
    return ask(
        new Action(
            UUID.randomUUID().toString(),
            Action.Kind.RESTRICT,
            segment,
            by,
            checked("note", note),
            List.of(),
            null,
            null,
            List.of(),
            false,
            SpeedChange.restrict(kmFrom, kmTo, limitKmH),
            null));
  }

  /** Approves another dispatcher's release, by the id under which it waits. */
  public Action.Outcome approve(String segment, String release, String by) {
    return ask(
        new Action(
            UUID.randomUUID().toString(),
            Action.Kind.APPROVE,
            segment,
            by,
            "",
            List.of(),
            null,
            null,
            List.of(),
            false,
            null,
            release));
  }

  /** Hands on assignments or reports, and gives the outcomes in their order. */
  public List<Action.Outcome> askAll(List<TaskAction> actions) {
    Map<String, Input> inputs = new LinkedHashMap<>();
    actions.forEach(action -> inputs.put(action.id(), new Input.Reported(action)));
    return exchange(inputs, List.of());
  }

  /** Releases against the guard's objections of the kinds named, as they were at that version. */
  public Action.Outcome overrule(
      String segment,
      String by,
      String note,
      long version,
      List<Objection.Kind> overruled,
      @Nullable String inspection) {
    return askOnceKnown(
        now ->
            new Action(
                UUID.randomUUID().toString(),
                Action.Kind.OVERRULE,
                segment,
                by,
                checked("note", note),
                standing(now, segment),
                inspection == null ? null : checked("inspection", inspection),
                version,
                overruled.stream().distinct().toList()));
  }

  /** Called on the deciding node, whichever node asked. */
  public void answer(Answer answer) {
    if (!deliver(answer)) {
      nodes.tell(SUBJECT, answer);
    }
  }

  void heard(@Observes Notice notice) {
    notice.about(SUBJECT, Answer.class).ifPresent(this::deliver);
  }

  private boolean deliver(Answer answer) {
    CompletableFuture<Answer> asker = waiting.get(answer.action());
    return asker != null && asker.complete(answer);
  }

  private Action.Outcome askOnceKnown(Function<Situation, Action> release) {
    return situations.awaitKnown().map(release).map(this::ask).orElse(Action.Outcome.NOT_READY);
  }

  private Action.Outcome ask(Action action) {
    return ask(List.of(action)).get(0);
  }

  private List<Action.Outcome> ask(List<Action> actions) {
    Map<String, Input> inputs = new LinkedHashMap<>();
    actions.forEach(action -> inputs.put(action.id(), new Input.Asked(action)));
    return exchange(inputs, actions.stream().map(Action::segment).toList());
  }

  /**
   * Sends all before it waits for any, and then waits for the releases of these segments to go out.
   */
  private List<Action.Outcome> exchange(Map<String, Input> inputs, List<String> segments) {
    List<CompletableFuture<Answer>> pending = new ArrayList<>();
    try {
      inputs.forEach(
          (id, input) -> {
            CompletableFuture<Answer> answer =
                waiting.computeIfAbsent(id, first -> new CompletableFuture<>());
            pending.add(answer);
            if (inbox.send(input)) {
              answer.completeOnTimeout(unanswered(id), PATIENCE.toMillis(), TimeUnit.MILLISECONDS);
            } else {
              answer.complete(unanswered(id));
            }
          });
      List<Answer> answers = pending.stream().map(CompletableFuture::join).toList();
      awaitShown(answers.stream().mapToLong(Answer::situation).max().orElse(0), segments);
      return answers.stream().map(Answer::outcome).toList();
    } finally {
      inputs.keySet().forEach(waiting::remove);
    }
  }

  private static Answer unanswered(String action) {
    return new Answer(action, Action.Outcome.NOT_READY, 0);
  }

  private void awaitShown(long serial, List<String> segments) {
    try {
      situations.await(
          situation ->
              serial == 0
                  || (situations.serial() >= serial
                      && situation.segments().stream()
                          .noneMatch(
                              state ->
                                  state.restart().storing() && segments.contains(state.segment()))),
          STORING);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static List<String> standing(Situation situation, String segment) {
    return situation.segments().stream()
        .filter(state -> state.segment().equals(segment))
        .flatMap(state -> state.holds().stream())
        .map(Hold::id)
        .toList();
  }

  private static String checked(String field, String text) {
    return checked(field, text, MAX_NOTE_LENGTH);
  }

  /** A person's text, as it can be stored. */
  public static String checked(String field, String text, int longest) {
    if (text.length() > longest) {
      throw new BadInputException(field, Phrase.of("report.tooLong", longest));
    }
    // PostgreSQL cannot store this one character.
    return text.replace('\0', ' ').strip();
  }
}
