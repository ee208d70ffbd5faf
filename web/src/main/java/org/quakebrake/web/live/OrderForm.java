package org.quakebrake.web.live;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.primefaces.PrimeFaces;
import org.quakebrake.core.engine.Action;
import org.quakebrake.core.protection.Objection;
import org.quakebrake.ejb.control.Dispatching;
import org.quakebrake.web.page.Format;
import org.quakebrake.web.page.Viewer;

/**
 * A dispatcher's stop or release. Each request brings the segment, and the version and holds that
 * the dispatcher read, so nothing that the server has learnt since can stand in for them.
 */
@Named
@RequestScoped
public class OrderForm {
  @Inject Dispatching dispatching;
  @Inject Viewer viewer;
  @Inject Format format;

  private String segment = "";
  private @Nullable Long version;
  private String holds = "";
  private String overruled = "";
  private String note = "";
  private String inspection = "";

  /** What an inspection found is recorded with the stop. */
  public void stop() {
    answer(
        () -> {
          String both =
              inspection.isEmpty() ? note : note + "\n" + format.text("order.finding", inspection);
          if (both.length() <= Dispatching.MAX_NOTE_LENGTH) {
            return stopWith(both);
          }
          Action.Outcome first = stopWith(inspection);
          return first == Action.Outcome.DONE && !note.isEmpty() ? stopWith(note) : first;
        });
  }

  public void release() {
    answer(
        () ->
            version == null
                ? Action.Outcome.CROSSED_A_STOP
                : dispatching.releaseByTable(
                    segment, viewer.getName(), note, words(holds), finding(), version));
  }

  public void overrule() {
    answer(
        () ->
            version == null
                ? Action.Outcome.CROSSED_A_STOP
                : dispatching.overrule(
                    segment,
                    viewer.getName(),
                    note,
                    version,
                    words(overruled).stream().map(Objection.Kind::valueOf).toList(),
                    finding()));
  }

  private Action.Outcome stopWith(String text) {
    return dispatching.stop(segment, viewer.getName(), text);
  }

  private @Nullable String finding() {
    return inspection.isEmpty() ? null : inspection;
  }

  private void answer(Supplier<Action.Outcome> action) {
    PrimeFaces.Ajax answer = PrimeFaces.current().ajax();
    if (!viewer.isDispatcher()) {
      answer.addCallbackParam("refusal", format.text("order.notAllowed"));
      return;
    }
    Action.Outcome outcome = segment.isEmpty() ? Action.Outcome.UNKNOWN_SEGMENT : action.get();
    if (outcome == Action.Outcome.DONE || outcome == Action.Outcome.AWAITS_APPROVAL) {
      answer.addCallbackParam("done", true);
    } else {
      answer.addCallbackParam("refusal", format.name("outcome", outcome));
    }
  }

  private static List<String> words(String text) {
    return Stream.of(text.split(" ")).filter(word -> !word.isEmpty()).toList();
  }

  /** A browser counts a line's end as one character, and sends two. */
  private static String typed(@Nullable String text) {
    return Objects.requireNonNullElse(text, "").replace("\r\n", "\n").strip();
  }

  public int getMaxLength() {
    return Dispatching.MAX_NOTE_LENGTH;
  }

  public String getSegment() {
    return segment;
  }

  public void setSegment(@Nullable String segment) {
    this.segment = Objects.requireNonNullElse(segment, "");
  }

  public @Nullable Long getVersion() {
    return version;
  }

  public void setVersion(@Nullable Long version) {
    this.version = version;
  }

  public String getHolds() {
    return holds;
  }

  public void setHolds(@Nullable String holds) {
    this.holds = typed(holds);
  }

  public String getOverruled() {
    return overruled;
  }

  public void setOverruled(@Nullable String overruled) {
    this.overruled = typed(overruled);
  }

  public String getNote() {
    return note;
  }

  public void setNote(@Nullable String note) {
    this.note = typed(note);
  }

  public String getInspection() {
    return inspection;
  }

  public void setInspection(@Nullable String inspection) {
    this.inspection = typed(inspection);
  }
}
