package org.quakebrake.core.verification;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.verification.oracle.Happening;
import org.quakebrake.core.verification.oracle.Happening.ConsoleRead;
import org.quakebrake.core.verification.oracle.Happening.EngineDefect;
import org.quakebrake.core.verification.oracle.Happening.Milestone;
import org.quakebrake.core.verification.oracle.Happening.OrderOut;
import org.quakebrake.core.verification.oracle.Happening.ReleaseAnswered;
import org.quakebrake.core.verification.oracle.Happening.ReportIn;
import org.quakebrake.core.verification.oracle.Happening.StopAsked;
import org.quakebrake.core.verification.oracle.Happening.TelegramIn;
import org.quakebrake.core.verification.oracle.OracleVerdict.Breach;
import org.quakebrake.core.verification.world.Episode;
import org.quakebrake.core.verification.world.RailwayPlan;
import org.quakebrake.core.verification.world.RailwayPlan.Section;
import org.quakebrake.core.verification.world.RailwayPlan.Seismometer;
import org.quakebrake.core.verification.world.StationReport.Level;
import org.quakebrake.core.verification.world.StationReport.PWave;
import org.quakebrake.core.verification.world.Storyline;
import org.quakebrake.core.verification.world.TrueWave;

/** Tells a history as an incident report: the railway, the truth, and what was said and ordered. */
final class HistoryNarrator {
  private final StringBuilder text = new StringBuilder();
  private final Map<String, Double> toldGal = new HashMap<>();
  private final Set<String> toldOrders = new HashSet<>();

  private HistoryNarrator() {}

  /** A failing history is shrunk first, and told up to its breach. */
  static String tell(Storyline whole) {
    Storyline story =
        HistoryRun.judge(whole)
            .breach()
            .map(breach -> HistoryShrinker.shrink(whole, breach.check()))
            .orElse(whole);
    Breach breach = HistoryRun.judge(story).breach().orElse(null);
    HistoryNarrator narrator = new HistoryNarrator();
    narrator.setTheScene(story);
    for (Happening happening : HistoryRun.transcriptOf(story)) {
      String line = narrator.describe(happening);
      if (line != null && (breach == null || happening.ms() <= breach.ms())) {
        narrator.say("%8.2f  %s", happening.ms() / 1e3, line);
      }
    }
    if (breach != null) {
      narrator.say("%8.2f  BREACH of %s: %s", breach.ms() / 1e3, breach.check(), breach.what());
    }
    return narrator.text.toString();
  }

  private void setTheScene(Storyline story) {
    RailwayPlan railway = story.railway();
    say(
        "Seed %d. Trains: %s%s%s%s",
        story.seed(),
        railway.trains() == RailwayPlan.Trains.NIGHT
            ? "none from " + railway.lastTrainS() + " s to " + railway.nextTrainS() + " s"
            : railway.trains(),
        railway.quietHistory() ? "; no past hypocentre" : "",
        railway.unprotectedStopS() > 0 ? "; unprotected segments are stopped" : "",
        railway.publishedRules() ? "; published rules" : "");
    for (Section section : railway.sections()) {
      say("%s, limit %.0f gal", section.id(), section.limitGal());
      for (Seismometer one : railway.stations()) {
        String state = one.inMaintenance() ? ", in maintenance" : "";
        say("  %s, %s, %.0f km off%s", one.id(), one.duty(), section.kmTo(one.place()), state);
      }
      for (Episode.Rupture quake : story.all(Episode.Rupture.class)) {
        TrueWave truth = TrueWave.of(quake, section.nearestTo(quake.epicentre()), section.site());
        say(
            "  %s, %.0f km off: S at %.1f s, %.0f gal at %.1f s",
            quake.name(),
            section.kmTo(quake.epicentre()),
            truth.sMs() / 1e3,
            truth.peakGal(),
            truth.peakMs() / 1e3);
      }
    }
    story.episodes().forEach(episode -> say("%s", episode));
  }

  private @Nullable String describe(Happening happening) {
    if (happening instanceof ReportIn in) {
      return describe(in);
    }
    if (happening instanceof OrderOut order) {
      String kind = order.stop() ? "=> stop " : "=> release ";
      return toldOrders.add(order.id()) ? kind + order.segment() + " " + order.reason() : null;
    }
    if (happening instanceof TelegramIn in) {
      return "JMA "
          + in.telegram().product()
          + " "
          + in.telegram().serial()
          + " "
          + in.telegram().says();
    }
    if (happening instanceof Milestone milestone) {
      return milestone.kind().toString();
    }
    return happening instanceof ConsoleRead
            || happening instanceof StopAsked
            || happening instanceof ReleaseAnswered
            || happening instanceof EngineDefect
        ? happening.toString()
        : null;
  }

  /** Of a station's levels, only those that have changed by half are told. */
  private @Nullable String describe(ReportIn in) {
    String who =
        in.report().station().id()
            + (Math.abs(in.ageS()) > 1 ? " (" + Math.round(in.ageS()) + " s old)" : "");
    if (in.report() instanceof PWave wave) {
      return String.format(
          Locale.ROOT,
          "%s P at %.1f of %s: M%.1f, %.0f km, %.0f°, %.0f gal to come%s%s",
          who,
          wave.onsetMs() / 1e3,
          wave.cause() == null ? "nothing" : wave.cause().name(),
          wave.magnitude(),
          wave.distanceKm(),
          wave.azimuthDeg(),
          wave.predictedGal(),
          wave.sMs() > 0 ? ", S seen" : "",
          wave.noise() ? ", noise" : "");
    }
    double gal = in.report() instanceof Level level ? Math.max(5, level.gal()) : 1;
    double before = toldGal.getOrDefault(in.report().station().id(), 5.0);
    if (gal < 1.5 * before && gal > before / 3) {
      return null;
    }
    toldGal.put(in.report().station().id(), gal);
    return in.report() instanceof Level level
        ? who + " " + Math.round(level.gal()) + (level.clipped() ? " gal, clipped" : " gal")
        : who + " faulty";
  }

  private void say(String format, Object... values) {
    text.append(String.format(Locale.ROOT, format, values)).append('\n');
  }
}
