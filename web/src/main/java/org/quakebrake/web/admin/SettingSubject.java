package org.quakebrake.web.admin;

import java.util.List;
import java.util.stream.Stream;

/** The headings of the settings page. The railway's own rules come before the coefficients. */
public enum SettingSubject {
  STOPPING("segment", "stop", "damage", "protection"),
  RELEASING("release", "history"),
  INSPECTING("inspection", "restart", "restriction"),
  TRAINS("timetable", "train", "orders"),
  STATIONS("stream", "station", "glitch"),
  TRIGGERS("trigger", "noise", "s_wave"),
  ONE_STATION("direction", "distance", "envelope", "magnitude", "onsite"),
  NETWORK("network", "waves", "shaking"),
  /** Also whatever no other subject names. */
  SERVER;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> prefixes;

  SettingSubject(String... prefixes) {
    this.prefixes = List.of(prefixes);
  }

  /** Within its subject, a setting comes in the order of the prefixes. */
  static int rank(String key) {
    return of(key).prefixes.indexOf(key.substring(0, Math.max(0, key.indexOf('.'))));
  }

  static SettingSubject of(String key) {
    return Stream.of(values())
        .filter(subject -> subject.prefixes.stream().anyMatch(each -> key.startsWith(each + ".")))
        .findFirst()
        .orElse(SERVER);
  }
}
