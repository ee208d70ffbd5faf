package org.quakebrake.ejb.notification;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.control.Measured;
import org.quakebrake.core.control.SpeedRestriction;
import org.quakebrake.core.control.Status;
import org.quakebrake.core.control.StopReason;
import org.quakebrake.core.inspection.InspectionSite;
import org.quakebrake.core.inspection.InspectionTask;
import org.quakebrake.core.source.SourceEstimate;

/** The body of a webhook's request. Its names are a published format. */
record WebhookPayload(
    String id,
    NotificationTopic kind,
    Status status,
    Instant created,
    String language,
    String subject,
    String text,
    List<OfAlert> alerts,
    List<OfSegment> segments,
    List<OfTask> tasks) {

  record OfAlert(
      String id,
      Instant origin,
      double magnitude,
      double latitude,
      double longitude,
      double depthKm) {
    static OfAlert of(String id, SourceEstimate source) {
      return new OfAlert(
          id,
          source.origin(),
          source.magnitude(),
          source.epicentre().latitude(),
          source.epicentre().longitude(),
          source.depthKm());
    }
  }

  record OfSegment(
      String id,
      String name,
      String line,
      String state,
      @Nullable StopReason reason,
      @Nullable String alert,
      List<OfLimit> restrictions) {}

  record OfLimit(double kmFrom, double kmTo, @JsonProperty("limit_km_h") int limitKmH) {
    static OfLimit of(SpeedRestriction limit) {
      return new OfLimit(limit.kmFrom(), limit.kmTo(), limit.limitKmH());
    }
  }

  record OfTask(
      String id,
      String segment,
      String line,
      double kmFrom,
      double kmTo,
      @Nullable String structure,
      Measured.Inspection method,
      InspectionTask.State state,
      @Nullable String team) {
    static OfTask of(InspectionTask task) {
      InspectionSite site = task.site();
      return new OfTask(
          task.id(),
          site.segment(),
          site.line(),
          site.kmFrom(),
          site.kmTo(),
          site.structure(),
          task.due().method(),
          task.state(),
          task.team());
    }
  }
}
