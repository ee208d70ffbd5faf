package org.quakebrake.formats.recording;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.core.station.ChannelId;
import org.quakebrake.formats.input.Archives;
import org.quakebrake.formats.input.Limits;
import org.quakebrake.formats.miniseed.Packet;
import org.quakebrake.formats.station.StationXml;

/** The StationXML that lies among and beside miniSEED files. Each file is parsed on first need. */
final class Inventory {
  private final Consumer<BadInputException> problems;
  private final List<Archives.Member> unread = new ArrayList<>();
  private final Set<Path> files = new HashSet<>();
  private final Set<Path> folders = new LinkedHashSet<>();
  private final Map<ChannelId, List<Entry>> entries = new HashMap<>();

  /** One channel's epoch, with the place of its station and the file that gave it. */
  record Entry(String source, Position position, StationXml.Epoch epoch) {}

  Inventory(Consumer<BadInputException> problems) {
    this.problems = problems;
  }

  /** Takes StationXML that came from the given file on disk. */
  void add(Archives.Member xml, Path file) {
    unread.add(xml);
    files.add(file);
  }

  void lookIn(Path folder) {
    folders.add(folder);
  }

  /** Reads all the StationXML that was added, and that of the folders. */
  void load() {
    folders.forEach(this::search);
    for (Archives.Member xml : unread) {
      try {
        for (StationXml.Site site : StationXml.read(xml.path(), xml.bytes())) {
          for (StationXml.Epoch epoch : site.epochs()) {
            entries
                .computeIfAbsent(epoch.channel().id(), id -> new ArrayList<>())
                .add(new Entry(xml.path(), site.position(), epoch));
          }
        }
      } catch (BadInputException e) {
        problems.accept(e);
      }
    }
    unread.clear();
  }

  boolean lists(ChannelId id) {
    return entries.containsKey(id);
  }

  /** Whether the channel is an accelerometer's in any epoch. */
  boolean canScale(ChannelId id) {
    return entries.getOrDefault(id, List.of()).stream()
        .anyMatch(entry -> entry.epoch().problem() == null);
  }

  /** The epoch in force for a packet's channel, which must be an accelerometer's. */
  Entry describe(Packet packet) {
    List<Entry> epochs = entries.getOrDefault(packet.id(), List.of());
    if (epochs.isEmpty()) {
      throw new BadInputException(packet.source(), Phrase.of("miniseed.undescribed", packet.id()));
    }
    Entry entry =
        epochs.stream()
            .filter(candidate -> candidate.epoch().channel().covers(packet.start()))
            .max(
                Comparator.comparing(
                    candidate ->
                        Objects.requireNonNullElse(
                            candidate.epoch().channel().from(), Instant.MIN)))
            .orElseThrow(
                () ->
                    new BadInputException(
                        packet.source(),
                        Phrase.of(
                            "miniseed.noEpoch",
                            epochs.get(0).source(),
                            packet.id(),
                            packet.start())));
    if (entry.epoch().problem() != null) {
      throw new BadInputException(
          packet.source(), Phrase.of("miniseed.says", entry.epoch().problem(), entry.source()));
    }
    return entry;
  }

  private void search(Path folder) {
    try (DirectoryStream<Path> beside = Files.newDirectoryStream(folder, "*.{xml,XML,xml.gz}")) {
      for (Path file : beside) {
        if (Files.isRegularFile(file) && files.add(file)) {
          read(file);
        }
      }
    } catch (IOException e) {
      problems.accept(
          new BadInputException(folder.toString(), Phrase.of("miniseed.cannotSearch"), e));
    }
  }

  private void read(Path file) {
    try {
      byte[] bytes = Archives.single(file.toString(), Limits.read(file));
      if (StationXml.looksLikeStationXml(bytes)) {
        unread.add(new Archives.Member(file.toString(), bytes));
      }
    } catch (BadInputException e) {
      problems.accept(e);
    }
  }
}
