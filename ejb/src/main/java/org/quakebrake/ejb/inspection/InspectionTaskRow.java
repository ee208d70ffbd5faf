package org.quakebrake.ejb.inspection;

import jakarta.persistence.Column;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.asset.InspectionDue;
import org.quakebrake.core.asset.ShakingLevel;
import org.quakebrake.core.asset.StructureKind;
import org.quakebrake.core.control.Measured;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.inspection.InspectionSite;
import org.quakebrake.core.inspection.InspectionTask;
import org.quakebrake.ejb.alert.AlertRow;
import org.quakebrake.ejb.storage.Revised;

/** An inspection task. */
@Entity
@Table(name = "inspection_task")
public class InspectionTaskRow extends Revised {
  @ManyToOne(fetch = FetchType.LAZY)
  @JoinColumn(name = "alert_id")
  private @Nullable AlertRow alert;

  @Column(name = "segment_id")
  private String segment;

  private String line;

  @Column(name = "km_from")
  private double kmFrom;

  @Column(name = "km_to")
  private double kmTo;

  private double latitude;
  private double longitude;

  @Column(name = "structure_id")
  private @Nullable String structure;

  @Column(name = "structure_kind")
  @Enumerated(EnumType.STRING)
  private StructureKind kind;

  @Enumerated(EnumType.STRING)
  private Measured.Inspection method;

  @Column(name = "limit_km_h")
  private @Nullable Integer limitKmH;

  @Column(name = "si_kine")
  private double siKine;

  @Column(name = "peak_gal")
  private double peakGal;

  private double intensity;
  private boolean measured;

  @Enumerated(EnumType.STRING)
  private InspectionTask.Stranded stranded;

  private Instant opened;

  @Column(name = "task_version")
  private long taskVersion;

  @Column(name = "reopened_by")
  private @Nullable String reopenedBy;

  @Enumerated(EnumType.STRING)
  private InspectionTask.State state;

  private @Nullable String team;
  @Embedded private @Nullable ResultColumns result;
  private boolean closed;

  void set(InspectionTask task, @Nullable AlertRow alert) {
    InspectionSite site = task.site();
    this.alert = alert;
    segment = site.segment();
    line = site.line();
    kmFrom = site.kmFrom();
    kmTo = site.kmTo();
    latitude = site.position().latitude();
    longitude = site.position().longitude();
    structure = site.structure();
    kind = site.kind();
    method = task.due().method();
    limitKmH = task.due().limitKmH();
    siKine = task.level().siKine();
    peakGal = task.level().peakGal();
    intensity = task.level().intensity();
    measured = task.measured();
    stranded = task.stranded();
    opened = task.opened();
    taskVersion = task.version();
    reopenedBy = task.reopenedBy();
    state = task.state();
    team = task.team();
    result = task.result() == null ? null : ResultColumns.of(task.result());
    closed = task.closed();
  }

  InspectionTask task() {
    return new InspectionTask(
        getId(),
        alert == null ? null : alert.surviving().getId(),
        new InspectionSite(
            segment, line, kmFrom, kmTo, new Position(latitude, longitude), structure, kind),
        new InspectionDue(method, limitKmH),
        new ShakingLevel(siKine, peakGal, intensity),
        measured,
        stranded,
        opened,
        taskVersion,
        reopenedBy,
        state,
        team,
        result == null ? null : result.result(),
        closed);
  }
}
