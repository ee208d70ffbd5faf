package org.quakebrake.ejb.timetable;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.input.Text;
import org.quakebrake.core.timetable.ExtraTrain;
import org.quakebrake.core.timetable.NoService;
import org.quakebrake.ejb.audit.AuditLog;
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

  /** Adds a train between two of the timetable's stops, which are given by id. */
  public ExtraTrain addExtraTrain(
      String who, String name, String fromStop, String toStop, Instant departs, Instant arrives) {
    if (name.isBlank()) {
      throw new BadInputException("extra train", "it needs a name");
    }
    ExtraTrain train =
        new ExtraTrain(
            UUID.randomUUID().toString(),
            Text.oneLine(name).strip(),
            fromStop,
            toStop,
            departs,
            arrives);
    reference
        .timetable()
        .orElseThrow(
            () -> new BadInputException(train.name(), "there is no timetable to add it to"))
        .check(train);
    revisions.change(
        ReferencePart.AMENDMENTS,
        () -> {
          audit.record(who, "timetable.add_train", train.name(), describe(train));
          entities.persist(new ExtraTrainRow(train));
        });
    return train;
  }

  /** Adds a time without timetabled trains in some segments or, if none is given, in all. */
  public NoService addNoService(
      String who, Instant from, Instant to, List<String> segments, String note) {
    if (!to.isAfter(from)) {
      throw new BadInputException("no-service period", "it must end after it begins");
    }
    for (String segment : segments) {
      if (reference.segments().find(segment).isEmpty()) {
        throw new BadInputException(
            "no-service period", "there is no segment " + Text.quote(segment));
      }
    }
    NoService period =
        new NoService(
            UUID.randomUUID().toString(),
            from,
            to,
            List.copyOf(segments),
            Text.oneLine(note).strip());
    revisions.change(
        ReferencePart.AMENDMENTS,
        () -> {
          audit.record(who, "timetable.add_no_service", subject(period), describe(period));
          entities.persist(new NoServiceRow(period));
        });
    return period;
  }

  /** Takes back an extra train or a no-service period. */
  public void remove(String who, String id) {
    revisions.change(
        ReferencePart.AMENDMENTS,
        () -> {
          ExtraTrainRow extra = entities.find(ExtraTrainRow.class, id);
          NoServiceRow closure = entities.find(NoServiceRow.class, id);
          if (extra != null) {
            audit.record(
                who, "timetable.remove_train", extra.train().name(), describe(extra.train()));
            entities.remove(extra);
          } else if (closure != null) {
            audit.record(
                who,
                "timetable.remove_no_service",
                subject(closure.period()),
                describe(closure.period()));
            entities.remove(closure);
          } else {
            throw new BadInputException("timetable", "the amendment has been removed already");
          }
        });
  }

  void reload(@Observes Outdated outdated) {
    if (outdated.part() == ReferencePart.AMENDMENTS) {
      reference.setAmendments(extraTrains(), noService());
    }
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
