package org.quakebrake.ejb.railway;

/**
 * The parts of the reference data, each stored and reloaded on its own. What a stop needs is first.
 */
public enum ReferencePart {
  STATIONS,
  SEGMENTS,
  ASSETS,
  AMENDMENTS,
  TIMETABLE,
  SITES,
  OWN_HYPOCENTRES,
  CATALOGUES
}
