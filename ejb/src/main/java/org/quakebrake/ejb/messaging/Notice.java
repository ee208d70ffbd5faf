package org.quakebrake.ejb.messaging;

import java.util.Optional;
import org.quakebrake.formats.input.Json;

/** A CDI event: live state from another node. Observers must not block. */
public record Notice(String node, String subject, String json) {
  /** The content, if this notice is about {@code wanted}. */
  public <T> Optional<T> about(String wanted, Class<T> type) {
    return subject.equals(wanted)
        ? Optional.of(Json.read("notice from " + node, json, type))
        : Optional.empty();
  }
}
