package org.quakebrake.cli.analysis;

import java.io.PrintWriter;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.quakebrake.analysis.simulation.Transcript;
import org.quakebrake.core.alert.Alert;
import org.quakebrake.core.control.Explanation;
import org.quakebrake.core.control.Hold;
import org.quakebrake.core.control.Order;
import org.quakebrake.core.control.ReleaseReason;
import org.quakebrake.core.control.Review;
import org.quakebrake.core.source.SourceEstimate;
import org.quakebrake.formats.input.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Runs records against a railway, and prints the orders. */
@Command(
    name = "simulate",
    description =
        "Prints the orders that a railway would have had when the records were made. Needs no server.",
    footer = {
      "",
      "Example:",
      "  quakebrake simulate records/202102132308.tar.gz --timetable gtfs.zip",
      "  quakebrake simulate --warnings telegrams/ --timetable gtfs.zip",
      "  quakebrake simulate --scenario 7.3,37.7,141.6,57 --at 2026-03-10T09:00+09:00 --timetable gtfs.zip --stations stations.csv"
    })
public final class SimulateCommand implements Callable<Integer> {
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss.SS xxx", Locale.ROOT);

  @Spec private CommandSpec spec;
  @Mixin private SimulationInput input;

  @Option(names = "--json", description = "Prints each order as train control would get it.")
  private boolean json;

  @Override
  public Integer call() {
    SimulationInput.Played played = input.play();
    print(played.transcript(), played.zone());
    return played.exitStatus();
  }

  private void print(Transcript transcript, ZoneId zone) {
    PrintWriter out = spec.commandLine().getOut();
    if (json) {
      transcript.orders().forEach(order -> out.println(Json.write(order)));
      return;
    }
    for (Order order : transcript.orders()) {
      out.printf(
          "%s  %-7s  %s  %s%n",
          TIME.format(order.issued().atZone(zone)),
          order.kind().wireName(),
          order.segment(),
          order.reason());
      transcript
          .evidence(order)
          .ifPresent(evidence -> out.println("    " + Explanation.of(evidence, Locale.ENGLISH)));
    }
    for (Alert alert : transcript.alerts()) {
      out.printf(
          "%nAlert opened %s, %s%s%s%n",
          TIME.format(alert.opened().atZone(zone)),
          alert.state().wireName(),
          describe(alert.estimate()),
          alert.heldMagnitude() == null
              ? ""
              : String.format(Locale.ROOT, "; its holds rest on M%.1f", alert.heldMagnitude()));
      alert
          .trains()
          .forEach(
              train ->
                  out.printf(
                      Locale.ROOT,
                      "  train %s in %s: %.0f km/h, %.1f s until S, then %.0f km/h%n",
                      train.name(),
                      train.segment(),
                      train.speedKmH(),
                      train.secondsToS(),
                      train.speedAtSKmH()));
      Set<String> told = new HashSet<>();
      transcript.holds().stream()
          .filter(hold -> hold.stands() && alert.id().equals(hold.alert()))
          .filter(hold -> told.add(hold.segment()))
          .forEach(
              hold -> out.println("  still stopped: " + hold.segment() + ". " + whyItStands(hold)));
    }
    if (transcript.orders().isEmpty()) {
      out.println("No orders.");
    }
  }

  private static String describe(@Nullable SourceEstimate source) {
    return source == null
        ? ""
        : String.format(
            Locale.ROOT,
            ": M%.1f at %.2f, %.2f (± %.0f km), stations: %d",
            source.magnitude(),
            source.epicentre().latitude(),
            source.epicentre().longitude(),
            source.uncertaintyKm(),
            source.stations());
  }

  /** Weak shaking is the rule that releases most stops, so its finding says the most. */
  private static String whyItStands(Hold hold) {
    return Explanation.of(
        hold.reviews().stream()
            .filter(review -> review.rule() == ReleaseReason.WEAK_SHAKING)
            .map(Review::evidence)
            .findFirst()
            .orElse(hold.evidence()),
        Locale.ENGLISH);
  }
}
