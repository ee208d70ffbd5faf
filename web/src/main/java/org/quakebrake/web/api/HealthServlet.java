package org.quakebrake.web.api;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.util.Map;
import org.quakebrake.ejb.monitoring.Readiness;
import org.quakebrake.formats.input.Json;

/** The two health routes, which need no login and so say no more than up or down. */
@WebServlet({HealthServlet.LIVE, HealthServlet.READY})
public class HealthServlet extends HttpServlet {
  static final String LIVE = "/health/live";
  static final String READY = "/health/ready";

  @Inject private Readiness readiness;

  @Override
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    boolean up = request.getServletPath().equals(LIVE) || readiness.ready();
    response.setStatus(up ? HttpServletResponse.SC_OK : HttpServletResponse.SC_SERVICE_UNAVAILABLE);
    response.setContentType(MediaType.APPLICATION_JSON);
    response.setHeader("Cache-Control", "no-store");
    response
        .getOutputStream()
        .write(Json.MAPPER.writeValueAsBytes(Map.of("status", up ? "up" : "down")));
  }
}
