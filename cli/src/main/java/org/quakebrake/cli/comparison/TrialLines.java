package org.quakebrake.cli.comparison;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import org.quakebrake.analysis.comparison.ComparedEarthquake;
import org.quakebrake.analysis.comparison.TrialReport;
import org.quakebrake.formats.input.Json;

/** A comparison as {@code --json} prints it: each earthquake's stops and sums, then the total. */
final class TrialLines {
  private TrialLines() {}

  static List<ObjectNode> of(TrialReport report) {
    List<ObjectNode> lines = new ArrayList<>();
    for (ComparedEarthquake earthquake : report.earthquakes()) {
      String at = earthquake.at().toString();
      earthquake.stops().forEach(stop -> lines.add(with(line("stop").put("earthquake", at), stop)));
      ObjectNode sums = line("earthquake").put("at", at).put("magnitude", earthquake.magnitude());
      lines.add(with(sums, earthquake.totals()).putPOJO("stored", earthquake.stored()));
    }
    ObjectNode total =
        line("total")
            .putPOJO("settings", report.settings())
            .put("earthquakes", report.earthquakes().size())
            .put("alerts_left_out", report.alertsLeftOut());
    lines.add(with(total, report.totals()));
    return lines;
  }

  private static ObjectNode line(String kind) {
    return Json.MAPPER.createObjectNode().put("kind", kind);
  }

  private static ObjectNode with(ObjectNode line, Object fields) {
    return line.setAll(Json.MAPPER.<ObjectNode>valueToTree(fields));
  }
}
