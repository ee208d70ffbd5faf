package org.quakebrake.web.admin;

import jakarta.ejb.EJBAccessException;
import jakarta.enterprise.context.RequestScoped;
import jakarta.faces.application.FacesMessage;
import jakarta.faces.context.FacesContext;
import jakarta.inject.Inject;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.ConstraintViolationException;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.ejb.account.AccountException;
import org.quakebrake.ejb.account.User;
import org.quakebrake.ejb.drill.DrillRefusedException;
import org.quakebrake.ejb.edit.PlausibilityValidator;
import org.quakebrake.ejb.edit.StaleEditException;
import org.quakebrake.ejb.storage.DatabaseHealth;

/** Carries out what a button asks for, and tells the viewer how it went. */
@RequestScoped
class Outcomes {
  private static final Logger LOG = Logger.getLogger(Outcomes.class.getName());

  @Inject private Texts texts;

  /** Runs the action, and on success shows the text named {@code doneKey}. */
  boolean attempt(Runnable action, String doneKey, Object... arguments) {
    boolean done = attempt(action);
    if (done) {
      tell(doneKey, arguments);
    }
    return done;
  }

  /** Runs the action. A failure is shown, and keeps the open dialog open. */
  boolean attempt(Runnable action) {
    try {
      action.run();
      return true;
    } catch (RuntimeException failure) {
      show(FacesMessage.SEVERITY_ERROR, explain(failure));
      FacesContext.getCurrentInstance().validationFailed();
      return false;
    }
  }

  void tell(String key, Object... arguments) {
    show(FacesMessage.SEVERITY_INFO, texts.text(key, arguments));
  }

  void tell(Phrase sentence) {
    show(FacesMessage.SEVERITY_INFO, texts.phrase(sentence));
  }

  private String explain(RuntimeException failure) {
    // The container wraps what a bean throws.
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof Refusal) {
        return String.valueOf(cause.getMessage());
      }
      if (cause instanceof BadInputException bad) {
        return texts.text("refused.input", texts.phrase(bad.phrase()));
      }
      if (cause instanceof DrillRefusedException refused) {
        return texts.phrase(refused.phrase());
      }
      if (cause instanceof StaleEditException stale) {
        return texts.text("refused.stale", texts.phrase(stale.phrase()));
      }
      if (cause instanceof ConstraintViolationException broken) {
        ConstraintViolation<?> first = broken.getConstraintViolations().iterator().next();
        return texts.text(
            "refused.input",
            PlausibilityValidator.problemWith(first.getInvalidValue())
                .map(texts::phrase)
                .orElse(first.getMessage()));
      }
      if (cause instanceof AccountException refused) {
        return texts.text("refused." + refused.reason().wireName(), User.MIN_PASSWORD_LENGTH);
      }
      if (cause instanceof EJBAccessException) {
        return texts.text("refused.role");
      }
    }
    LOG.log(Level.WARNING, "An administrator's action failed", failure);
    return texts.text(
        DatabaseHealth.errorBehind(failure).isPresent() ? "refused.database" : "refused.failure");
  }

  private static void show(FacesMessage.Severity severity, String text) {
    FacesContext.getCurrentInstance().addMessage(null, new FacesMessage(severity, text, ""));
  }
}
