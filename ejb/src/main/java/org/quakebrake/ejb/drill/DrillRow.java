package org.quakebrake.ejb.drill;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.quakebrake.analysis.drill.Drill;
import org.quakebrake.analysis.drill.DrillFault;
import org.quakebrake.core.geo.Seconds;

@SuppressWarnings("UnusedVariable") // Only queries read "running".
@Entity
@Table(name = "drill")
class DrillRow {
  @Id private String id;
  private @Nullable Boolean running;
  private String instructor;
  private String scenario;

  @Column(name = "alert_id")
  private @Nullable String alert;

  private String faults;

  @Column(name = "own_train_control")
  private boolean ownTrainControl;

  @Column(name = "timetable_offset_s")
  private long timetableOffsetS;

  private Instant started;
  private Instant origin;
  private Instant played;
  private @Nullable Instant ended;

  @Column(name = "ended_by")
  private @Nullable String endedBy;

  protected DrillRow() {}

  DrillRow(Drill drill) {
    id = drill.id();
    running = true;
    instructor = drill.instructor();
    scenario = drill.scenario();
    alert = drill.alert();
    faults = drill.faults().stream().map(DrillFault::text).collect(Collectors.joining("\n"));
    ownTrainControl = drill.ownTrainControl();
    timetableOffsetS = drill.timetableOffsetS();
    started = drill.started();
    origin = drill.origin();
    played = drill.played();
  }

  void end(Instant at, @Nullable String by) {
    running = null;
    ended = Seconds.later(started, at);
    endedBy = by;
  }

  Drill drill() {
    return new Drill(
        id,
        instructor,
        scenario,
        alert,
        faults.lines().map(DrillFault::parse).toList(),
        ownTrainControl,
        timetableOffsetS,
        started,
        origin,
        played,
        ended,
        endedBy);
  }
}
