package org.quakebrake.web.admin;

import jakarta.faces.context.FacesContext;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.primefaces.PrimeFaces;
import org.quakebrake.core.change.ProtectionChange;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.ejb.edit.Editor;
import org.quakebrake.ejb.edit.StaleEditException;
import org.quakebrake.ejb.edit.UnconfirmedChangeException;
import org.quakebrake.web.page.Viewer;

/**
 * Carries out a change to the railway, and first asks where it weakens protection. An answer holds
 * for the weakenings that were shown: if there are others by then, it asks again.
 */
@Named
@ViewScoped
public class Confirmation implements Serializable {
  /**
   * A change that waits for its answer.
   *
   * @param redrawn the parts of the page that its own button updates
   */
  private record Waiting(
      Consumer<Editor> change, Runnable whenStale, String question, List<String> redrawn) {}

  @Inject private Outcomes outcomes;
  @Inject private Viewer viewer;

  private transient @Nullable Waiting waiting;
  private transient ProtectionChange effect = ProtectionChange.NONE;

  /** Makes the change, unless it weakens protection or the button only asks what it would do. */
  void submit(Consumer<Editor> change, Runnable whenStale) {
    boolean preview =
        FacesContext.getCurrentInstance()
            .getExternalContext()
            .getRequestParameterMap()
            .containsKey("preview");
    run(start(change, whenStale, ""), found -> !preview && !found.weakens());
  }

  /** Makes a change whose weakenings the page has shown already. */
  void submitShown(Consumer<Editor> change, List<Phrase> shown) {
    run(start(change, () -> {}, ""), found -> shown.containsAll(found.weakenings()));
  }

  /** Shows what the change does and asks, whether or not it weakens anything. */
  void ask(String question, Consumer<Editor> change, Runnable whenStale) {
    run(start(change, whenStale, question), found -> false);
  }

  public void accept() {
    Waiting answered = waiting;
    List<Phrase> shown = effect.weakenings();
    if (answered != null) {
      FacesContext.getCurrentInstance()
          .getPartialViewContext()
          .getRenderIds()
          .addAll(answered.redrawn());
      run(answered, found -> shown.containsAll(found.weakenings()));
    }
    if (waiting == null) {
      PrimeFaces.current().executeScript("PF('effects').hide()");
    }
  }

  /** Frees the change, which may hold a large file. */
  public void cancel() {
    waiting = null;
  }

  public String getQuestion() {
    return waiting == null ? "" : waiting.question();
  }

  public ProtectionChange getEffect() {
    return effect;
  }

  private static Waiting start(Consumer<Editor> change, Runnable whenStale, String question) {
    return new Waiting(
        change,
        whenStale,
        question,
        List.copyOf(FacesContext.getCurrentInstance().getPartialViewContext().getRenderIds()));
  }

  private void run(Waiting next, Predicate<ProtectionChange> accepts) {
    waiting = null;
    effect = ProtectionChange.NONE;
    Editor editor =
        new Editor(
            viewer.getName(),
            found -> {
              effect = found;
              return accepts.test(found);
            });
    outcomes.attempt(
        () -> {
          try {
            next.change().accept(editor);
            effect.others().forEach(outcomes::tell);
          } catch (UnconfirmedChangeException e) {
            waiting = next;
            FacesContext.getCurrentInstance().validationFailed();
            PrimeFaces.current().ajax().update(":effects");
            PrimeFaces.current().executeScript("PF('effects').show()");
          } catch (StaleEditException e) {
            next.whenStale().run();
            throw e;
          }
        });
  }
}
