package org.quakebrake.web.api;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.quakebrake.ejb.monitoring.Blindness;
import org.quakebrake.ejb.monitoring.Liveness;
import org.quakebrake.ejb.monitoring.Readiness;
import org.quakebrake.formats.input.Json;

/** The two health routes, which need no login and so name no segment or station. */
@WebServlet({HealthServlet.LIVE, HealthServlet.READY})
public class HealthServlet extends HttpServlet {
  static final String LIVE = "/health/live";
  static final String READY = "/health/ready";

  @Inject private Liveness liveness;
  @Inject private Readiness readiness;
  @Inject private Blindness blindness;

  @Override
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    boolean live = request.getServletPath().equals(LIVE);
    boolean up = live ? liveness.live() : readiness.ready();
    Map<String, Object> body = new LinkedHashMap<>();
    body.put("status", up ? "up" : "down");
    if (!live) {
      int unprotected = blindness.unprotected().size();
      body.put("protected", up && unprotected == 0 && blindness.missing().isEmpty());
      body.put("unprotected_segments", unprotected);
      body.put("clock_trusted", blindness.clockTrouble().isEmpty());
    }
    response.setStatus(up ? HttpServletResponse.SC_OK : HttpServletResponse.SC_SERVICE_UNAVAILABLE);
    response.setContentType(MediaType.APPLICATION_JSON);
    response.setHeader("Cache-Control", "no-store");
    response.getOutputStream().write(Json.MAPPER.writeValueAsBytes(body));
  }
}
