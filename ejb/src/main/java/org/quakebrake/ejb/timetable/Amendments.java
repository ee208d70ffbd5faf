package org.quakebrake.ejb.timetable;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.core.timetable.ExtraTrain;
import org.quakebrake.core.timetable.NoService;
import org.quakebrake.core.timetable.TimetableRules;
import org.quakebrake.ejb.audit.AuditLog;
import org.quakebrake.ejb.edit.Editor;
import org.quakebrake.ejb.edit.StaleEditException;
import org.quakebrake.ejb.railway.ChangeReview;
import org.quakebrake.ejb.railway.Outdated;
import org.quakebrake.ejb.railway.ReferenceData;
import org.quakebrake.ejb.railway.ReferencePart;
import org.quakebrake.ejb.railway.Revisions;

/** The extra trains and no-service periods that administrators add without a new feed. */
@ApplicationScoped
public class Amendments {
  /** An amendment is listed for this long after its end, and is stored for good. */
  private static final Duration LISTED = Duration.ofDays(31);

  @PersistenceContext private EntityManager entities;
  @Inject private Revisions revisions;
  @Inject private ReferenceData reference;
  @Inject private ChangeReview review;
  @Inject private AuditLog audit;
  @Inject private Clock clock;

  public List<ExtraTrain> extraTrains() {
    return revisions.read(
        () ->
            entities
                .createQuery(
                    "select e from ExtraTrainRow e where e.arrives > :since order by e.departs",
                    ExtraTrainRow.class)
                .setParameter("since", clock.instant().minus(LISTED))
                .getResultList()
                .stream()
                .map(ExtraTrainRow::train)
                .toList());
  }

  public List<NoService> noService() {
    return revisions.read(
        () ->
            entities
                .createQuery(
                    "select n from NoServiceRow n where n.ends > :since order by n.begins",
                    NoServiceRow.class)
                .setParameter("since", clock.instant().minus(LISTED))
                .getResultList()
                .stream()
                .map(NoServiceRow::period)
                .toList());
  }

  /** Adds a train between two of the timetable's stops. */
  public void add(Editor editor, ExtraTrain train) {
    TimetableRules.check(train, reference.timetable().orElse(null), clock.instant());
    revisions.change(
        ReferencePart.AMENDMENTS,
        () -> {
          review.approve(
              editor,
              train.name(),
              railway -> railway.withExtraTrains(plus(railway.extraTrains(), train)));
          audit.record(editor.name(), "timetable.add_train", train.name(), describe(train));
          entities.persist(new ExtraTrainRow(train));
        });
  }

  /** Adds a time without timetabled trains. */
  public void add(Editor editor, NoService period) {
    TimetableRules.check(period, reference.segments(), clock.instant());
    revisions.change(
        ReferencePart.AMENDMENTS,
        () -> {
          review.approve(
              editor,
              subject(period),
              railway -> railway.withNoService(plus(railway.noService(), period)));
          audit.record(
              editor.name(), "timetable.add_no_service", subject(period), describe(period));
          entities.persist(new NoServiceRow(period));
        });
  }

  /** Takes back an extra train. An amendment is never altered, so its id is its version. */
  public void remove(Editor editor, ExtraTrain train) {
    revisions.change(
        ReferencePart.AMENDMENTS,
        () -> {
          ExtraTrainRow row =
              existing(ExtraTrainRow.class, train.id(), Phrase.verbatim(train.name()));
          review.approve(
              editor,
              train.name(),
              railway -> railway.withExtraTrains(without(railway.extraTrains(), train)));
          audit.record(editor.name(), "timetable.remove_train", train.name(), describe(train));
          entities.remove(row);
        });
  }

  public void remove(Editor editor, NoService period) {
    revisions.change(
        ReferencePart.AMENDMENTS,
        () -> {
          NoServiceRow row = existing(NoServiceRow.class, period.id(), Phrase.of("closure.named"));
          review.approve(
              editor,
              subject(period),
              railway -> railway.withNoService(without(railway.noService(), period)));
          audit.record(
              editor.name(), "timetable.remove_no_service", subject(period), describe(period));
          entities.remove(row);
        });
  }

  void reload(@Observes Outdated outdated) {
    if (outdated.part() == ReferencePart.AMENDMENTS) {
      reference.setAmendments(extraTrains(), noService());
    }
  }

  private <R> R existing(Class<R> type, String id, Phrase name) {
    R row = entities.find(type, id);
    if (row == null) {
      throw new StaleEditException(Phrase.of("edit.gone", name));
    }
    return row;
  }

  private static <T> List<T> plus(List<T> all, T added) {
    return Stream.concat(all.stream(), Stream.of(added)).toList();
  }

  private static <T> List<T> without(List<T> all, T removed) {
    return all.stream().filter(other -> !other.equals(removed)).toList();
  }

  private static String describe(ExtraTrain train) {
    return train.fromStop()
        + " "
        + train.departs()
        + " → "
        + train.toStop()
        + " "
        + train.arrives();
  }

  private static String describe(NoService period) {
    return (period.from() + " to " + period.to() + " " + period.note()).strip();
  }

  private static String subject(NoService period) {
    return period.segments().isEmpty() ? "all segments" : String.join(", ", period.segments());
  }
}
