package org.quakebrake.web.live;

import jakarta.faces.application.FacesMessage;
import jakarta.faces.context.FacesContext;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.primefaces.PrimeFaces;
import org.quakebrake.core.control.Hold;
import org.quakebrake.core.engine.Action;
import org.quakebrake.ejb.control.Dispatching;
import org.quakebrake.ejb.control.Situations;
import org.quakebrake.web.page.Format;
import org.quakebrake.web.page.Viewer;

/** The dialog in which a dispatcher reads about one segment, and stops or releases it. */
@Named
@ViewScoped
public class OrderForm implements Serializable {
  @Inject Situations situations;
  @Inject Dispatching dispatching;
  @Inject HeldTrains heldTrains;
  @Inject Viewer viewer;
  @Inject Format format;

  private @Nullable String segment;
  private String note = "";
  private String inspection = "";

  /** The segment as the dialog shows it. A release covers these holds, and no later one. */
  private transient @Nullable LiveSegment seen;

  /** Opens the dialog on the segment that the request names, or on none. */
  public void open() {
    segment =
        FacesContext.getCurrentInstance()
            .getExternalContext()
            .getRequestParameterMap()
            .get("segment");
    note = "";
    inspection = "";
    look();
  }

  public void look() {
    seen =
        Optional.ofNullable(segment)
            .flatMap(situations::of)
            .filter(state -> state.stopped() || state.inspectionOwed())
            .map(
                state ->
                    new LiveSegment(
                        state,
                        heldTrains
                            .of(situations.current())
                            .getOrDefault(state.segment(), List.of())))
            .orElse(null);
  }

  public void stop() {
    act(id -> dispatching.stop(id, viewer.getName(), note));
  }

  public void release() {
    List<String> holds =
        seen == null ? List.of() : seen.state().holds().stream().map(Hold::id).toList();
    act(
        id ->
            dispatching.release(
                id, viewer.getName(), note, holds, inspection.isBlank() ? null : inspection, null));
  }

  private void act(Function<String, Action.Outcome> action) {
    if (!viewer.isDispatcher()) {
      refuse(format.text("order.notAllowed"));
      return;
    }
    Action.Outcome outcome =
        segment == null || segment.isEmpty()
            ? Action.Outcome.UNKNOWN_SEGMENT
            : action.apply(segment);
    if (outcome == Action.Outcome.DONE) {
      PrimeFaces.current().ajax().addCallbackParam("done", true);
    } else {
      refuse(format.name("outcome", outcome));
      // The dialog takes in new holds only together with a message that tells of them.
      if (outcome != Action.Outcome.NOTE_MISSING && outcome != Action.Outcome.NOT_READY) {
        look();
      }
    }
  }

  private static void refuse(String why) {
    FacesContext.getCurrentInstance()
        .addMessage(null, new FacesMessage(FacesMessage.SEVERITY_ERROR, why, null));
  }

  /** Missing if the segment simply runs. */
  public @Nullable LiveSegment getSeen() {
    return seen;
  }

  public int getMaxLength() {
    return Dispatching.MAX_NOTE_LENGTH;
  }

  public @Nullable String getSegment() {
    return segment;
  }

  public void setSegment(@Nullable String segment) {
    this.segment = segment;
  }

  public String getNote() {
    return note;
  }

  public void setNote(@Nullable String note) {
    this.note = Objects.requireNonNullElse(note, "");
  }

  public String getInspection() {
    return inspection;
  }

  public void setInspection(@Nullable String inspection) {
    this.inspection = Objects.requireNonNullElse(inspection, "");
  }
}
