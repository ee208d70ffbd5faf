package org.quakebrake.web.live;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import org.quakebrake.ejb.railway.ReferenceData;
import org.quakebrake.formats.input.Json;

/** The segments' shapes and the stations' places, for the maps. */
@WebServlet("/data/railway")
public class RailwayServlet extends HttpServlet {
  private record Railway(List<SegmentShape> segments, List<StationMark> stations) {}

  private record SegmentShape(String id, String name, String line, List<double[]> path) {}

  private record StationMark(String id, String name, double[] place) {}

  @Inject ReferenceData reference;

  @Override
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    response.setContentType("application/json");
    Json.MAPPER.writeValue(
        response.getOutputStream(),
        new Railway(
            reference.segments().all().stream()
                .map(
                    segment ->
                        new SegmentShape(
                            segment.id(),
                            segment.name(),
                            segment.line(),
                            segment.path().stream().map(LiveMapState::place).toList()))
                .toList(),
            reference.stations().stream()
                .map(
                    station ->
                        new StationMark(
                            station.id(), station.name(), LiveMapState.place(station.position())))
                .toList()));
  }

  /** Pages ask this only to learn whether they are still logged in. */
  @Override
  protected void doHead(HttpServletRequest request, HttpServletResponse response) {
    response.setContentType("application/json");
  }
}
