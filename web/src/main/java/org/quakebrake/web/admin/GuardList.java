package org.quakebrake.web.admin;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.time.Clock;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.change.Guards;
import org.quakebrake.core.railway.Segment;
import org.quakebrake.core.station.Station;
import org.quakebrake.ejb.railway.ReferenceData;
import org.quakebrake.ejb.settings.CurrentSettings;

/** Which stations guard which segments now, for the lists of both. */
@Named
@RequestScoped
public class GuardList {
  @Inject private ReferenceData reference;
  @Inject private CurrentSettings settings;
  @Inject private Texts texts;
  @Inject private Clock clock;

  private @Nullable Guards guards;

  public String of(Segment segment) {
    Set<String> resting =
        reference.stations().stream()
            .filter(station -> station.inMaintenanceAt(clock.instant()))
            .map(Station::id)
            .collect(Collectors.toSet());
    return guards().of(segment).stream()
        .map(id -> resting.contains(id) ? texts.text("segments.resting", id) : id)
        .collect(Collectors.joining(", "));
  }

  public String namedInVain(Segment segment) {
    return String.join(", ", guards().namedInVain(segment));
  }

  public int segmentCount(Station station) {
    return guards().segmentCount(station);
  }

  public boolean isIdle(Station station) {
    return guards().isIdle(station);
  }

  private Guards guards() {
    if (guards == null) {
      guards = new Guards(settings.get(), reference.stations(), reference.segments());
    }
    return guards;
  }
}
