package org.quakebrake.web.history;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.history.Hypocentre;
import org.quakebrake.ejb.railway.ReferenceData;

/**
 * The hypocentres for the map: latitude, longitude, depth and magnitude as four 32-bit floats each,
 * with NaN for a missing figure. A browser draws these with no parsing.
 */
@WebServlet("/data/hypocentres")
public class HypocentreServlet extends HttpServlet {
  @Inject ReferenceData reference;

  @Override
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    List<Hypocentre> matching;
    try {
      matching =
          HypocentreSelection.of(request::getParameter)
              .apply(reference.history().all(), reference.zone());
    } catch (NumberFormatException e) {
      response.sendError(HttpServletResponse.SC_BAD_REQUEST, "Each bound must be a number.");
      return;
    }
    ByteBuffer records = ByteBuffer.allocate(matching.size() * 4 * Float.BYTES);
    for (Hypocentre hypocentre : matching) {
      records
          .putFloat((float) hypocentre.latitude())
          .putFloat((float) hypocentre.longitude())
          .putFloat(orNaN(hypocentre.depthKm()))
          .putFloat(orNaN(hypocentre.magnitude()));
    }
    response.setContentType("application/octet-stream");
    response.setContentLength(records.capacity());
    response.getOutputStream().write(records.array());
  }

  private static float orNaN(@Nullable Double figure) {
    return figure == null ? Float.NaN : figure.floatValue();
  }
}
