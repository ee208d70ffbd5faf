package org.quakebrake.cli.replay;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.quakebrake.cli.client.ApiClient;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.input.Text;
import org.quakebrake.formats.recording.Recording;
import org.quakebrake.formats.station.StationList;

/** Adds the records' stations to a server's list. Those that it already has stay as they are. */
final class Registration {
  private static final int PAGE = 5000;

  private Registration() {}

  /** Returns the records that can be played: those whose stations are now listed. */
  static List<Recording> register(ApiClient api, List<Recording> records, PrintWriter err) {
    Set<String> listed = listed(api);
    Map<String, Position> fresh = new TreeMap<>();
    for (Recording record : records) {
      Position position = record.position();
      if (position != null && !position.looksUnset() && !listed.contains(record.station())) {
        fresh.putIfAbsent(record.station(), position);
      }
    }
    if (!fresh.isEmpty()) {
      api.importFile("stations", "replay.csv", StationList.withAutomaticRoles(fresh));
      listed.addAll(fresh.keySet());
      err.println("Registered " + fresh.size() + (fresh.size() == 1 ? " station." : " stations."));
    }
    for (Recording record : records) {
      if (!listed.contains(record.station())) {
        err.println(
            "quakebrake: "
                + record.file()
                + ": left out, as it gives no position; first import the station "
                + Text.quote(record.station()));
      }
    }
    return records.stream().filter(record -> listed.contains(record.station())).toList();
  }

  private static Set<String> listed(ApiClient api) {
    Set<String> ids = new HashSet<>();
    for (int offset = 0; ; offset += PAGE) {
      JsonNode page = api.get("/api/v1/stations?limit=" + PAGE + "&offset=" + offset);
      page.forEach(station -> ids.add(station.path("id").asText()));
      if (page.size() < PAGE) {
        return ids;
      }
    }
  }
}
