package org.quakebrake.cli.drill;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quakebrake.analysis.drill.Debrief;
import org.quakebrake.analysis.drill.Drill;
import org.quakebrake.analysis.drill.DrillPlan;
import org.quakebrake.cli.client.ApiClient;
import org.quakebrake.cli.client.Connection;
import org.quakebrake.cli.terminal.Progress;
import org.quakebrake.cli.terminal.SettingsOptions;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.formats.input.Json;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Starts, ends, resets and debriefs an exercise server's drills. The server itself plays them. */
@Command(
    name = "drill",
    description = {
      "Plays a made-up or a stored earthquake to an exercise server's own stations, starting now.",
      "It waits until all has been played. The drill stays on, for the dispatchers to work through, until --end or --reset."
    },
    footer = {
      "",
      "Example:",
      "  quakebrake drill --scenario 7.3,37.7,141.6,55 --at 08:15 --fault aftershock --home DIR",
      "  quakebrake drill --end --home DIR",
      "  quakebrake drill --reset --home DIR"
    })
public final class DrillCommand implements Callable<Integer> {
  private static final String ROUTE = "/api/v1/drills";
  private static final Duration LOOK = Duration.ofSeconds(1);
  private static final List<String> TASKS =
      List.of("--scenario", "--alert", "--end", "--reset", "--debrief", "--list");
  private static final List<String> PLAN =
      List.of("--seed", "--at", "--delay", "--fault", "--own-train-control", "--detach");

  @Spec private CommandSpec spec;
  @Mixin private SettingsOptions settings;

  @Option(names = "--home", required = true, paramLabel = "DIR", description = "The server's home.")
  private Path home;

  @Option(
      names = "--scenario",
      paramLabel = "M,LAT,LON,DEPTH",
      description = "Starts a drill with this magnitude, epicentre, and depth in km.")
  private @Nullable String scenario;

  @Option(
      names = "--alert",
      paramLabel = "ID",
      description = "Starts a drill with the stored waveforms of this alert.")
  private @Nullable String alert;

  @Option(names = "--seed", paramLabel = "N", description = "Chooses the scenario's scatter.")
  private @Nullable Long seed;

  @Option(
      names = "--at",
      paramLabel = "TIME",
      description =
          "Runs the trains of this time, such as 08:15 or 2026-03-10T08:15, in the railway's zone.")
  private @Nullable String at;

  @Option(
      names = "--delay",
      paramLabel = "SECONDS",
      description = "Lets this much quiet pass before the earthquake.")
  private int delayS;

  @Option(
      names = "--fault",
      paramLabel = "KIND[:STATION][@SECONDS]",
      description =
          "silent, clipping, flat_channel, wrong_clock, false_alarm, knock, aftershock[:M] or no_acknowledgement, so long after the origin. May be repeated.")
  private List<String> faults = new ArrayList<>();

  @Option(
      names = "--own-train-control",
      description = "Leaves the acknowledgements to your train-control client.")
  private boolean ownTrainControl;

  @Option(names = "--detach", description = "Returns as soon as the drill has started.")
  private boolean detach;

  @Option(names = "--end", description = "Ends the drill, and prints its debrief.")
  private boolean end;

  @Option(
      names = "--reset",
      description = "Ends the drill and lets every segment run, with nothing left open.")
  private boolean reset;

  @Option(
      names = "--debrief",
      arity = "0..1",
      paramLabel = "ID",
      description = "Prints who did what and how soon, in the last drill or in this one.")
  private @Nullable String debrief;

  @Option(names = "--list", description = "Lists the drills, newest first.")
  private boolean list;

  @Option(names = "--json", description = "Prints JSON objects, one a line.")
  private boolean json;

  private final Clock clock;

  public DrillCommand(Clock clock) {
    this.clock = clock;
  }

  @Override
  public Integer call() throws InterruptedException {
    requireOneTask();
    settings.settings();
    DrillPlan plan = new DrillPlan(scenario, seed, alert, at, delayS, faults, ownTrainControl);
    if (scenario != null || alert != null) {
      plan.check();
    }
    ApiClient api = new ApiClient(Connection.read(home));
    DrillText text = new DrillText(spec.commandLine().getOut(), json);
    if (end) {
      text.debrief(debrief(api, api.post(ROUTE + "/end", Map.of()).path("id").asText()));
    } else if (reset) {
      text.reset(api.post(ROUTE + "/reset", Map.of()));
    } else if (list) {
      text.list(List.of(Json.MAPPER.convertValue(api.get(ROUTE), Drill[].class)));
    } else if (debrief != null) {
      text.debrief(debrief(api, debrief.isEmpty() ? newest(api).id() : debrief));
    } else {
      play(api, plan, text);
    }
    return 0;
  }

  /** Whether the server plays a drill, and so takes no other frames. */
  public static boolean isOn(ApiClient api) {
    HttpResponse<String> answer = api.send(api.request(ROUTE + "?limit=1"));
    // An older server has no such route.
    return answer.statusCode() == 200
        && Stream.of(Json.read(ROUTE, answer.body(), Drill[].class))
            .anyMatch(drill -> drill.ended() == null);
  }

  private void play(ApiClient api, DrillPlan plan, DrillText text) throws InterruptedException {
    JsonNode started = api.post(ROUTE, plan);
    Drill drill = Json.MAPPER.convertValue(started.path("drill"), Drill.class);
    PrintWriter err = spec.commandLine().getErr();
    started.path("notes").forEach(note -> err.println("quakebrake: " + note.asText()));
    text.started(drill);
    boolean on = true;
    if (!detach) {
      try (Progress progress = new Progress("Playing")) {
        while (on && clock.instant().isBefore(drill.played())) {
          progress.show(
              Seconds.between(drill.started(), clock.instant())
                  / Seconds.between(drill.started(), drill.played()));
          Thread.sleep(LOOK.toMillis());
          on = newest(api).equals(drill);
        }
      }
      text.debrief(debrief(api, drill.id()));
    }
    if (on) {
      err.println("The drill stays on until 'drill --end' or 'drill --reset'.");
    }
  }

  private Drill newest(ApiClient api) {
    JsonNode drills = api.get(ROUTE + "?limit=1");
    if (drills.isEmpty()) {
      throw new BadInputException(home.toString(), "this server has had no drill");
    }
    return Json.MAPPER.convertValue(drills.get(0), Drill.class);
  }

  private static Debrief debrief(ApiClient api, String id) {
    return Json.MAPPER.convertValue(
        api.get(ROUTE + "/" + ApiClient.encode(id) + "/debrief"), Debrief.class);
  }

  private void requireOneTask() {
    CommandLine command = spec.commandLine();
    Predicate<String> given = command.getParseResult()::hasMatchedOption;
    if (TASKS.stream().filter(given).count() != 1) {
      throw new ParameterException(command, "Give one of " + String.join(", ", TASKS));
    }
    Optional<String> idle = PLAN.stream().filter(given).findFirst();
    if (scenario == null && alert == null && idle.isPresent()) {
      throw new ParameterException(command, idle.get() + " needs --scenario or --alert");
    }
  }
}
