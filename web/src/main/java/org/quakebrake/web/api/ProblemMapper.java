package org.quakebrake.web.api;

import jakarta.validation.ConstraintViolationException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Provider;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.ejb.comparison.TrialRefusedException;
import org.quakebrake.ejb.drill.DrillRefusedException;
import org.quakebrake.ejb.storage.DatabaseHealth;

/** Turns every failure into problem details, with no stack trace in them. */
@Provider
public class ProblemMapper implements ExceptionMapper<Exception> {
  private static final Logger LOG = Logger.getLogger(ProblemMapper.class.getName());

  @Override
  public Response toResponse(Exception failure) {
    // The containers wrap what a bean throws.
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof Problem problem) {
        return problem.response().build();
      }
      if (cause instanceof DrillRefusedException refused) {
        return Problem.conflict(refused.phrase().toString()).response().build();
      }
      if (cause instanceof TrialRefusedException refused) {
        return Problem.unavailable(refused.phrase().toString()).response().build();
      }
      if (cause instanceof ConstraintViolationException broken) {
        return new Problem(400, String.valueOf(broken.getMessage())).response().build();
      }
      if (cause instanceof BadInputException bad) {
        return new Problem(400, String.valueOf(bad.getMessage())).response().build();
      }
    }
    if (failure instanceof WebApplicationException refused) {
      Response original = refused.getResponse();
      Response.ResponseBuilder response =
          new Problem(original.getStatus(), explain(refused)).response();
      for (String name : List.of("Allow", "WWW-Authenticate")) {
        response.header(name, original.getHeaderString(name));
      }
      return response.build();
    }
    Optional<SQLException> error = DatabaseHealth.errorBehind(failure);
    if (error.isPresent()) {
      Problem problem =
          DatabaseHealth.refusesAValue(error.get())
              ? new Problem(
                  400,
                  "The request holds a value that the database cannot take, such as a NUL character.")
              : Problem.unavailable("The database is not available.");
      return problem.response().build();
    }
    LOG.log(Level.SEVERE, "A request failed", failure);
    return new Problem(500, "The request failed; the server's log has the cause.")
        .response()
        .build();
  }

  private static String explain(WebApplicationException refused) {
    return switch (refused.getResponse().getStatus()) {
      case 403 -> "Your role does not allow this.";
      case 404 -> "There is no such route; /api/v1/openapi.json lists them.";
      case 405 -> "This route does not take that method.";
      default -> String.valueOf(refused.getMessage());
    };
  }
}
