package org.quakebrake.cli.demo;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.quakebrake.cli.client.ApiClient;
import org.quakebrake.cli.terminal.CommandFailure;
import org.quakebrake.core.asset.StructureKind;
import org.quakebrake.core.control.StopReason;
import org.quakebrake.core.input.BadInputException;

/**
 * A made-up dispatcher and crews, who take each stopped segment to full speed through the API, as
 * its next step says. They leave alone any segment on which the viewer has done something.
 */
final class DemoStaff implements AutoCloseable {
  /** In every note of theirs, which is how they tell their own work from the viewer's. */
  private static final String MADE_UP = "(made up)";

  /** Before each new step, so that the viewer can follow it, or get there first. */
  private static final Duration THOUGHT = Duration.ofSeconds(12);

  private static final Duration LOOK = Duration.ofSeconds(2);
  private static final Duration INSPECTION = Duration.ofSeconds(4);
  private static final Duration REPAIR = Duration.ofSeconds(15);

  /** The example table's limits above the lowest. */
  private static final List<Integer> STEPS_KM_H = List.of(70, 160);

  /** A segment's next step, and when they take it. */
  private record Turn(String step, Instant at) {}

  private final ApiClient api;
  private final Narrator narrator;
  private final Clock clock;
  private final BooleanSupplier standingBack;
  private final Map<String, Turn> turns = new HashMap<>();
  private final Set<String> leftToTheViewer = new HashSet<>();
  private final Set<String> assigned = new HashSet<>();
  private final Map<String, Long> announced = new HashMap<>();
  private final ExecutorService shift = Executors.newSingleThreadExecutor();
  private boolean damageFound;
  private String refusal = "";

  /** A segment that stands while they are {@code standingBack} is the viewer's until it runs. */
  DemoStaff(ApiClient api, Narrator narrator, Clock clock, BooleanSupplier standingBack) {
    this.api = api;
    this.narrator = narrator;
    this.clock = clock;
    this.standingBack = standingBack;
  }

  void start() {
    shift.execute(this::work);
  }

  @Override
  public void close() {
    shift.shutdownNow();
  }

  /** What the server refuses, as it does after an aftershock, is told once and tried again. */
  private void work() {
    try {
      while (!shift.isShutdown()) {
        Thread.sleep(LOOK.toMillis());
        try {
          look();
        } catch (CommandFailure | BadInputException e) {
          if (!refusal.equals(e.getMessage()) && !shift.isShutdown()) {
            refusal = String.valueOf(e.getMessage());
            say("refused", refusal);
          }
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void look() {
    Map<String, List<DemoTask>> tasks = new HashMap<>();
    for (JsonNode json : api.get("/api/v1/inspections?current=true&limit=1000")) {
      DemoTask task = new DemoTask(json);
      tasks.computeIfAbsent(task.segment(), segment -> new ArrayList<>()).add(task);
    }
    if (tasks.isEmpty() && !announced.isEmpty()) {
      announced.clear();
      assigned.clear();
      damageFound = false;
      say(
          "note",
          "Every task is done, and no speed limit is left. The alert's page has the whole story.");
    }
    for (JsonNode segment : api.get("/api/v1/segments")) {
      String id = segment.path("id").asText();
      List<DemoTask> own = tasks.getOrDefault(id, List.of());
      announce(segment, own);
      if (own.isEmpty() && segment.path("state").asText().equals("running")) {
        turns.remove(id);
        leftToTheViewer.remove(id);
      } else if (standingBack.getAsBoolean()) {
        leftToTheViewer.add(id);
      } else if (!isTheViewers(segment, own) && isTheirTurn(segment)) {
        Duration pause = act(segment, own);
        turns.put(id, new Turn(segment.path("next_step").asText(), clock.instant().plus(pause)));
      }
    }
  }

  private void announce(JsonNode segment, List<DemoTask> tasks) {
    Map<String, Double> kmByMethod = new TreeMap<>();
    int again = 0;
    int added = 0;
    for (DemoTask task : tasks) {
      Long before = announced.put(task.id(), task.version());
      if (before == null) {
        added++;
        kmByMethod.merge(task.method(), task.lengthKm(), Double::sum);
      } else if (before != task.version() && task.is("due") && !task.reporters().isEmpty()) {
        again++;
      }
    }
    if (again > 0) {
      say(
          "tasks",
          name(segment) + ": shaken again, so " + again + " that had passed must be done anew.");
    }
    if (added > 0) {
      String lengths =
          kmByMethod.entrySet().stream()
              .map(sum -> String.format(Locale.ROOT, "%.1f km of %s", sum.getValue(), sum.getKey()))
              .collect(Collectors.joining(", "));
      say("tasks", name(segment) + ": " + added + " new, for " + lengths + ".");
    }
  }

  private boolean isTheViewers(JsonNode segment, List<DemoTask> tasks) {
    boolean touched =
        segment.path("holds").findValuesAsText("stop_reason").contains(StopReason.DISPATCHER.name())
            || !segment.path("restrictions").findValuesAsText("note").stream()
                .allMatch(DemoStaff::isTheirs)
            || tasks.stream()
                .anyMatch(
                    task ->
                        (task.is("assigned") && !assigned.contains(task.id()))
                            || !task.reporters().stream().allMatch(DemoStaff::isTheirs));
    String id = segment.path("id").asText();
    if (touched && leftToTheViewer.add(id)) {
      say("note", name(segment) + " is yours from here. The made-up staff leave it to you.");
    }
    return leftToTheViewer.contains(id);
  }

  private boolean isTheirTurn(JsonNode segment) {
    String step = segment.path("next_step").asText();
    Turn turn =
        turns.merge(
            segment.path("id").asText(),
            new Turn(step, clock.instant().plus(THOUGHT)),
            (known, fresh) -> known.step().equals(step) ? known : fresh);
    return !clock.instant().isBefore(turn.at());
  }

  /** Takes the next step, and gives the pause before the one after it. */
  private Duration act(JsonNode segment, List<DemoTask> tasks) {
    switch (segment.path("next_step").asText()) {
      case "inspect", "repair" -> {
        return inspect(segment, tasks);
      }
      case "release" -> release(segment);
      case "record_inspection" ->
          order(segment, "release", Map.of("inspection", "Nothing found " + MADE_UP));
      case "raise" -> raise(segment);
      default -> {
        return Duration.ZERO;
      }
    }
    return THOUGHT;
  }

  private Duration inspect(JsonNode segment, List<DemoTask> tasks) {
    List<DemoTask> due = tasks.stream().filter(task -> task.is("due")).toList();
    for (DemoTask task : due) {
      assigned.add(task.id());
      api.post(path(task, "assign"), Map.of("team", task.team().id()));
    }
    if (!due.isEmpty()) {
      say(
          "assigned",
          name(segment) + ": " + due.size() + " to the " + due.get(0).team().name() + ".");
      return INSPECTION;
    }
    Optional<DemoTask> next = tasks.stream().filter(task -> task.is("assigned")).findFirst();
    if (next.isEmpty()) {
      tasks.stream()
          .filter(task -> task.is("failed"))
          .forEach(task -> report(task, true, "The stones are cleared."));
    } else if (!damageFound && next.get().isOn(StructureKind.SLOPE)) {
      report(next.get(), false, "Stones have fallen on the track.");
      damageFound = true;
    } else {
      report(next.get(), true, "Nothing found.");
    }
    return tasks.stream().anyMatch(task -> task.is("failed"))
            && tasks.stream().filter(task -> task.is("assigned")).count() == 1
        ? REPAIR
        : INSPECTION;
  }

  private void report(DemoTask task, boolean passed, String note) {
    String team = task.team().name();
    api.post(
        path(task, "result"),
        Map.of(
            "passed",
            passed,
            "note",
            note,
            "name",
            team + " " + MADE_UP,
            "version",
            task.version()));
    say(passed ? "passed" : "failed", team + ", " + task.description() + ". " + note);
  }

  private void release(JsonNode segment) {
    JsonNode result =
        api.post(
                "/api/v1/releases",
                Map.of(
                    "segments",
                    List.of(Map.of("id", segment.path("id"), "version", segment.path("version"))),
                    "by_table",
                    true,
                    "note",
                    "Inspected " + MADE_UP))
            .path(0);
    if (result.path("released").asBoolean()) {
      lowestLimit(api.get(path(segment)))
          .ifPresent(
              limit ->
                  say(
                      "limit",
                      name(segment)
                          + ": trains run again at the table's limits, the lowest "
                          + limit
                          + " km/h."));
    }
  }

  private void raise(JsonNode segment) {
    int lowest = lowestLimit(segment).orElse(Integer.MAX_VALUE);
    Optional<Integer> next = STEPS_KM_H.stream().filter(step -> step > lowest).findFirst();
    order(
        segment,
        "raise",
        next.map(limit -> Map.<String, Object>of("limit_km_h", limit)).orElse(Map.of()));
    say(
        "limit",
        name(segment) + ": raised to " + next.map(limit -> limit + " km/h.").orElse("full speed."));
  }

  private void order(JsonNode segment, String verb, Map<String, Object> details) {
    Map<String, Object> body = new HashMap<>(details);
    body.put("version", segment.path("version"));
    body.put("note", "All is well " + MADE_UP);
    api.post(path(segment) + "/" + verb, body);
  }

  private void say(String label, String text) {
    narrator.say(clock.instant(), label, text);
  }

  private static Optional<Integer> lowestLimit(JsonNode segment) {
    return segment.path("restrictions").findValues("limit_km_h").stream()
        .map(JsonNode::asInt)
        .min(Integer::compare);
  }

  private static boolean isTheirs(String text) {
    return text.endsWith(MADE_UP);
  }

  private static String name(JsonNode segment) {
    return segment.path("name").asText();
  }

  private static String path(JsonNode segment) {
    return "/api/v1/segments/" + ApiClient.encode(segment.path("id").asText());
  }

  private static String path(DemoTask task, String verb) {
    return "/api/v1/inspections/" + ApiClient.encode(task.id()) + "/" + verb;
  }
}
