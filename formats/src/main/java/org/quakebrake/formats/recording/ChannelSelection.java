package org.quakebrake.formats.recording;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.core.station.ChannelId;
import org.quakebrake.core.station.Frame;
import org.quakebrake.formats.miniseed.Packet;

/**
 * Picks the accelerometers' channels out of all that a logger wrote: its voltages and clock
 * quality, a seismometer, and slower copies of the same motion.
 */
final class ChannelSelection {
  /** The instrument codes of accelerometers, seismometers and geophones, with an axis. */
  private static final Pattern MOTION = Pattern.compile(".[NLGHP][ZNE123UVW]");

  private static final List<String> TRIADS = List.of("ZNE", "Z12", "123");

  private final Map<ChannelId, List<Packet>> channels;
  private final Inventory inventory;

  ChannelSelection(Map<ChannelId, List<Packet>> channels, Inventory inventory) {
    this.channels = channels;
    this.inventory = inventory;
  }

  /**
   * The channels to read, by sensor. A station with no accelerometer keeps its other sensors, so
   * that it is refused with the reason.
   */
  Collection<List<ChannelId>> sensors(Consumer<Phrase> notes) {
    Map<String, List<ChannelId>> byStation =
        channels.keySet().stream()
            .filter(id -> isAccelerometer(id) || MOTION.matcher(id.channel()).matches())
            .collect(
                Collectors.groupingBy(
                    id -> id.network() + "." + id.station(), TreeMap::new, Collectors.toList()));
    Map<String, List<ChannelId>> sensors = new TreeMap<>();
    byStation.forEach(
        (station, motion) -> {
          List<ChannelId> wanted = motion.stream().filter(this::isAccelerometer).toList();
          Map<String, List<ChannelId>> own =
              (wanted.isEmpty() ? motion : wanted)
                  .stream().collect(Collectors.groupingBy(ChannelId::sensor));
          own.replaceAll((sensor, axes) -> triad(axes));
          sensors.putAll(own);
          List<ChannelId> unused = new ArrayList<>(motion);
          own.values().forEach(unused::removeAll);
          if (!unused.isEmpty()) {
            notes.accept(Phrase.of("record.unusedChannels", station, unused));
          }
        });
    return sensors.values();
  }

  private boolean isAccelerometer(ChannelId id) {
    return channels.getOrDefault(id, List.of()).stream()
            .anyMatch(packet -> Frame.isUsableRate(packet.rateHz()))
        && (inventory.canScale(id)
            || (!inventory.lists(id)
                && id.namesAnAccelerometer()
                && MOTION.matcher(id.channel()).matches()));
  }

  /** Some archives hold a sensor's channels both as recorded and turned to north and east. */
  private List<ChannelId> triad(List<ChannelId> axes) {
    return axes.size() <= 3
        ? axes
        : TRIADS.stream()
            .map(
                letters ->
                    axes.stream()
                        .filter(
                            id -> letters.indexOf(id.orientation()) >= 0 && inventory.canScale(id))
                        .toList())
            .filter(three -> three.size() == 3)
            .findFirst()
            .orElse(axes);
  }
}
