package org.quakebrake.cli.bridge;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.quakebrake.core.input.Text;
import org.quakebrake.core.station.ChannelId;
import org.quakebrake.core.station.Frame;
import org.quakebrake.formats.miniseed.Packet;

/** What arrives from one station of a SeedLink stream, in a sentence that changes with it. */
final class ChannelRoll {
  private static final int MOST_CHANNELS = 30;
  private static final int MISSED_RECORDS = 3;

  /** A channel's rate, and the moment on the monotonic clock from which it is missed. */
  private record Heard(double rateHz, long missedFromNanos) {}

  private final Duration patience;
  private final Map<String, Heard> channels = new TreeMap<>();
  private String offered = "";
  private String told = "";

  ChannelRoll(Duration patience) {
    this.patience = patience;
  }

  void heard(Packet packet, long nanos) {
    ChannelId id = packet.id();
    String name = Text.oneLine((id.location().isEmpty() ? "" : id.location() + ".") + id.channel());
    long waitNanos = (long) (1e9 * MISSED_RECORDS * packet.length() / packet.rateHz());
    if (channels.size() < MOST_CHANNELS || channels.containsKey(name)) {
      channels.put(
          name, new Heard(packet.rateHz(), nanos + Math.max(waitNanos, patience.toNanos())));
    }
  }

  /** Takes the names of the channels that the server says it has. */
  void offered(List<String> names) {
    offered =
        names.isEmpty()
            ? "on connecting, the server had no station by that name"
            : "on connecting, the server had "
                + names.stream().distinct().limit(MOST_CHANNELS).collect(Collectors.joining(", "));
  }

  private boolean isSilent(long nanos) {
    channels.values().removeIf(heard -> nanos - heard.missedFromNanos() > 0);
    return channels.isEmpty();
  }

  /** The sentence, if it is another than at the last call. */
  Optional<String> news(long nanos) {
    String now = isSilent(nanos) ? silence() : arrivals();
    offered = channels.isEmpty() ? offered : "";
    boolean changed = !now.equals(told);
    told = now;
    return changed ? Optional.of(now) : Optional.empty();
  }

  private String silence() {
    return "nothing arrives; " + (offered.isEmpty() ? "check its name and --select" : offered);
  }

  private String arrivals() {
    Map<Float, List<String>> byRate = new TreeMap<>(Comparator.reverseOrder());
    channels.forEach(
        (name, heard) ->
            byRate
                .computeIfAbsent(Math.round(10 * heard.rateHz()) / 10f, rate -> new ArrayList<>())
                .add(name));
    long usable =
        channels.values().stream().filter(heard -> Frame.isUsableRate(heard.rateHz())).count();
    return byRate.entrySet().stream()
            .map(
                rate ->
                    String.join(", ", rate.getValue())
                        + " at "
                        + rate.getKey().toString().replaceFirst("\\.0$", "")
                        + " Hz"
                        + (Frame.isUsableRate(rate.getKey()) ? "" : " (left out)"))
            .collect(Collectors.joining("; "))
        + (usable < 3 ? "; three channels at 30 to 500 Hz are needed" : "");
  }
}
