package org.quakebrake.ejb.imports;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.quakebrake.core.history.Hypocentre;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.core.railway.Segment;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.station.Station;
import org.quakebrake.core.timetable.Timetable;
import org.quakebrake.ejb.audit.AuditLog;
import org.quakebrake.ejb.history.Hypocentres;
import org.quakebrake.ejb.railway.Origin;
import org.quakebrake.ejb.railway.ReferenceData;
import org.quakebrake.ejb.railway.ReferencePart;
import org.quakebrake.ejb.railway.Revisions;
import org.quakebrake.ejb.railway.SegmentPlan;
import org.quakebrake.ejb.railway.StoredSegments;
import org.quakebrake.ejb.settings.CurrentSettings;
import org.quakebrake.ejb.station.Stations;
import org.quakebrake.ejb.timetable.Timetables;
import org.quakebrake.formats.history.Catalogues;
import org.quakebrake.formats.imports.Cautions;
import org.quakebrake.formats.imports.Changes;
import org.quakebrake.formats.imports.ImportReport;
import org.quakebrake.formats.input.Archives;
import org.quakebrake.formats.input.Imported;
import org.quakebrake.formats.input.SafeXml;
import org.quakebrake.formats.line.SegmentFile;
import org.quakebrake.formats.station.StationList;
import org.quakebrake.formats.timetable.Gtfs;

/** Reads a file whole before anything is stored, and then stores it in one transaction. */
@ApplicationScoped
public class Imports {
  /** The shares of an import's time at which the file is read, and at which it is stored. */
  private static final double READ = 0.15;

  private static final double STORED = 0.85;

  /** Works out a file's changes, and if {@code storing} makes them. */
  @FunctionalInterface
  private interface Change {
    Imported<Changes> make(boolean storing);
  }

  /** A file that has been read: the parts that it changes, and the change, to be tried or made. */
  private record Pending(int items, List<Phrase> notes, Set<ReferencePart> parts, Change change) {}

  @Inject private CurrentSettings currentSettings;
  @Inject private ReferenceData reference;
  @Inject private Revisions revisions;
  @Inject private Stations stations;
  @Inject private StoredSegments segments;
  @Inject private Timetables timetables;
  @Inject private Hypocentres hypocentres;
  @Inject private AuditLog audit;
  @Inject private Clock clock;

  /** What {@link #apply} would do, or its refusal. Nothing is stored. */
  public ImportReport preview(Upload upload) {
    Pending pending = read("", upload, share -> {});
    return report(upload, pending, revisions.read(() -> pending.change().make(false)));
  }

  /** Imports a file; {@code progress} hears the share that is done, from 0 to 1. */
  public ImportReport apply(String who, Upload upload, DoubleConsumer progress) {
    Pending pending = read(who, upload, share -> progress.accept(READ + share * (STORED - READ)));
    progress.accept(READ);
    ImportReport report =
        revisions.change(
            pending.parts(),
            () -> {
              Imported<Changes> changes = pending.change().make(true);
              audit.record(
                  who,
                  "import." + upload.kind().wireName(),
                  upload.name(),
                  changes.value().inWords());
              progress.accept(STORED);
              return report(upload, pending, changes);
            });
    progress.accept(1);
    return report;
  }

  private Pending read(String who, Upload upload, DoubleConsumer progress) {
    Settings settings = currentSettings.get().with("--set", upload.settings());
    return switch (upload.kind()) {
      case STATIONS -> readStations(upload, settings);
      case SEGMENTS -> readSegments(upload, settings);
      case TIMETABLE -> readTimetable(who, upload, settings);
      case HISTORY -> readHistory(upload, progress);
    };
  }

  private Pending readStations(Upload upload, Settings settings) {
    byte[] content = Archives.single(upload.name(), upload.bytes());
    Imported<List<Station>> read =
        StationList.read(
            upload.name(), content, place -> reference.segments().roleAt(place, settings));
    boolean withRoles = !SafeXml.looksLikeXml(content);
    return new Pending(
        read.value().size(),
        read.notes(),
        Set.of(ReferencePart.STATIONS),
        storing ->
            new Imported<>(
                storing
                    ? stations.store(read.value(), withRoles)
                    : stations.preview(read.value(), withRoles),
                List.of()));
  }

  private Pending readSegments(Upload upload, Settings settings) {
    revisions.catchUp(Set.of(ReferencePart.TIMETABLE));
    Timetable timetable = reference.timetable().orElse(null);
    Imported<List<Segment>> read =
        SegmentFile.read(upload.name(), upload.bytes(), timetable, settings);
    List<Phrase> notes = new ArrayList<>(read.notes());
    if (timetable != null) {
      notes.addAll(Cautions.uncovered(timetable, read.value(), settings));
    }
    notes.addAll(Cautions.unknownWayside(read.value(), reference.stations()));
    return new Pending(
        read.value().size(),
        notes,
        Set.of(ReferencePart.SEGMENTS),
        storing -> {
          SegmentPlan plan =
              segments.plan(
                  upload.name(), read.value(), upload.adding() ? Origin.ADDED : Origin.FILE);
          if (storing) {
            segments.carryOut(plan);
          }
          return new Imported<>(plan.changes(), plan.notes());
        });
  }

  private Pending readTimetable(String who, Upload upload, Settings settings) {
    Imported<Timetable> read = Gtfs.read(upload.name(), upload.bytes(), settings);
    Timetable timetable = read.value();
    List<Phrase> notes = new ArrayList<>(read.notes());
    notes.add(Cautions.validity(timetable, clock.instant(), settings));
    return new Pending(
        timetable.tripCount(),
        notes,
        Timetables.PARTS,
        storing -> {
          SegmentPlan plan = segments.plan(upload.name(), timetable.segments(), Origin.TIMETABLE);
          Imported<Changes> changes =
              new Imported<>(
                  plan.changes(),
                  Stream.concat(
                          plan.notes().stream(),
                          Cautions.uncovered(timetable, plan.outcome(), settings).stream())
                      .toList());
          if (storing) {
            segments.carryOut(plan);
            timetables.store(who, upload.name(), upload.bytes(), timetable, settings);
          }
          return changes;
        });
  }

  private Pending readHistory(Upload upload, DoubleConsumer progress) {
    Imported<List<Hypocentre>> read = Catalogues.read(upload.name(), upload.bytes());
    return new Pending(
        read.value().size(),
        read.notes(),
        Set.of(ReferencePart.CATALOGUES),
        storing ->
            new Imported<>(
                storing
                    ? hypocentres.store(read.value(), progress)
                    : hypocentres.preview(read.value()),
                List.of()));
  }

  private static ImportReport report(Upload upload, Pending pending, Imported<Changes> changes) {
    return new ImportReport(
        upload.kind(),
        upload.name(),
        pending.items(),
        changes.value(),
        Stream.concat(pending.notes().stream(), changes.notes().stream()).toList());
  }
}
