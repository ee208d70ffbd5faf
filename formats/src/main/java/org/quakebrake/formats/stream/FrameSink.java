package org.quakebrake.formats.stream;

import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.station.ContactReport;
import org.quakebrake.core.station.Frame;

/** Takes what a JSON message holds, item by item. */
public interface FrameSink {
  /** With {@code backlog}, its sender kept it through an outage. */
  void frame(Frame frame, boolean backlog);

  void report(ContactReport report);

  /** An item of an array that cannot be used. Those after it still come. */
  void refused(BadInputException problem);
}
