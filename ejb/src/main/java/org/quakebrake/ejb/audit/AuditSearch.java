package org.quakebrake.ejb.audit;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which entries of the audit log are wanted: those with one of the texts or one of the actions.
 *
 * @param texts found anywhere in the name, action, subject or detail, whatever the letter case, the
 *     width, the spaces and the kind of dash; the empty text is found in every entry
 * @param actionPrefix how the action begins
 * @param before the end of the period, itself left out
 */
public record AuditSearch(
    List<String> texts,
    List<String> actions,
    String actionPrefix,
    @Nullable Instant from,
    @Nullable Instant before) {
  public static AuditSearch ofActions(String actionPrefix) {
    return new AuditSearch(List.of(""), List.of(), actionPrefix, null, null);
  }
}
