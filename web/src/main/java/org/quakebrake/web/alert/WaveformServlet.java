package org.quakebrake.web.alert;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.station.Detection;
import org.quakebrake.core.station.Station;
import org.quakebrake.ejb.railway.ReferenceData;
import org.quakebrake.ejb.trigger.Trigger;
import org.quakebrake.ejb.trigger.Triggers;
import org.quakebrake.ejb.trigger.Waveforms;
import org.quakebrake.formats.recording.RecordCsv;

/**
 * Stored waveforms as the CSV that {@code analyze} reads: one trigger's, or an alert's in a zip.
 */
@WebServlet("/data/waveforms")
public class WaveformServlet extends HttpServlet {
  private static final DateTimeFormatter STAMP =
      DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss'Z'").withZone(ZoneOffset.UTC);

  @Inject Triggers triggers;
  @Inject Waveforms waveforms;
  @Inject ReferenceData reference;

  @Override
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    Optional<Trigger> one =
        Optional.ofNullable(request.getParameter("trigger")).flatMap(triggers::find);
    Optional<byte[]> csv = one.flatMap(this::csv);
    List<Trigger> all =
        Optional.ofNullable(request.getParameter("alert")).map(triggers::ofAlert).orElse(List.of());
    if (csv.isPresent()) {
      attach(response, "text/csv;charset=UTF-8", fileName(one.orElseThrow()));
      response.getOutputStream().write(csv.get());
    } else if (!all.isEmpty()) {
      attach(
          response,
          "application/zip",
          "waveforms-" + STAMP.format(all.get(0).detection().onset()) + ".zip");
      zip(all, response.getOutputStream());
    } else {
      response.sendError(HttpServletResponse.SC_NOT_FOUND);
    }
  }

  private void zip(List<Trigger> all, OutputStream out) throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(out)) {
      for (Trigger trigger : all) {
        Optional<byte[]> csv = csv(trigger);
        if (csv.isPresent()) {
          zip.putNextEntry(new ZipEntry(fileName(trigger)));
          zip.write(csv.get());
        }
      }
    }
  }

  private Optional<byte[]> csv(Trigger trigger) {
    Position place =
        reference.stations().stream()
            .filter(station -> station.id().equals(trigger.detection().station()))
            .map(Station::position)
            .findFirst()
            .orElse(null);
    return waveforms
        .of(trigger.id())
        .map(samples -> RecordCsv.write(samples, place).getBytes(StandardCharsets.UTF_8));
  }

  /** A station's id is anyone's text, so the name keeps only its plain characters. */
  private static String fileName(Trigger trigger) {
    Detection detection = trigger.detection();
    return "%s-%s-%.8s.csv"
        .formatted(
            detection.station().replaceAll("[^A-Za-z0-9]", "_"),
            STAMP.format(detection.onset()),
            trigger.id());
  }

  private static void attach(HttpServletResponse response, String type, String name) {
    response.setContentType(type);
    response.setHeader("Content-Disposition", "attachment; filename=\"" + name + "\"");
  }
}
