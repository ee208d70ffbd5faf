package org.quakebrake.cli.station;

import java.io.IOException;

/** Where a station's samples come from. */
interface SensorSource {
  /** Reads until the input ends, and tells whether all of it could be used. */
  boolean read(StationProgram program) throws IOException, InterruptedException;
}
