package org.quakebrake.formats.station;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.station.Channel;
import org.quakebrake.core.station.Station;
import org.quakebrake.formats.input.Json;

/** A station's channels as one text, for storage. */
public final class ChannelsJson {
  private ChannelsJson() {}

  public static String write(Station station) {
    return station.channels().isEmpty() ? "" : Json.write(station.channels());
  }

  public static List<Channel> read(@Nullable String text) {
    return text == null || text.isEmpty()
        ? List.of()
        : List.of(Json.read("the stored channels", text, Channel[].class));
  }
}
