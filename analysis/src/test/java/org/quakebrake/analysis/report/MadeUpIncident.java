package org.quakebrake.analysis.report;

import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.quakebrake.core.alert.AffectedTrain;
import org.quakebrake.core.alert.Alert;
import org.quakebrake.core.asset.InspectionDue;
import org.quakebrake.core.asset.RailwayAssets;
import org.quakebrake.core.asset.ShakingLevel;
import org.quakebrake.core.asset.Structure;
import org.quakebrake.core.asset.StructureKind;
import org.quakebrake.core.asset.Team;
import org.quakebrake.core.control.Delivery;
import org.quakebrake.core.control.Evidence;
import org.quakebrake.core.control.Hold;
import org.quakebrake.core.control.Lift;
import org.quakebrake.core.control.Measured;
import org.quakebrake.core.control.Order;
import org.quakebrake.core.control.ReleaseReason;
import org.quakebrake.core.control.SpeedNotice;
import org.quakebrake.core.control.SpeedRestriction;
import org.quakebrake.core.control.Status;
import org.quakebrake.core.control.StopReason;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.inspection.InspectionSite;
import org.quakebrake.core.inspection.InspectionTask;
import org.quakebrake.core.inspection.TaskAction;
import org.quakebrake.core.railway.Segment;
import org.quakebrake.core.railway.Segments;
import org.quakebrake.core.shaking.ShakingMap;
import org.quakebrake.core.shaking.StretchShaking;
import org.quakebrake.core.source.SourceEstimate;

/**
 * A main shock stops two segments. After 20 minutes an aftershock holds the first again, which runs
 * at 70 km/h after an hour and at full speed after 90 minutes. The second still stands.
 */
final class MadeUpIncident {
  static final Instant START = Instant.parse("2026-03-10T03:00:00Z");
  static final Position EPICENTRE = new Position(37.7, 141.6);
  static final Segments SEGMENTS =
      new Segments(
          List.of(
              segment(
                  "a",
                  "福島～白石蔵王",
                  new Position(37.75, 140.46),
                  new Position(38.0, 140.63),
                  255,
                  286),
              segment(
                  "b",
                  "白石蔵王～仙台",
                  new Position(38.0, 140.63),
                  new Position(38.26, 140.88),
                  286,
                  325)));
  static final RailwayAssets ASSETS =
      RailwayAssets.NONE
          .withTeams(List.of(new Team("north", "福島保線班", "", EPICENTRE, null)))
          .withStructures(
              List.of(new Structure("v1", "第一髙﨑高架橋", StructureKind.VIADUCT, "東北", 270, 272)));

  private MadeUpIncident() {}

  static Instant minute(double minutes) {
    return Seconds.after(START, 60 * minutes);
  }

  static ReportWords words(String language) {
    return new ReportWords(Locale.forLanguageTag(language), ZoneId.of("Asia/Tokyo"));
  }

  static Incident of(Status status, List<TaskRecord> tasks) {
    SpeedRestriction slow =
        new SpeedRestriction(
            "r", "a", 255, 286, 70, SpeedRestriction.Origin.RELEASE, "sato", "", minute(60));
    return new Incident(
        status,
        minute(120),
        List.of(
            alert("main", 0, 7.1, EPICENTRE), alert("after", 20, 5.9, EPICENTRE.moved(200, 25))),
        List.of(
            hold("a", "main", 0, 60.0), hold("b", "main", 0, null), hold("a", "after", 20, 60.0)),
        List.of(
            order(Order.Kind.STOP, "a", 0),
            order(Order.Kind.STOP, "b", 0),
            order(Order.Kind.RELEASE, "a", 90)),
        List.of(map("main", 300), map("after", 60)),
        tasks,
        List.of(new SpeedNotice("n", 1, "a", List.of(slow), minute(60), "sato", 1L)),
        SEGMENTS,
        ASSETS,
        40);
  }

  static Alert alert(String id, double minute, double magnitude, Position epicentre) {
    Instant at = minute(minute);
    return new Alert(
        id,
        at,
        at,
        Alert.State.CLOSED,
        new SourceEstimate(at, at.minusSeconds(12), epicentre, 55, magnitude, 5, 0.2, 12),
        100,
        List.of(),
        null,
        List.of(
            new AffectedTrain("159B", "やまびこ159号", "a", new Position(37.9, 140.56), 275, 8.5, 240)),
        null,
        null,
        null);
  }

  static Hold hold(String segment, String alert, double from, Double until) {
    Evidence why =
        Evidence.of("release.approved").with("by", "sato").with("approver", "鈴木").with("note", "");
    return new Hold(
        segment + alert,
        segment,
        alert,
        StopReason.P_WAVE_ESTIMATE,
        minute(from),
        Evidence.of("test"),
        null,
        null,
        new Measured("FKS003", 508, 5.9, 48, true, false, Measured.Inspection.FULL_LINE),
        true,
        List.of(),
        until == null
            ? null
            : new Lift(minute(until), ReleaseReason.DISPATCHER, why, "sato", null, false));
  }

  static Delivery order(Order.Kind kind, String segment, double minute) {
    Instant at = minute(minute);
    String reason = kind == Order.Kind.STOP ? "P_WAVE_ESTIMATE" : "DISPATCHER";
    return new Delivery(
        new Order(kind + segment, (long) minute, kind, segment, reason, "main", at, Status.ACTUAL),
        at,
        segment.equals("a") ? at.plusMillis(40) : null);
  }

  /** A task that failed, and then passed with this note. */
  static TaskRecord task(String reporter, String note) {
    InspectionTask task =
        new InspectionTask(
            "t1",
            "main",
            new InspectionSite("a", "東北", 270, 272, EPICENTRE, "v1", StructureKind.VIADUCT),
            new InspectionDue(Measured.Inspection.FULL_LINE, 70),
            new ShakingLevel(48, 600, 6.1),
            true,
            InspectionTask.Stranded.ON_SITE,
            minute(2),
            1,
            "after",
            InspectionTask.State.PASSED,
            "north",
            new InspectionTask.Result(minute(55), "crew1", reporter, note),
            true);
    return new TaskRecord(
        task,
        List.of(
            new TaskRecord.Step(minute(5), TaskAction.Kind.ASSIGN, "sato", "north", "", true, 0),
            new TaskRecord.Step(
                minute(30), TaskAction.Kind.FAIL, "crew1", reporter, "電柱が傾斜", true, 2),
            new TaskRecord.Step(
                minute(55), TaskAction.Kind.PASS, "crew1", reporter, note, true, 0)));
  }

  private static ShakingMap map(String alert, double peakGal) {
    List<StretchShaking> stretches = new ArrayList<>();
    for (int km = 255; km < 325; km++) {
      double gal = peakGal / (1 + Math.abs(km - 271) / 8.0);
      stretches.add(
          new StretchShaking(
              km < 286 ? "a" : "b",
              "東北",
              km,
              km + 1,
              38,
              140.6,
              gal,
              gal / 2,
              gal * 2,
              gal / 10,
              gal / 5,
              5,
              5.6,
              null));
    }
    return new ShakingMap(alert, START, null, stretches, List.of());
  }

  private static Segment segment(
      String id, String name, Position from, Position to, double kmFrom, double kmTo) {
    return new Segment(
        id,
        name,
        "東北",
        List.of(from, to),
        null,
        List.of(),
        new Segment.Posts(kmFrom, kmTo),
        List.of());
  }
}
