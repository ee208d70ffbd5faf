package org.quakebrake.formats.imports;

import org.quakebrake.core.input.WireName;

/** What a file holds. */
public enum ImportKind implements WireName {
  STATIONS,
  SEGMENTS,
  TIMETABLE,
  HISTORY,
  SITES,
  STRUCTURES,
  TEAMS,
  POSTS,
  INSPECTION_TABLE
}
