package org.quakebrake.formats.publish;

import com.google.transit.realtime.GtfsRealtime;
import com.google.transit.realtime.GtfsRealtime.EntitySelector;
import com.google.transit.realtime.GtfsRealtime.FeedEntity;
import com.google.transit.realtime.GtfsRealtime.FeedHeader;
import com.google.transit.realtime.GtfsRealtime.FeedMessage;
import com.google.transit.realtime.GtfsRealtime.TimeRange;
import com.google.transit.realtime.GtfsRealtime.TranslatedString;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.control.Hold;
import org.quakebrake.core.control.Status;
import org.quakebrake.core.control.StopReason;
import org.quakebrake.core.engine.Situation;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.railway.Segment;
import org.quakebrake.core.railway.Segments;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.timetable.Timetable;

/**
 * The stopped segments as a GTFS-Realtime feed of service alerts. It is for passengers, so it
 * carries no dispatcher's name or note.
 */
public final class ServiceAlerts {
  private ServiceAlerts() {}

  public static byte[] feed(
      Situation situation, Segments segments, @Nullable Timetable timetable, Settings settings) {
    FeedMessage.Builder feed =
        FeedMessage.newBuilder()
            .setHeader(
                FeedHeader.newBuilder()
                    .setGtfsRealtimeVersion("2.0")
                    .setIncrementality(FeedHeader.Incrementality.FULL_DATASET)
                    .setTimestamp(situation.at().getEpochSecond()));
    for (Situation.SegmentState state : situation.segments()) {
      segments
          .find(state.segment())
          .filter(segment -> state.stopped())
          .ifPresent(
              segment ->
                  feed.addEntity(
                      FeedEntity.newBuilder()
                          .setId(segment.id())
                          .setAlert(
                              alert(situation, state, segment)
                                  .addAllInformedEntity(informed(segment, timetable, settings)))));
    }
    return feed.build().toByteArray();
  }

  private static GtfsRealtime.Alert.Builder alert(
      Situation situation, Situation.SegmentState state, Segment segment) {
    boolean earthquake =
        state.holds().stream().anyMatch(hold -> hold.reason() != StopReason.DISPATCHER);
    boolean exercise = situation.status() == Status.EXERCISE;
    Instant since =
        state.holds().stream().map(Hold::began).reduce(situation.at(), Seconds::earlier);
    GtfsRealtime.Alert.Builder alert =
        GtfsRealtime.Alert.newBuilder()
            .addActivePeriod(TimeRange.newBuilder().setStart(since.getEpochSecond()))
            .setCause(GtfsRealtime.Alert.Cause.OTHER_CAUSE);
    if (state.restricted()) {
      return alert
          .setEffect(GtfsRealtime.Alert.Effect.SIGNIFICANT_DELAYS)
          .setSeverityLevel(GtfsRealtime.Alert.SeverityLevel.WARNING)
          .setHeaderText(
              text(
                  (exercise ? "EXERCISE: " : "") + "Trains run slowly: " + segment.name(),
                  (exercise ? "【訓練】" : "") + segment.name() + " 徐行運転"))
          .setDescriptionText(
              text("Trains run at reduced speed for safety.", "安全のため、速度を落として運転しています。"));
    }
    return alert
        .setEffect(GtfsRealtime.Alert.Effect.NO_SERVICE)
        .setSeverityLevel(GtfsRealtime.Alert.SeverityLevel.SEVERE)
        .setHeaderText(
            text(
                (exercise ? "EXERCISE: " : "") + "Trains are stopped: " + segment.name(),
                (exercise ? "【訓練】" : "") + segment.name() + " 運転見合わせ"))
        .setDescriptionText(
            earthquake
                ? text(
                    "An earthquake was detected. Trains will run again once the line is known to be safe.",
                    "地震を検知したため運転を見合わせています。安全が確認でき次第、運転を再開します。")
                : text(
                    "Trains will run again once the line is known to be safe.",
                    "安全が確認でき次第、運転を再開します。"));
  }

  /**
   * Each route at each of the segment's stations. An alert must name something, so failing those it
   * names the segment as a stop, which closes nothing else.
   */
  private static List<EntitySelector> informed(
      Segment segment, @Nullable Timetable timetable, Settings settings) {
    List<EntitySelector> selectors = new ArrayList<>();
    if (timetable != null) {
      Timetable.Served served = timetable.served(segment, settings);
      for (String route : served.routes()) {
        for (String stop : served.stops()) {
          selectors.add(EntitySelector.newBuilder().setRouteId(route).setStopId(stop).build());
        }
      }
    }
    return selectors.isEmpty()
        ? List.of(EntitySelector.newBuilder().setStopId(segment.id()).build())
        : selectors;
  }

  private static TranslatedString.Builder text(String english, String japanese) {
    return TranslatedString.newBuilder()
        .addTranslation(
            TranslatedString.Translation.newBuilder().setLanguage("en").setText(english))
        .addTranslation(
            TranslatedString.Translation.newBuilder().setLanguage("ja").setText(japanese));
  }
}
