package org.quakebrake.ejb.timetable;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.change.ProtectionChange;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.timetable.Timetable;
import org.quakebrake.ejb.audit.AuditLog;
import org.quakebrake.ejb.edit.Editor;
import org.quakebrake.ejb.edit.StaleEditException;
import org.quakebrake.ejb.railway.ChangeReview;
import org.quakebrake.ejb.railway.Outdated;
import org.quakebrake.ejb.railway.ReferenceData;
import org.quakebrake.ejb.railway.ReferencePart;
import org.quakebrake.ejb.railway.Revisions;
import org.quakebrake.ejb.railway.SegmentPlan;
import org.quakebrake.ejb.railway.StoredSegments;
import org.quakebrake.formats.input.Imported;

/** The timetable in force, and the one before it. Each brings its segments with it in one step. */
@ApplicationScoped
public class Timetables {
  /** What a new timetable, or going back, changes. */
  public static final Set<ReferencePart> PARTS =
      Set.of(ReferencePart.SEGMENTS, ReferencePart.TIMETABLE);

  /** The edition that is in force again, and what that did. */
  public record Restored(Edition edition, ProtectionChange effect, List<Phrase> notes) {}

  private record Read(String id, Imported<Timetable> feed) {}

  @PersistenceContext private EntityManager entities;
  @Inject private Revisions revisions;
  @Inject private ReferenceData reference;
  @Inject private StoredSegments segments;
  @Inject private ChangeReview review;
  @Inject private AuditLog audit;
  @Inject private Clock clock;

  /** Spares the node that stored a feed from reading it a second time. */
  private volatile @Nullable Read lastRead;

  private volatile List<Phrase> notes = List.of();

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
  public void store(
      String who, String name, byte[] feed, Imported<Timetable> read, Settings readWith) {
    Timetable timetable = read.value();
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
    lastRead = new Read(edition.id(), read);
  }

  /** What was left out or assumed in reading the edition in force. */
  public List<Phrase> notes() {
    return notes;
  }

  /**
   * Puts the edition before back in force. Going back once more returns to the present one, so a
   * page says which it means, and does not undo a colleague's click.
   */
  public Restored goBack(Editor editor, @Nullable Edition meant) {
    revisions.catchUp(PARTS);
    return revisions.change(
        PARTS,
        () -> {
          List<Edition> editions = editions();
          if (editions.size() < 2) {
            throw new BadInputException(
                Phrase.of("timetable.named"), Phrase.of("timetable.noEarlier"));
          }
          Edition earlier = editions.get(1);
          if (meant != null && !meant.id().equals(earlier.id())) {
            throw new StaleEditException(Phrase.of("timetable.changed", editions.get(0).name()));
          }
          Timetable timetable = read(earlier).value();
          SegmentPlan plan = segments.planTimetable(earlier.name(), timetable, false);
          ProtectionChange effect =
              review.approve(
                  editor,
                  earlier.name(),
                  railway -> railway.withTimetable(timetable).withSegments(plan.outcome()));
          audit.record(
              editor.name(),
              "timetable.go_back",
              earlier.name(),
              "from " + editions.get(0).name() + "; segments: " + plan.changes().inWords());
          segments.carryOut(plan);
          entities
              .createQuery("update TimetableRow t set t.turn = :turn where t.id = :id")
              .setParameter("turn", nextTurn())
              .setParameter("id", earlier.id())
              .executeUpdate();
          return new Restored(earlier, effect, plan.notes());
        });
  }

  void reload(@Observes Outdated outdated) {
    if (outdated.part() == ReferencePart.TIMETABLE) {
      editions().stream()
          .findFirst()
          .map(this::read)
          .ifPresent(
              feed -> {
                notes = feed.notes();
                reference.setTimetable(feed.value());
              });
    }
  }

  private Imported<Timetable> read(Edition edition) {
    Read read = lastRead;
    if (read == null || !read.id().equals(edition.id())) {
      read = new Read(edition.id(), entities.find(TimetableRow.class, edition.id()).timetable());
      lastRead = read;
    }
    return read.feed();
  }

  private long nextTurn() {
    return entities
        .createQuery("select coalesce(max(t.turn), 0L) + 1L from TimetableRow t", Long.class)
        .getSingleResult();
  }
}
