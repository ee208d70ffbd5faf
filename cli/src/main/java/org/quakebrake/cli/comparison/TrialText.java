package org.quakebrake.cli.comparison;

import java.io.PrintWriter;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.quakebrake.analysis.comparison.ComparedEarthquake;
import org.quakebrake.analysis.comparison.ComparedStop;
import org.quakebrake.analysis.comparison.StopTotals;
import org.quakebrake.analysis.comparison.TrialReport;

/** A comparison for people: the stops that differ, then the sums. */
record TrialText(TrialReport report, boolean fromServer, PrintWriter out) {
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss xxx", Locale.ROOT);

  void print() {
    report
        .settings()
        .forEach(each -> out.println(each.key() + ": " + each.base() + " → " + each.other()));
    if (report.earthquakes().isEmpty()) {
      out.println(
          fromServer && report.alertsLeftOut() == 0
              ? "The server has stored no alert yet. Run a drill, or compare on records or a scenario."
              : "There was no earthquake to compare on.");
    } else {
      report.earthquakes().forEach(this::printEarthquake);
      printTotals(report.totals());
    }
    if (fromServer) {
      printLimits();
    }
  }

  private void printEarthquake(ComparedEarthquake earthquake) {
    List<ComparedStop> differences = earthquake.differences();
    StopTotals totals = earthquake.totals();
    ComparedEarthquake.Stored stored = earthquake.stored();
    if (earthquake.stops().isEmpty()) {
      return;
    }
    out.printf(
        Locale.ROOT,
        "%n%s%s%s: stops %d → %d%s%n",
        TIME.format(earthquake.at().atZone(ZoneId.of(report.zone()))),
        earthquake.magnitude() == null ? "" : "  M" + earthquake.magnitude(),
        stored != null && stored.drill() ? " (drill)" : "",
        totals.base().stops(),
        totals.other().stops(),
        differences.isEmpty() ? ", no difference" : "");
    if (!differences.isEmpty()) {
      out.println("                warning, s   minutes stopped  measured, gal  segment");
    }
    for (ComparedStop stop : differences) {
      out.printf(
          "  %-7s  %6s → %-6s  %6s → %-6s  %13s  %s%n",
          stop.change().wireName(),
          warning(stop.base()),
          warning(stop.other()),
          minutes(stop.base()),
          minutes(stop.other()),
          number(stop.measuredGal(), "%.0f"),
          stop.segment());
    }
  }

  private void printTotals(StopTotals totals) {
    long quiet = report.earthquakes().stream().filter(each -> each.stops().isEmpty()).count();
    out.printf(
        Locale.ROOT,
        "%nEarthquakes: %d, of which %d stop nothing on either side%n",
        report.earthquakes().size(),
        quiet);
    String row = "  %-34s %8s %8s%n";
    StopTotals.Side base = totals.base();
    StopTotals.Side other = totals.other();
    out.printf(row, "", "base", "other");
    out.printf(row, "Stops", base.stops(), other.stops());
    out.printf(row, "Still standing at the end (+)", base.standing(), other.standing());
    out.printf(
        row,
        "Minutes stopped, all segments",
        number(base.minutesStopped(), "%.1f"),
        number(other.minutesStopped(), "%.1f"));
    out.printf(
        row,
        "Median warning of shared stops, s",
        number(base.medianWarningS(), "%.1f"),
        number(other.medianWarningS(), "%.1f"));
    out.printf(
        Locale.ROOT,
        "Stops gained: %d. Stops lost: %d, of which %d where the base limit was measured.%n",
        totals.gained(),
        totals.lost(),
        totals.lostAtLimit());
    out.println("Minutes count until the data ends; no inspection or dispatcher is played.");
  }

  private void printLimits() {
    if (report.alertsLeftOut() > 0) {
      out.println(
          "Stored alerts left out: "
              + report.alertsLeftOut()
              + ". They are older than those asked for, have no waveform, or did not fit the server's time or memory.");
    }
    if (!report.earthquakes().isEmpty()) {
      out.printf(
          Locale.ROOT,
          "Of the %d segments that these alerts really held, the base settings stop %d here.%n",
          report.sum(ComparedEarthquake.Stored::segmentsHeld),
          report.sum(ComparedEarthquake.Stored::segmentsHeldAgain));
      out.println(
          "Only what triggered was stored: other stations count as calm, and what a keener trigger would have caught cannot show.");
    }
  }

  private static String warning(ComparedStop.@Nullable Side side) {
    return number(side == null ? null : side.warningS(), "%.1f");
  }

  private static String minutes(ComparedStop.@Nullable Side side) {
    return side == null ? "-" : number(side.minutesStopped(), side.standing() ? "%.2f+" : "%.2f");
  }

  private static String number(@Nullable Double value, String format) {
    return value == null ? "-" : String.format(Locale.ROOT, format, value);
  }
}
