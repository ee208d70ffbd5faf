package org.quakebrake.core.input;

import java.util.Locale;

/** An enum that files and messages spell in lower case. */
public interface WireName {
  String name();

  default String wireName() {
    return name().toLowerCase(Locale.ROOT);
  }
}
