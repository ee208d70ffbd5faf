package org.quakebrake.web.admin;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quakebrake.analysis.drill.DrillFault;
import org.quakebrake.analysis.drill.DrillPlan;
import org.quakebrake.analysis.scenario.Scenario;
import org.quakebrake.core.alert.Alert;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.railway.Segment;
import org.quakebrake.ejb.drill.StoredEarthquakes;
import org.quakebrake.ejb.railway.ReferenceData;
import org.quakebrake.web.page.TypedNumber;

/** What an instructor fills in to start a drill. */
@Named
@ViewScoped
public class DrillForm implements Serializable {
  private static final int STORED_OFFERED = 20;

  /** The earthquake that the form suggests lies this far beside the middle of the railway. */
  private static final double SUGGESTED_KM = 70;

  /** One kind of fault, and whether it is wanted. */
  public static final class FaultChoice implements Serializable {
    private final DrillFault.Kind kind;
    private boolean wanted;
    private String target = "";
    private String at;

    FaultChoice(DrillFault.Kind kind) {
      this.kind = kind;
      at = Integer.toString(kind.usualS());
    }

    public DrillFault.Kind getKind() {
      return kind;
    }

    public boolean isWanted() {
      return wanted;
    }

    public void setWanted(boolean wanted) {
      this.wanted = wanted;
    }

    public String getTarget() {
      return target;
    }

    public void setTarget(String target) {
      this.target = target;
    }

    public String getAt() {
      return at;
    }

    public void setAt(String at) {
      this.at = at;
    }
  }

  @Inject private ReferenceData reference;
  @Inject private StoredEarthquakes stored;
  @Inject private Fields fields;

  private final List<FaultChoice> faults =
      Stream.of(DrillFault.Kind.values()).map(FaultChoice::new).toList();
  private final Map<String, String> typed =
      new HashMap<>(
          Map.of(
              "alert",
              "",
              "magnitude",
              "7.0",
              "latitude",
              "",
              "longitude",
              "",
              "depth",
              "30",
              "at",
              "",
              "delay",
              "10"));
  private transient @Nullable List<Alert> playable;
  private boolean ownTrainControl;

  @PostConstruct
  void suggest() {
    List<Segment> segments = reference.segments().all();
    if (!segments.isEmpty()) {
      List<Position> path = segments.get(segments.size() / 2).path();
      Position from = path.get(0);
      Position beside =
          from.moved(from.azimuthDeg(path.get(path.size() - 1)) % 180 + 90, SUGGESTED_KM);
      typed.put("latitude", String.format(Locale.ROOT, "%.2f", beside.latitude()));
      typed.put("longitude", String.format(Locale.ROOT, "%.2f", beside.longitude()));
    }
  }

  DrillPlan plan() {
    String alert = value("alert");
    return new DrillPlan(
        alert.isEmpty() ? scenario() : null,
        null,
        alert.isEmpty() ? null : alert,
        value("at").isBlank() ? null : value("at"),
        value("delay").isBlank()
            ? 0
            : (int) fields.number("drills.delay", value("delay"), 0, DrillPlan.MOST_S),
        faults.stream().filter(FaultChoice::isWanted).map(this::text).toList(),
        ownTrainControl);
  }

  private String scenario() {
    Position place = fields.position(value("latitude"), value("longitude"));
    return new Scenario(
            fields.number("hypocentres.magnitude", value("magnitude"), 0, Scenario.MOST_MAGNITUDE),
            place,
            fields.number("drills.depth", value("depth"), 0, Scenario.MOST_DEPTH_KM),
            null)
        .text();
  }

  private String text(FaultChoice choice) {
    String target =
        choice.kind.strikesAStation()
            ? choice.target.strip()
            : TypedNumber.halfWidth(choice.target);
    int atS = (int) fields.number("drills.faultAt", choice.at, -DrillPlan.MOST_S, DrillPlan.MOST_S);
    return new DrillFault(choice.kind, target.isEmpty() ? null : target, atS).text();
  }

  private String value(String field) {
    return Objects.requireNonNullElse(typed.get(field), "");
  }

  /** The text of each field, by its name. */
  public Map<String, String> getTyped() {
    return typed;
  }

  public List<FaultChoice> getFaults() {
    return faults;
  }

  public List<Alert> getPlayable() {
    if (playable == null) {
      playable = stored.playable(STORED_OFFERED);
    }
    return playable;
  }

  public boolean isOwnTrainControl() {
    return ownTrainControl;
  }

  public void setOwnTrainControl(boolean ownTrainControl) {
    this.ownTrainControl = ownTrainControl;
  }
}
