package org.quakebrake.core.timetable;

import java.time.Duration;
import java.time.Instant;
import java.util.List;

/** The trains of another time of day, for a drill. What it is asked and answers is clock time. */
public final class ShiftedTraffic implements Traffic {
  private final Traffic traffic;
  private final Duration offset;

  private ShiftedTraffic(Traffic traffic, Duration offset) {
    this.traffic = traffic;
    this.offset = offset;
  }

  /** The traffic with its timetable {@code offset} ahead of the clock. */
  public static Traffic of(Traffic traffic, Duration offset) {
    return offset.isZero() ? traffic : new ShiftedTraffic(traffic, offset);
  }

  @Override
  public Outlook outlook(String segment, Instant from, Instant to, Instant now) {
    Outlook outlook =
        traffic.outlook(segment, from.plus(offset), to.plus(offset), now.plus(offset));
    if (outlook instanceof Outlook.Busy busy) {
      return new Outlook.Busy(busy.train(), busy.enters().minus(offset));
    }
    if (outlook instanceof Outlook.Clear clear && clear.nextTrain() != null) {
      return new Outlook.Clear(clear.nextTrain().minus(offset));
    }
    return outlook;
  }

  @Override
  public List<Train> trainsAt(Instant time) {
    return traffic.trainsAt(time.plus(offset));
  }

  @Override
  public Traffic heldBy(List<Standstill> stops) {
    return new ShiftedTraffic(traffic.heldBy(stops.stream().map(this::shifted).toList()), offset);
  }

  private Standstill shifted(Standstill stop) {
    Instant until = stop.until();
    return new Standstill(
        stop.segment(), stop.from().plus(offset), until == null ? null : until.plus(offset));
  }
}
