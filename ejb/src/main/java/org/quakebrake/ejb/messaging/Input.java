package org.quakebrake.ejb.messaging;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.engine.Action;
import org.quakebrake.core.inspection.TaskAction;
import org.quakebrake.core.station.Observation;
import org.quakebrake.core.warning.Warning;

/** A message on the observations queue: everything that the deciding node is told. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
@JsonSubTypes({
  @JsonSubTypes.Type(value = Input.Observed.class, name = "observed"),
  @JsonSubTypes.Type(value = Input.Warned.class, name = "warned"),
  @JsonSubTypes.Type(value = Input.Asked.class, name = "asked"),
  @JsonSubTypes.Type(value = Input.Reported.class, name = "reported"),
  @JsonSubTypes.Type(value = Input.Acknowledged.class, name = "acknowledged"),
  @JsonSubTypes.Type(value = Input.Stored.class, name = "stored"),
  @JsonSubTypes.Type(value = Input.Reset.class, name = "reset"),
  @JsonSubTypes.Type(value = Input.Pulse.class, name = "pulse")
})
public sealed interface Input {
  /**
   * What stations saw, each station's in order.
   *
   * @param frameArrived when the oldest frame behind an urgent observation reached a node
   */
  record Observed(List<Observation> observations, @Nullable Instant frameArrived)
      implements Input {}

  record Warned(Warning warning) implements Input {}

  record Asked(Action action) implements Input {}

  record Reported(TaskAction action) implements Input {}

  /** {@code system} is the sender's login; one that is missing stands for every system. */
  record Acknowledged(String order, @Nullable String system) implements Input {}

  /**
   * These releases and speed notices, and all that was journalled before these marks, are in the
   * database.
   */
  record Stored(List<String> releases, List<String> marks) implements Input {}

  /** An instructor wants an exercise server's line running, with nothing left open. */
  record Reset(String by) implements Input {}

  /** Each node sends numbered pulses. The one that gets its own back is the one that decides. */
  record Pulse(String node, long number, long sentNs) implements Input {}
}
