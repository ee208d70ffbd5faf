package org.quakebrake.ejb.control;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.control.Hold;
import org.quakebrake.core.engine.Action;
import org.quakebrake.core.engine.Situation;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.protection.Objection;
import org.quakebrake.ejb.messaging.Inbox;
import org.quakebrake.ejb.messaging.Input;
import org.quakebrake.ejb.messaging.Nodes;
import org.quakebrake.ejb.messaging.Notice;

/**
 * Carries a dispatcher's stop or release to the deciding node, and its outcome back. The outcome is
 * {@code NOT_READY} also when no node answers in time; a stop that reached the broker is then still
 * carried out as soon as one decides.
 */
@ApplicationScoped
public class Dispatching {
  public static final int MAX_NOTE_LENGTH = 2000;
  private static final String SUBJECT = "outcome";
  private static final Duration PATIENCE = Duration.ofSeconds(10);
  private static final Duration STORING = Duration.ofSeconds(5);

  /** What the deciding node made of an action, and the serial of the situation that shows it. */
  public record Answer(String action, Action.Outcome outcome, long situation) {}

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
                List.of()));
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
    CompletableFuture<Answer> pending = new CompletableFuture<>();
    waiting.put(action.id(), pending);
    try {
      if (!inbox.send(new Input.Asked(action))) {
        return Action.Outcome.NOT_READY;
      }
      Answer answer = pending.get(PATIENCE.toMillis(), TimeUnit.MILLISECONDS);
      situations.await(
          situation ->
              situations.serial() >= answer.situation() && !awaitsStorage(action.segment()),
          STORING);
      return answer.outcome();
    } catch (ExecutionException | TimeoutException e) {
      return Action.Outcome.NOT_READY;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Action.Outcome.NOT_READY;
    } finally {
      waiting.remove(action.id());
    }
  }

  private boolean awaitsStorage(String segment) {
    return situations.stopped(segment) && standing(situations.current(), segment).isEmpty();
  }

  private static List<String> standing(Situation situation, String segment) {
    return situation.segments().stream()
        .filter(state -> state.segment().equals(segment))
        .flatMap(state -> state.holds().stream())
        .map(Hold::id)
        .toList();
  }

  private static String checked(String field, String text) {
    if (text.length() > MAX_NOTE_LENGTH) {
      throw new BadInputException(field, "longer than " + MAX_NOTE_LENGTH + " characters");
    }
    // PostgreSQL cannot store this one character.
    return text.replace('\0', ' ').strip();
  }
}
