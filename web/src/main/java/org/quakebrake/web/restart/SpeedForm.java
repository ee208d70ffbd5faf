package org.quakebrake.web.restart;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.control.SpeedChange;
import org.quakebrake.core.control.SpeedRestriction;
import org.quakebrake.core.engine.Action;
import org.quakebrake.ejb.control.Dispatching;
import org.quakebrake.ejb.control.Situations;
import org.quakebrake.formats.input.PostNotation;
import org.quakebrake.web.page.Format;
import org.quakebrake.web.page.Names;
import org.quakebrake.web.page.TypedNumber;
import org.quakebrake.web.page.Viewer;

/** The restart board's releases, approvals and speed limits. */
@Named
@RequestScoped
public class SpeedForm {
  @Inject BoardAnswer answer;
  @Inject Dispatching dispatching;
  @Inject Situations situations;
  @Inject Viewer viewer;
  @Inject Format format;
  @Inject Names names;

  public void release() {
    answer.onChosen(
        chosen ->
            resume(
                chosen,
                switch (answer.typed("speed")) {
                  case "full" -> SpeedChange.fullSpeed();
                  case "limit" -> SpeedChange.limit(limitKmH());
                  default -> SpeedChange.byTable();
                }));
  }

  /** Each segment goes one step above the limit that was seen, so two presses make one step. */
  public void raise() {
    answer.onChosen(
        chosen ->
            chosen.stream()
                .collect(Collectors.groupingBy(segment -> stepUp(segment, null)))
                .forEach((speed, alike) -> resume(alike, speed)));
  }

  public void raiseOne() {
    answer.onChosen(
        chosen ->
            chosen.forEach(
                segment -> resume(List.of(segment), stepUp(segment, segment.subject()))));
  }

  public void approve() {
    answer.onChosen(
        chosen ->
            chosen.forEach(
                segment ->
                    note(
                        segment.id(),
                        dispatching.approve(segment.id(), segment.subject(), viewer.getName()))));
  }

  public void restrict() {
    answer.attempt(
        () -> {
          String segment = answer.required("segment", "outcome.UNKNOWN_SEGMENT");
          note(
              segment,
              dispatching.restrict(
                  segment,
                  post("from"),
                  post("to"),
                  limitKmH(),
                  viewer.getName(),
                  answer.typed("note")));
        });
  }

  private SpeedChange stepUp(Ticked segment, @Nullable String restriction) {
    // Where no limit was seen, the lowest that there is raises nothing.
    int unchanged = Math.max(segment.limitKmH(), SpeedRestriction.LOWEST_KM_H);
    return situations
        .of(segment.id())
        .filter(state -> segment.limitKmH() > 0)
        .map(
            state ->
                SpeedChange.raise(
                    restriction, state.restart().stepAbove(segment.limitKmH()).orElse(null)))
        .orElse(SpeedChange.raise(restriction, unchanged));
  }

  private void resume(List<Ticked> chosen, SpeedChange speed) {
    List<Action.Outcome> outcomes =
        dispatching.resume(
            chosen.stream()
                .map(segment -> new Dispatching.Seen(segment.id(), segment.version()))
                .toList(),
            viewer.getName(),
            answer.required("note", "outcome.NOTE_MISSING"),
            speed);
    for (int index = 0; index < chosen.size(); index++) {
      note(chosen.get(index).id(), outcomes.get(index));
    }
  }

  private void note(String segment, Action.Outcome outcome) {
    answer.note(segment, names.segment(segment), outcome);
  }

  private int limitKmH() {
    return TypedNumber.parse(
            TypedNumber.halfWidth(answer.typed("limit")).replaceFirst("(?i)km/h$", ""))
        .filter(
            kmH ->
                kmH == Math.rint(kmH)
                    && kmH >= SpeedRestriction.LOWEST_KM_H
                    && kmH <= SpeedRestriction.HIGHEST_KM_H)
        .map(Double::intValue)
        .orElseThrow(
            () ->
                new BoardAnswer.Unusable(
                    format.text(
                        "speed.notALimit",
                        SpeedRestriction.LOWEST_KM_H,
                        SpeedRestriction.HIGHEST_KM_H)));
  }

  /** Missing where the field is empty. */
  private @Nullable Double post(String field) {
    String typed = answer.typed(field);
    return typed.isEmpty()
        ? null
        : PostNotation.typed(typed)
            .orElseThrow(() -> new BoardAnswer.Unusable(format.text("speed.notAPost", typed)));
  }
}
