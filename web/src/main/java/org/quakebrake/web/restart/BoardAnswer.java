package org.quakebrake.web.restart;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.primefaces.PrimeFaces;
import org.quakebrake.core.engine.Action;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.formats.input.Json;
import org.quakebrake.web.page.Format;
import org.quakebrake.web.page.Viewer;

/** What a form of the restart board brought, and what came of it for each thing chosen. */
@Named
@RequestScoped
public class BoardAnswer {
  /** One sentence of the answer; {@code level} is its style. */
  public record Told(String level, String text) {}

  /** What was typed cannot be used. */
  static final class Unusable extends RuntimeException {
    Unusable(String words) {
      super(words, null, false, false);
    }
  }

  @Inject Viewer viewer;
  @Inject Format format;

  private final Map<String, String> typed = new HashMap<>(Map.of("speed", "table"));
  private final Map<Action.Outcome, List<String>> names = new LinkedHashMap<>();
  private final List<String> settled = new ArrayList<>();
  private final List<Told> lines = new ArrayList<>();

  /** The form's fields, by name. */
  public Map<String, String> getTyped() {
    return typed;
  }

  public List<Told> getLines() {
    return lines;
  }

  /** A browser counts a line's end as one character, and sends two. */
  String typed(String field) {
    return Objects.requireNonNullElse(typed.get(field), "").replace("\r\n", "\n").strip();
  }

  /** A field that must not be empty, with the key of the words that say so. */
  String required(String field, String missing) {
    if (typed(field).isEmpty()) {
      throw new Unusable(format.text(missing));
    }
    return typed(field);
  }

  /** Runs a dispatcher's action on what is ticked. */
  void onChosen(Consumer<List<Ticked>> action) {
    attempt(
        () -> {
          List<Ticked> chosen = Ticked.read(required("chosen", "restart.chooseFirst"));
          if (chosen.isEmpty()) {
            throw new Unusable(format.text("restart.chooseFirst"));
          }
          action.accept(chosen);
        });
  }

  /** Runs a dispatcher's action, and tells the page what it may forget. */
  void attempt(Runnable action) {
    try {
      if (!viewer.isDispatcher()) {
        throw new Unusable(format.text("restart.notAllowed"));
      }
      action.run();
    } catch (Unusable refused) {
      lines.add(new Told("stop", String.valueOf(refused.getMessage())));
    } catch (BadInputException refused) {
      lines.add(new Told("stop", refused.phrase().in(viewer.getLocale())));
    }
    names.forEach(
        (outcome, which) ->
            lines.add(
                outcome == Action.Outcome.DONE
                    ? new Told("", format.text("restart.done", format.some(which)))
                    : new Told(
                        outcome == Action.Outcome.AWAITS_APPROVAL ? "warn" : "stop",
                        format.text("restart.refused", format.some(which), words(outcome)))));
    PrimeFaces.Ajax answer = PrimeFaces.current().ajax();
    answer.addCallbackParam("settled", Json.write(settled));
    answer.addCallbackParam("done", lines.stream().noneMatch(line -> line.level().equals("stop")));
  }

  /** Nothing that is typed on the board passes a task, as Live's record of an inspection does. */
  private String words(Action.Outcome outcome) {
    return outcome == Action.Outcome.INSPECTION_MISSING
        ? format.text("restart.stillOpen")
        : format.name("outcome", outcome);
  }

  void note(String id, String name, Action.Outcome outcome) {
    names.computeIfAbsent(outcome, first -> new ArrayList<>()).add(name);
    if (outcome == Action.Outcome.DONE || outcome == Action.Outcome.AWAITS_APPROVAL) {
      settled.add(id);
    }
  }
}
