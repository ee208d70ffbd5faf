package org.quakebrake.formats.recording;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.station.Frame;

/**
 * Joins K-NET and KiK-net component files into records. Of KiK-net's two sensors the one at the
 * surface is used; the borehole's only where there is no file of the other.
 */
final class KnetRecords {
  private final Consumer<Recording> records;
  private final Consumer<BadInputException> problems;
  private final Map<Key, Map<Integer, KnetFile>> waiting = new LinkedHashMap<>();
  private final Set<Key> surfacesSeen = new HashSet<>();

  private record Key(String station, Instant start, boolean borehole) {
    Key at(boolean inBorehole) {
      return new Key(station, start, inBorehole);
    }
  }

  KnetRecords(Consumer<Recording> records, Consumer<BadInputException> problems) {
    this.records = records;
    this.problems = problems;
  }

  void add(KnetFile file) {
    Key key = new Key(file.station(), file.start(), file.borehole());
    if (!file.borehole()) {
      surfacesSeen.add(key);
      waiting.remove(key.at(true));
    } else if (surfacesSeen.contains(key.at(false))) {
      return;
    }
    Map<Integer, KnetFile> components = waiting.computeIfAbsent(key, absent -> new TreeMap<>());
    components.put(file.axis(), file);
    if (components.size() == 3 && !file.borehole()) {
      waiting.remove(key);
      join(components);
    }
  }

  /** Delivers the records of lone boreholes, and reports those that still lack a component. */
  void finish() {
    waiting.values().forEach(this::join);
  }

  private void join(Map<Integer, KnetFile> components) {
    Recording recording;
    try {
      recording = recording(List.copyOf(components.values()));
    } catch (BadInputException e) {
      problems.accept(e);
      return;
    }
    records.accept(recording);
  }

  private static Recording recording(List<KnetFile> files) {
    List<double[]> gal = files.stream().map(KnetFile::samples).toList();
    KnetFile first = files.get(0);
    if (files.size() < 3) {
      List<String> missing = new ArrayList<>(KnetFile.AXES);
      files.forEach(file -> missing.remove(KnetFile.AXES.get(file.axis())));
      throw new BadInputException(
          first.path(),
          "the record lacks a component: there is no file of " + String.join(" or ", missing));
    }
    for (KnetFile file : files) {
      if (file.rateHz() != first.rateHz() || file.statedSamples() != first.statedSamples()) {
        throw new BadInputException(
            file.path(), "its sampling rate or duration differs from that of " + first.path());
      }
    }
    return new Recording(
        first.path(),
        first.position(),
        true,
        new Frame(
            first.station(), first.start(), first.rateHz(), gal.get(0), gal.get(1), gal.get(2)));
  }
}
