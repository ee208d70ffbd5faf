package org.quakebrake.core.timetable;

import java.time.Instant;
import java.util.List;

/** What is known of the trains. Where little is known, the answer is that trains are running. */
public interface Traffic {
  /** No timetable at all. */
  Traffic UNKNOWN =
      new Traffic() {
        @Override
        public Outlook outlook(String segment, Instant from, Instant to, Instant now) {
          return new Outlook.Unknown(Outlook.Doubt.NO_TIMETABLE);
        }

        @Override
        public List<Train> trainsAt(Instant time) {
          return List.of();
        }
      };

  /**
   * Whether any train may be in the segment between {@code from} and {@code to}, allowing for the
   * late margin, or for a train's reported delay where that is still fresh at {@code now}.
   */
  Outlook outlook(String segment, Instant from, Instant to, Instant now);

  /** The trains under way, from first departure to last arrival, moved by their fresh delays. */
  List<Train> trainsAt(Instant time);

  /**
   * The same traffic under these stops. A train stays where a stop finds it, none enters a stopped
   * segment, and each is late afterwards by the time that it stood.
   */
  default Traffic heldBy(List<Standstill> stops) {
    return this;
  }
}
