package org.quakebrake.ejb.timetable;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.timetable.Corridor;
import org.quakebrake.core.timetable.Timetable;
import org.quakebrake.ejb.audit.AuditLog;
import org.quakebrake.ejb.railway.Origin;
import org.quakebrake.ejb.railway.Outdated;
import org.quakebrake.ejb.railway.ReferenceData;
import org.quakebrake.ejb.railway.ReferencePart;
import org.quakebrake.ejb.railway.Revisions;
import org.quakebrake.ejb.railway.SegmentPlan;
import org.quakebrake.ejb.railway.StoredSegments;

/** The timetable in force, and the one before it. Each brings its segments with it in one step. */
@ApplicationScoped
public class Timetables {
  /** What a new timetable, or going back, changes. */
  public static final Set<ReferencePart> PARTS =
      Set.of(ReferencePart.SEGMENTS, ReferencePart.TIMETABLE);

  private record Read(String id, Timetable timetable) {}

  @PersistenceContext private EntityManager entities;
  @Inject private Revisions revisions;
  @Inject private ReferenceData reference;
  @Inject private StoredSegments segments;
  @Inject private AuditLog audit;
  @Inject private Clock clock;

  /** Spares the node that stored a feed from reading it a second time. */
  private volatile @Nullable Read lastRead;

  /** The edition in force, and after it the one to go back to, as far as there are any. */
  public List<Edition> editions() {
    return revisions.read(
        () ->
            entities
                .createQuery(
                    "select new org.quakebrake.ejb.timetable.Edition(t.id, t.name, t.importedAt, t.importedBy, t.firstDay, t.lastDay, t.trips) from TimetableRow t order by t.turn desc",
                    Edition.class)
                .getResultList());
  }

  /** Stores a feed as the one in force, within a change of the {@link #PARTS}. */
  public void store(String who, String name, byte[] feed, Timetable timetable, Settings readWith) {
    editions().stream()
        .skip(1)
        .forEach(
            old ->
                entities
                    .createQuery("delete from TimetableRow t where t.id = :id")
                    .setParameter("id", old.id())
                    .executeUpdate());
    Edition edition =
        new Edition(
            UUID.randomUUID().toString(),
            name,
            clock.instant(),
            who,
            timetable.validity().first(),
            timetable.validity().last(),
            timetable.tripCount());
    entities.persist(new TimetableRow(edition, nextTurn(), feed, readWith));
    lastRead = new Read(edition.id(), timetable);
  }

  /** Puts the edition before back in force. Going back once more returns to the present one. */
  public Edition goBack(String who) {
    return revisions.change(
        PARTS,
        () -> {
          List<Edition> editions = editions();
          if (editions.size() < 2) {
            throw new BadInputException("timetable", "there is no earlier one to go back to");
          }
          Edition earlier = editions.get(1);
          SegmentPlan plan =
              segments.plan(earlier.name(), read(earlier).segments(), Origin.TIMETABLE);
          audit.record(
              who,
              "timetable.go_back",
              earlier.name(),
              "from " + editions.get(0).name() + "; segments: " + plan.changes().inWords());
          segments.carryOut(plan);
          entities
              .createQuery("update TimetableRow t set t.turn = :turn where t.id = :id")
              .setParameter("turn", nextTurn())
              .setParameter("id", earlier.id())
              .executeUpdate();
          return earlier;
        });
  }

  /** The lines of a day's time-distance diagram, for one of the current timetable's corridors. */
  public List<Corridor.Stroke> diagram(Corridor corridor, LocalDate day) {
    return reference.schedule().map(schedule -> schedule.diagram(corridor, day)).orElse(List.of());
  }

  void reload(@Observes Outdated outdated) {
    if (outdated.part() == ReferencePart.TIMETABLE) {
      editions().stream().findFirst().map(this::read).ifPresent(reference::setTimetable);
    }
  }

  private Timetable read(Edition edition) {
    Read read = lastRead;
    if (read == null || !read.id().equals(edition.id())) {
      read = new Read(edition.id(), entities.find(TimetableRow.class, edition.id()).timetable());
      lastRead = read;
    }
    return read.timetable();
  }

  private long nextTurn() {
    return entities
        .createQuery("select coalesce(max(t.turn), 0L) + 1L from TimetableRow t", Long.class)
        .getSingleResult();
  }
}
