package org.quakebrake.formats.recording;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.station.ChannelId;
import org.quakebrake.core.station.Frame;
import org.quakebrake.core.station.Sensor;
import org.quakebrake.formats.input.Archives;
import org.quakebrake.formats.miniseed.MiniSeed;
import org.quakebrake.formats.miniseed.Packet;

/**
 * Joins miniSEED channels into records, however they are spread over files. Each stretch of time
 * that all three channels of a sensor cover without a gap is one record.
 */
final class MiniSeedRecords {
  /** Where channels overlap by less than this, it is only the ragged edge of a gap. */
  private static final double SHORTEST_S = 1;

  private final Consumer<Recording> records;
  private final Consumer<BadInputException> problems;
  private final Inventory inventory;
  private final Map<String, Map<ChannelId, List<Packet>>> sensors = new TreeMap<>();
  private final Map<String, Set<String>> networksByCode = new HashMap<>();
  private final Set<String> stationIds = new HashSet<>();

  MiniSeedRecords(Consumer<Recording> records, Consumer<BadInputException> problems) {
    this.records = records;
    this.problems = problems;
    this.inventory = new Inventory(problems);
  }

  /** Takes a miniSEED file that came from the given folder on disk. */
  void add(Archives.Member file, Path folder) {
    List<Packet> packets = MiniSeed.read(file.path(), file.bytes());
    if (packets.isEmpty()) {
      throw new BadInputException(file.path(), "holds only log records, and no samples");
    }
    inventory.lookIn(folder);
    for (Packet packet : packets) {
      ChannelId id = packet.id();
      sensors
          .computeIfAbsent(id.sensor(), sensor -> new LinkedHashMap<>())
          .computeIfAbsent(id, channel -> new ArrayList<>())
          .add(packet);
      networksByCode.computeIfAbsent(id.station(), code -> new HashSet<>()).add(id.network());
    }
  }

  void describe(Archives.Member stationXml, Path file) {
    inventory.add(stationXml, file);
  }

  boolean isEmpty() {
    return sensors.isEmpty();
  }

  void finish() {
    if (!sensors.isEmpty()) {
      inventory.load();
    }
    for (Map<ChannelId, List<Packet>> channels : sensors.values()) {
      List<Recording> found = List.of();
      try {
        found = recordings(List.copyOf(channels.values()));
      } catch (BadInputException e) {
        problems.accept(e);
      }
      found.forEach(records);
    }
  }

  private List<Recording> recordings(List<List<Packet>> channels) {
    Packet first = channels.get(0).get(0);
    inventory.describe(first);
    if (channels.size() != 3) {
      String found =
          channels.stream().map(one -> one.get(0).id().channel()).collect(Collectors.joining(", "));
      throw new BadInputException(
          first.source(),
          (channels.size() < 3 ? "the record lacks a component" : "a record has three components")
              + ": the channels of "
              + first.id().sensor()
              + " are "
              + found);
    }
    Samples.checkRate(first.source(), first.rateHz());
    List<Deque<ChannelTrace>> queues =
        channels.stream()
            .<Deque<ChannelTrace>>map(packets -> new ArrayDeque<>(ChannelTrace.join(packets)))
            .toList();
    String station = stationId(first);
    List<Recording> found = new ArrayList<>();
    while (queues.stream().noneMatch(Deque::isEmpty)) {
      overlap(station, queues.stream().map(Deque::getFirst).toList()).ifPresent(found::add);
      Collections.min(queues, Comparator.comparing(queue -> queue.getFirst().end())).removeFirst();
    }
    if (found.isEmpty()) {
      throw new BadInputException(
          first.source(), "the channels of " + first.id().sensor() + " have no time in common");
    }
    return found;
  }

  private Optional<Recording> overlap(String station, List<ChannelTrace> stretches) {
    ChannelTrace latest = Collections.max(stretches, Comparator.comparing(ChannelTrace::start));
    Instant start = latest.start();
    if (stretches.stream().anyMatch(one -> Seconds.between(start, one.end()) < SHORTEST_S)) {
      return Optional.empty();
    }
    double rateHz = latest.first().rateHz();
    String source = latest.first().source();
    Samples.checkRate(source, rateHz);
    if (!stretches.stream().allMatch(one -> Frame.isSameRate(rateHz, one.first().rateHz()))) {
      throw new BadInputException(source, "the three channels have different sampling rates");
    }
    List<Inventory.Entry> entries =
        stretches.stream().map(one -> inventory.describe(one.first())).toList();
    Sensor sensor =
        Sensor.of(entries.stream().map(entry -> entry.epoch().channel()).toList())
            .orElseThrow(
                () ->
                    new BadInputException(
                        entries.get(0).source(),
                        "the dips and azimuths of "
                            + latest.first().id().sensor()
                            + " are not at right angles"));
    int length =
        stretches.stream()
            .mapToInt(one -> one.counts().length - one.indexAt(start))
            .min()
            .orElseThrow();
    double[][] counts =
        stretches.stream()
            .map(
                one ->
                    Arrays.copyOfRange(
                        one.counts(), one.indexAt(start), one.indexAt(start) + length))
            .toArray(double[][]::new);
    int vertical = sensor.channels().indexOf(sensor.vertical());
    ChannelTrace upright = stretches.get(vertical);
    Frame frame =
        sensor.frame(
            station,
            Seconds.after(upright.start(), upright.indexAt(start) / rateHz),
            rateHz,
            counts);
    if (!Stream.of(frame.ud(), frame.ns(), frame.ew())
        .flatMapToDouble(Arrays::stream)
        .allMatch(Frame::isSample)) {
      throw new BadInputException(
          source, "damaged: some samples are not numbers, or far beyond any ground motion");
    }
    return Optional.of(
        new Recording(upright.first().source(), entries.get(vertical).position(), true, frame));
  }

  /** The station's code alone, unless it would then stand for two stations or two sensors. */
  private String stationId(Packet packet) {
    ChannelId id = packet.id();
    boolean shared = networksByCode.getOrDefault(id.station(), Set.of()).size() > 1;
    String name = shared ? id.network() + "." + id.station() : id.station();
    return stationIds.add(name) ? name : id.sensor();
  }
}
