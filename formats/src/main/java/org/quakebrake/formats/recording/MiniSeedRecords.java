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
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.core.station.ChannelId;
import org.quakebrake.core.station.Frame;
import org.quakebrake.core.station.Sensor;
import org.quakebrake.formats.input.Archives;
import org.quakebrake.formats.miniseed.Packet;
import org.quakebrake.formats.miniseed.SeedScan;

/**
 * Joins miniSEED channels into records, however they are spread over files. Each stretch of time
 * that all three channels of a sensor cover without a gap is one record.
 */
final class MiniSeedRecords {
  /** Where channels overlap by less than this, it is only the ragged edge of a gap. */
  private static final double SHORTEST_S = 1;

  private final Consumer<Recording> records;
  private final Consumer<BadInputException> problems;
  private final Consumer<Phrase> notes;
  private final Inventory inventory;
  private final FileWarnings warnings = new FileWarnings();
  private final Map<ChannelId, List<Packet>> channels = new LinkedHashMap<>();
  private final Set<String> files = new LinkedHashSet<>();
  private final Map<String, Set<String>> networksByCode = new HashMap<>();
  private final Set<String> stationIds = new HashSet<>();

  MiniSeedRecords(
      Consumer<Recording> records, Consumer<BadInputException> problems, Consumer<Phrase> notes) {
    this.notes = notes;
    this.records = records;
    this.problems = problems;
    this.inventory = new Inventory(problems);
  }

  /** Takes a miniSEED file that came from the given folder on disk. */
  void add(String file, SeedScan scan, Path folder) {
    files.add(file);
    scan.skipped()
        .forEach(
            block ->
                warnings.add(
                    file,
                    Phrase.of("record.skippedBytes", block.place(), block.cause(), block.bytes())));
    inventory.lookIn(folder);
    for (Packet packet : scan.packets()) {
      channels.computeIfAbsent(packet.id(), id -> new ArrayList<>()).add(packet);
    }
  }

  void describe(Archives.Member stationXml, Path file) {
    inventory.add(stationXml, file);
  }

  boolean isEmpty() {
    return files.isEmpty();
  }

  void finish() {
    if (!channels.isEmpty()) {
      inventory.load();
    }
    List<List<List<Packet>>> sensors =
        new ChannelSelection(channels, inventory)
            .sensors(notes).stream()
                .map(ids -> ids.stream().map(id -> channels.getOrDefault(id, List.of())).toList())
                .toList();
    Set<String> unused = new LinkedHashSet<>(files);
    sensors.stream()
        .flatMap(List::stream)
        .flatMap(List::stream)
        .forEach(
            packet -> {
              unused.remove(packet.source());
              networksByCode
                  .computeIfAbsent(packet.id().station(), code -> new HashSet<>())
                  .add(packet.id().network());
            });
    for (List<List<Packet>> sensor : sensors) {
      List<Recording> found = new ArrayList<>();
      try {
        read(sensor, found);
      } catch (BadInputException e) {
        problems.accept(e);
      }
      found.forEach(records);
    }
    warnings.tell(notes);
    unused.forEach(file -> notes.accept(Phrase.of("record.noMotion", file)));
  }

  /** Adds a sensor's records to {@code found}, and then throws if any stretch could not be used. */
  private void read(List<List<Packet>> axes, List<Recording> found) {
    Packet first = axes.get(0).get(0);
    String sensor = first.id().sensor();
    if (axes.size() != 3 || !inventory.canScale(first.id())) {
      inventory.describe(first);
    }
    if (axes.size() != 3) {
      List<String> codes = axes.stream().map(one -> one.get(0).id().channel()).toList();
      throw new BadInputException(
          first.source(),
          axes.size() < 3
              ? Phrase.of("record.tooFewChannels", sensor, codes)
              : Phrase.of("record.tooManyChannels", sensor, codes));
    }
    List<Deque<ChannelTrace>> queues =
        axes.stream()
            .<Deque<ChannelTrace>>map(
                packets -> new ArrayDeque<>(ChannelTrace.join(packets, warnings)))
            .toList();
    String station = stationId(first);
    BadInputException refusal = null;
    while (queues.stream().noneMatch(Deque::isEmpty)) {
      try {
        overlap(station, queues.stream().map(Deque::getFirst).toList()).ifPresent(found::add);
      } catch (BadInputException e) {
        refusal = Objects.requireNonNullElse(refusal, e);
      }
      Collections.min(queues, Comparator.comparing(queue -> queue.getFirst().end())).removeFirst();
    }
    if (refusal != null) {
      throw refusal;
    }
    if (found.isEmpty()) {
      throw new BadInputException(first.source(), Phrase.of("record.noCommonTime", sensor));
    }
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
      throw new BadInputException(source, Phrase.of("record.ratesDiffer"));
    }
    List<Inventory.Entry> entries =
        stretches.stream().map(one -> inventory.describe(one.first())).toList();
    Sensor sensor =
        Sensor.of(entries.stream().map(entry -> entry.epoch().channel()).toList())
            .orElseThrow(
                () ->
                    new BadInputException(
                        entries.get(0).source(),
                        Phrase.of("record.notSquare", latest.first().id().sensor())));
    entries.forEach(this::passOnCaution);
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
      throw new BadInputException(source, Phrase.of("record.wildSamples"));
    }
    return Optional.of(
        new Recording(upright.first().source(), entries.get(vertical).position(), true, frame));
  }

  private void passOnCaution(Inventory.Entry entry) {
    Phrase caution = entry.epoch().caution();
    if (caution != null) {
      warnings.add(entry.source(), Phrase.of("record.caution", entry.source(), caution));
    }
  }

  /** The station's code alone, unless it would then stand for two stations or two sensors. */
  private String stationId(Packet packet) {
    ChannelId id = packet.id();
    boolean shared = networksByCode.getOrDefault(id.station(), Set.of()).size() > 1;
    String name = shared ? id.network() + "." + id.station() : id.station();
    return stationIds.add(name) ? name : id.sensor();
  }
}
