package org.quakebrake.formats.input;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.module.SimpleModule;
import java.util.List;
import org.quakebrake.core.alert.AffectedTrain;
import org.quakebrake.core.control.Heartbeat;
import org.quakebrake.core.control.Order;
import org.quakebrake.core.engine.Entry;
import org.quakebrake.core.input.WireName;
import org.quakebrake.core.shaking.ShakingMap;
import org.quakebrake.core.shaking.StretchShaking;
import org.quakebrake.core.station.Detection;
import org.quakebrake.core.station.Fault;
import org.quakebrake.core.station.Observation;
import org.quakebrake.core.station.Shaking;

/**
 * How core's types are spelt in JSON, which core does not know. Queues and databases hold these
 * names, so none may change.
 */
final class JsonMixins {
  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
  @JsonSubTypes({
    @JsonSubTypes.Type(value = Entry.OfAlert.class, name = "alert"),
    @JsonSubTypes.Type(value = Entry.OfShaking.class, name = "shaking"),
    @JsonSubTypes.Type(value = Entry.OfHold.class, name = "hold"),
    @JsonSubTypes.Type(value = Entry.OfOrder.class, name = "order"),
    @JsonSubTypes.Type(value = Entry.OfTrigger.class, name = "trigger"),
    @JsonSubTypes.Type(value = Entry.OfAction.class, name = "action"),
    @JsonSubTypes.Type(value = Entry.OfTask.class, name = "task"),
    @JsonSubTypes.Type(value = Entry.OfTaskAction.class, name = "task_action"),
    @JsonSubTypes.Type(value = Entry.OfSpeed.class, name = "speed"),
    @JsonSubTypes.Type(value = Entry.OfHypocentre.class, name = "hypocentre")
  })
  interface ForEntry {}

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
  @JsonSubTypes({
    @JsonSubTypes.Type(value = Detection.class, name = "detection"),
    @JsonSubTypes.Type(value = Shaking.class, name = "shaking"),
    @JsonSubTypes.Type(value = Fault.class, name = "fault")
  })
  interface ForObservation {}

  /** Thousands of stretches go through the journal every second, so they go without their names. */
  interface ForShakingMap {
    @JsonFormat(shape = JsonFormat.Shape.ARRAY)
    List<StretchShaking> stretches();
  }

  /** Stored maps hold a stretch's figures in this order. */
  @JsonPropertyOrder({
    "segment",
    "line",
    "km_from",
    "km_to",
    "latitude",
    "longitude",
    "peak_gal",
    "peak_gal_low",
    "peak_gal_high",
    "si_kine",
    "si_kine_high",
    "intensity",
    "intensity_high",
    "inspection"
  })
  interface ForStretchShaking {}

  /** A railway that names no feeding sections never sees these. */
  interface ForFeedingSections {
    @JsonInclude(JsonInclude.Include.NON_EMPTY)
    List<String> feedingSections();

    @JsonInclude(JsonInclude.Include.NON_EMPTY)
    List<String> powerOff();
  }

  interface ForWireName {
    @JsonValue
    String wireName();
  }

  interface ForAffectedTrain {
    @JsonProperty("speed_at_s_km_h")
    double speedAtSKmH();
  }

  private JsonMixins() {}

  static SimpleModule module() {
    return new SimpleModule()
        .setMixInAnnotation(Entry.class, ForEntry.class)
        .setMixInAnnotation(Observation.class, ForObservation.class)
        .setMixInAnnotation(ShakingMap.class, ForShakingMap.class)
        .setMixInAnnotation(StretchShaking.class, ForStretchShaking.class)
        .setMixInAnnotation(Order.class, ForFeedingSections.class)
        .setMixInAnnotation(Heartbeat.class, ForFeedingSections.class)
        .setMixInAnnotation(WireName.class, ForWireName.class)
        .setMixInAnnotation(AffectedTrain.class, ForAffectedTrain.class);
  }
}
