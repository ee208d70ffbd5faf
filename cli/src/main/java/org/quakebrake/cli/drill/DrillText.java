package org.quakebrake.cli.drill;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.quakebrake.analysis.drill.Debrief;
import org.quakebrake.analysis.drill.Drill;
import org.quakebrake.core.input.Text;
import org.quakebrake.formats.input.Json;

/** Prints drills and debriefs, for people or as JSON. */
record DrillText(PrintWriter out, boolean json) {
  void started(Drill drill) {
    if (json) {
      out.println(Json.write(drill));
      return;
    }
    out.println("Drill " + drill.id() + " has started.");
    out.printf(
        Locale.ROOT,
        "%s begins in %d s; all is played in %d s.%n",
        earthquake(drill),
        Duration.between(drill.started(), drill.origin()).toSeconds(),
        Duration.between(drill.started(), drill.played()).toSeconds());
    drill.faults().forEach(fault -> out.println("  fault " + fault.text()));
  }

  void reset(JsonNode answer) {
    out.println(
        json ? Json.write(answer) : "The line is reset. Everything that happened stays on record.");
  }

  void list(List<Drill> drills) {
    for (Drill drill : drills) {
      out.println(
          json
              ? Json.write(drill)
              : String.join(
                  "  ",
                  drill.id(),
                  drill.started().toString(),
                  drill.ended() == null ? "on   " : "ended",
                  drill.instructor(),
                  earthquake(drill)));
    }
    if (drills.isEmpty() && !json) {
      out.println("No drills.");
    }
  }

  void debrief(Debrief debrief) {
    if (json) {
      out.println(Json.write(debrief));
      return;
    }
    Drill drill = debrief.drill();
    out.printf("%nDebrief of drill %s, started by %s%n", drill.id(), drill.instructor());
    out.println(earthquake(drill) + " at " + drill.origin() + ". Times count from then.");
    drill.faults().forEach(fault -> out.println("  fault " + fault.text()));
    out.println(ending(drill));
    printStops(debrief);
    if (debrief.actions().isEmpty()) {
      out.printf("%nNobody has done anything.%n");
      return;
    }
    out.printf("%nWho did what%n%9s %9s %6s %8s%n", "first", "last", "times", "refused");
    for (Debrief.Tally tally : debrief.people()) {
      out.printf(
          Locale.ROOT,
          "%9s %9s %6d %8d  %s: %s%n",
          time(tally.firstS()),
          time(tally.lastS()),
          tally.times(),
          tally.refused(),
          Text.oneLine(tally.who()),
          tally.action());
    }
    out.printf("%nIn order%n");
    for (Debrief.Deed deed : debrief.actions()) {
      String words = String.join("  ", deed.who(), deed.action(), deed.subject(), deed.detail());
      out.printf("%9s  %s%n", time(deed.atS()), Text.oneLine(words).strip());
    }
  }

  private void printStops(Debrief debrief) {
    if (debrief.stops().isEmpty()) {
      out.printf("%nNo segment was stopped.%n");
      return;
    }
    out.printf(
        Locale.ROOT,
        "%nStops: %d, of which %d still held%n%9s %9s%n",
        debrief.stops().size(),
        debrief.stillHeld(),
        "stopped",
        "lifted");
    for (Debrief.Stoppage stop : debrief.stops()) {
      out.printf(
          "%9s %9s  %s  %s%s%n",
          time(stop.stoppedS()),
          time(stop.liftedS()),
          stop.segment(),
          stop.reason(),
          stop.liftedS() == null
              ? ""
              : ", lifted by "
                  + Objects.requireNonNullElse(stop.liftedBy(), "the rule " + stop.liftReason()));
    }
  }

  private static String ending(Drill drill) {
    Instant ended = drill.ended();
    if (ended == null) {
      return "It is still on.";
    }
    return "Ended at "
        + time(Debrief.seconds(drill, ended))
        + " by "
        + Objects.requireNonNullElse(drill.endedBy(), "a restart or the time limit")
        + ".";
  }

  private static String earthquake(Drill drill) {
    return (drill.alert() == null ? "The scenario " : "The stored earthquake ") + drill.scenario();
  }

  private static String time(@Nullable Double seconds) {
    return seconds == null ? "-" : Debrief.spell(seconds);
  }
}
