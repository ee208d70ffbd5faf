package org.quakebrake.ejb.imports;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.quakebrake.core.asset.InspectionTable;
import org.quakebrake.core.change.ProtectionChange;
import org.quakebrake.core.change.RailwayConfiguration;
import org.quakebrake.core.history.Hypocentre;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.core.railway.Segment;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.shaking.SiteAmplification;
import org.quakebrake.core.station.Station;
import org.quakebrake.core.timetable.Timetable;
import org.quakebrake.ejb.asset.AssetPlan;
import org.quakebrake.ejb.asset.AssetType;
import org.quakebrake.ejb.asset.InspectionTables;
import org.quakebrake.ejb.asset.PostType;
import org.quakebrake.ejb.asset.StoredAssets;
import org.quakebrake.ejb.asset.StructureType;
import org.quakebrake.ejb.asset.TeamType;
import org.quakebrake.ejb.audit.AuditLog;
import org.quakebrake.ejb.edit.Editor;
import org.quakebrake.ejb.history.Hypocentres;
import org.quakebrake.ejb.railway.ChangeReview;
import org.quakebrake.ejb.railway.ReferenceData;
import org.quakebrake.ejb.railway.ReferencePart;
import org.quakebrake.ejb.railway.Revisions;
import org.quakebrake.ejb.railway.SegmentPlan;
import org.quakebrake.ejb.railway.StoredSegments;
import org.quakebrake.ejb.settings.CurrentSettings;
import org.quakebrake.ejb.shaking.StoredSites;
import org.quakebrake.ejb.station.StationPlan;
import org.quakebrake.ejb.station.Stations;
import org.quakebrake.ejb.timetable.Timetables;
import org.quakebrake.formats.asset.InspectionTableFile;
import org.quakebrake.formats.history.Catalogues;
import org.quakebrake.formats.imports.Cautions;
import org.quakebrake.formats.imports.Changes;
import org.quakebrake.formats.imports.ImportReport;
import org.quakebrake.formats.input.Archives;
import org.quakebrake.formats.input.Imported;
import org.quakebrake.formats.input.SafeXml;
import org.quakebrake.formats.line.SegmentFile;
import org.quakebrake.formats.shaking.SiteTable;
import org.quakebrake.formats.station.StationList;
import org.quakebrake.formats.timetable.Gtfs;

/** Reads a file whole before anything is stored, and then stores it in one transaction. */
@ApplicationScoped
public class Imports {
  /** The shares of an import's time at which the file is read, and at which it is stored. */
  private static final double READ = 0.15;

  private static final double STORED = 0.85;

  /** What a file does to what is stored now, and the step that stores it. */
  private record Planned(
      Changes changes,
      List<Phrase> notes,
      UnaryOperator<RailwayConfiguration> effect,
      Runnable store) {
    static Planned of(AssetPlan plan) {
      return new Planned(plan.changes(), plan.notes(), plan.effect(), plan.store());
    }
  }

  /** A file that has been read, and the parts that it changes. */
  private record Pending(
      int items, List<Phrase> notes, Set<ReferencePart> parts, Supplier<Planned> plan) {}

  @Inject private CurrentSettings currentSettings;
  @Inject private ReferenceData reference;
  @Inject private Revisions revisions;
  @Inject private Stations stations;
  @Inject private StoredSegments segments;
  @Inject private Timetables timetables;
  @Inject private Hypocentres hypocentres;
  @Inject private ChangeReview review;
  @Inject private StoredSites sites;
  @Inject private StoredAssets assets;
  @Inject private InspectionTables tables;
  @Inject private AuditLog audit;
  @Inject private Clock clock;

  /** What {@link #apply} would do, or its refusal. Nothing is stored. */
  public ImportReport preview(Upload upload) {
    Pending pending = read("", upload, share -> {});
    Planned planned = revisions.read(pending.plan());
    return report(upload, pending, planned, review.preview(planned.effect()));
  }

  /** Imports a file; {@code progress} hears the share that is done, from 0 to 1. */
  public ImportReport apply(Editor editor, Upload upload, DoubleConsumer progress) {
    String who = editor.name();
    Pending pending = read(who, upload, share -> progress.accept(READ + share * (STORED - READ)));
    progress.accept(READ);
    ImportReport report =
        revisions.change(
            pending.parts(),
            () -> {
              Planned planned = pending.plan().get();
              ProtectionChange effect = review.approve(editor, upload.name(), planned.effect());
              planned.store().run();
              audit.record(
                  who,
                  "import." + upload.kind().wireName(),
                  upload.name(),
                  planned.changes().inWords());
              progress.accept(STORED);
              return report(upload, pending, planned, effect);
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
      case SITES -> readSites(upload);
      case STRUCTURES -> readAssets(upload, new StructureType());
      case TEAMS -> readAssets(upload, new TeamType());
      case POSTS -> readAssets(upload, new PostType());
      case INSPECTION_TABLE -> readInspectionTable(upload);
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
        () -> {
          StationPlan plan = stations.plan(read.value(), withRoles, upload.overwriting());
          return new Planned(
              plan.changes(),
              plan.notes(),
              railway -> railway.withStations(plan.outcome()),
              () -> stations.carryOut(plan));
        });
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
        () -> {
          SegmentPlan plan =
              segments.planFile(upload.name(), read.value(), upload.adding(), upload.overwriting());
          return new Planned(
              plan.changes(),
              plan.notes(),
              railway -> railway.withSegments(plan.outcome()),
              () -> segments.carryOut(plan));
        });
  }

  private Pending readTimetable(String who, Upload upload, Settings settings) {
    revisions.catchUp(Timetables.PARTS);
    Imported<Timetable> read = Gtfs.read(upload.name(), upload.bytes(), settings);
    Timetable timetable = read.value();
    List<Phrase> notes = new ArrayList<>(read.notes());
    notes.add(Cautions.validity(timetable, clock.instant(), settings));
    return new Pending(
        timetable.tripCount(),
        notes,
        Timetables.PARTS,
        () -> {
          SegmentPlan plan = segments.planTimetable(upload.name(), timetable, upload.overwriting());
          return new Planned(
              plan.changes(),
              Stream.concat(
                      plan.notes().stream(),
                      Cautions.uncovered(timetable, plan.outcome(), settings).stream())
                  .toList(),
              railway -> railway.withTimetable(timetable).withSegments(plan.outcome()),
              () -> {
                segments.carryOut(plan);
                timetables.store(who, upload.name(), upload.bytes(), read, settings);
              });
        });
  }

  private Pending readHistory(Upload upload, DoubleConsumer progress) {
    Imported<List<Hypocentre>> read = Catalogues.read(upload.name(), upload.bytes());
    return new Pending(
        read.value().size(),
        read.notes(),
        Set.of(ReferencePart.CATALOGUES),
        () -> {
          List<Hypocentre> unknown = hypocentres.unknown(upload.name(), read.value());
          return new Planned(
              Hypocentres.changes(read.value(), unknown),
              List.of(),
              railway -> Hypocentres.replacing(railway, null, unknown),
              () -> hypocentres.store(unknown, progress));
        });
  }

  private Pending readSites(Upload upload) {
    Imported<List<SiteAmplification.Surveyed>> read = SiteTable.read(upload.name(), upload.bytes());
    long firm = read.value().stream().filter(site -> site.factor() < 1).count();
    return new Pending(
        read.value().size(),
        read.notes(),
        Set.of(ReferencePart.SITES),
        () ->
            new Planned(
                sites.preview(read.value()),
                firm == 0 ? List.of() : List.of(Phrase.of("sites.firm", firm)),
                railway -> railway.withSites(new SiteAmplification(read.value(), Map.of())),
                () -> sites.store(read.value())));
  }

  private <T> Pending readAssets(Upload upload, AssetType<T> type) {
    Imported<List<T>> read = type.read(upload.name(), upload.bytes(), assets.rules());
    return new Pending(
        read.value().size(),
        read.notes(),
        Set.of(ReferencePart.ASSETS),
        () -> Planned.of(assets.plan(upload.name(), type, read.value(), upload.overwriting())));
  }

  private Pending readInspectionTable(Upload upload) {
    InspectionTable table = InspectionTableFile.read(upload.name(), upload.bytes());
    return new Pending(
        table.rules().size(),
        List.of(),
        Set.of(ReferencePart.ASSETS),
        () -> Planned.of(tables.plan(table)));
  }

  private static ImportReport report(
      Upload upload, Pending pending, Planned planned, ProtectionChange effect) {
    return new ImportReport(
        upload.kind(),
        upload.name(),
        pending.items(),
        planned.changes(),
        Stream.concat(pending.notes().stream(), planned.notes().stream()).toList(),
        effect.weakenings(),
        effect.others());
  }
}
