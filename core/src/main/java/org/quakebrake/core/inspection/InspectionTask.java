package org.quakebrake.core.inspection;

import java.time.Instant;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.asset.InspectionDue;
import org.quakebrake.core.asset.ShakingLevel;
import org.quakebrake.core.control.Ids;
import org.quakebrake.core.control.Measured;
import org.quakebrake.core.input.WireName;

/**
 * One site to inspect, and how far that has got. Where the table asks for a speed limit and no
 * inspection, it is passed from the start, and is not {@linkplain #listed listed}.
 *
 * @param alert the earthquake that first called for it; missing where late data showed the shaking
 * @param due the method, and the speed limit that follows
 * @param level the upper bounds of the shaking there
 * @param measured whether a wayside station of its segment reached the limit
 * @param version rises when it is shaken again or fails; a pass made before that does not count
 * @param reopenedBy the alert that last shook it again
 * @param team who it is assigned to; while it is due, the structure's own team, if there is one
 * @param result the report that passed or failed it
 * @param closed whether its segment has since run at full speed
 */
public record InspectionTask(
    String id,
    @Nullable String alert,
    InspectionSite site,
    InspectionDue due,
    ShakingLevel level,
    boolean measured,
    Stranded stranded,
    Instant opened,
    long version,
    @Nullable String reopenedBy,
    State state,
    @Nullable String team,
    @Nullable Result result,
    boolean closed) {
  /** Stranded trains first, then the most thorough method, then the strongest shaking. */
  public static final Comparator<InspectionTask> MOST_URGENT_FIRST =
      Comparator.comparing(InspectionTask::stranded)
          .thenComparing(task -> task.due.method(), Comparator.reverseOrder())
          .thenComparing(task -> task.level.peakGal(), Comparator.reverseOrder())
          .thenComparing(InspectionTask::id);

  /** How far a task has got. */
  public enum State implements WireName {
    DUE,
    ASSIGNED,
    PASSED,
    FAILED
  }

  /** Where the nearest train stood when the task was set. */
  public enum Stranded implements WireName {
    ON_SITE,
    IN_SEGMENT,
    NONE
  }

  /**
   * What was found.
   *
   * @param by the login that reported it
   * @param reporter the name of who inspected
   */
  public record Result(Instant at, String by, String reporter, String note) {}

  /** A new task. */
  public static InspectionTask of(
      InspectionNeed need,
      boolean measured,
      Stranded stranded,
      @Nullable String team,
      Instant now,
      long version) {
    InspectionSite site = need.site();
    return new InspectionTask(
        Ids.of(site.segment(), site.kmFrom(), version),
        need.alert(),
        site,
        need.due(),
        need.level(),
        measured,
        stranded,
        now,
        version,
        null,
        need.due().method() == Measured.Inspection.NONE ? State.PASSED : State.DUE,
        team,
        null,
        false);
  }

  /** Whether there is, or was, anything to inspect. */
  public boolean listed() {
    return due.method() != Measured.Inspection.NONE;
  }

  /** Whether it is due or assigned. */
  public boolean open() {
    return state == State.DUE || state == State.ASSIGNED;
  }

  /** Whether it keeps its segment from running. */
  public boolean blocks() {
    return state != State.PASSED;
  }

  /** A failed task stays failed, whoever is sent to it. */
  public InspectionTask assignedTo(String newTeam) {
    return with(version, state == State.FAILED ? state : State.ASSIGNED, newTeam, result, false);
  }

  public InspectionTask passed(Result found) {
    return with(version, State.PASSED, team, found, closed);
  }

  public InspectionTask failed(Result found, long newVersion) {
    return with(newVersion, State.FAILED, team, found, false);
  }

  /** The same task, put away. */
  public InspectionTask filed() {
    return with(version, state, team, result, true);
  }

  /** Shaken again: what had passed is due anew, and no earlier pass counts. */
  public InspectionTask shakenAgain(
      InspectionNeed need, boolean nowMeasured, Stranded nowStranded, long newVersion) {
    InspectionNeed worst = new InspectionNeed(site, due, level, alert).worse(need);
    boolean hadPassed = state == State.PASSED;
    return new InspectionTask(
        id,
        alert,
        site,
        worst.due(),
        worst.level(),
        measured || nowMeasured,
        nowStranded,
        opened,
        newVersion,
        need.alert() == null || need.alert().equals(alert) ? reopenedBy : need.alert(),
        hadPassed ? State.DUE : state,
        team,
        hadPassed ? null : result,
        false);
  }

  private InspectionTask with(
      long newVersion,
      State newState,
      @Nullable String newTeam,
      @Nullable Result newResult,
      boolean nowClosed) {
    return new InspectionTask(
        id,
        alert,
        site,
        due,
        level,
        measured,
        stranded,
        opened,
        newVersion,
        reopenedBy,
        newState,
        newTeam,
        newResult,
        nowClosed);
  }
}
