package org.quakebrake.formats.recording;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.core.station.Frame;

/**
 * Joins K-NET and KiK-net component files into records. Of KiK-net's two sensors the one at the
 * surface is used; the borehole's only where there is no file of the other. A record that is there
 * both as ASCII and as CSV is read once.
 */
final class KnetRecords {
  private final Consumer<Recording> records;
  private final Consumer<BadInputException> problems;
  private final Map<Key, Map<Integer, KnetFile>> waiting = new LinkedHashMap<>();
  private final Set<Key> surfacesSeen = new HashSet<>();
  private final Map<Key, String> readAsAscii = new HashMap<>();
  private final Map<Key, String> readAsCsv = new HashMap<>();
  private final Consumer<Phrase> notes;
  private int boreholeFiles;

  private record Key(String station, Instant start, boolean borehole) {
    Key at(boolean inBorehole) {
      return new Key(station, start, inBorehole);
    }
  }

  KnetRecords(
      Consumer<Recording> records, Consumer<BadInputException> problems, Consumer<Phrase> notes) {
    this.notes = notes;
    this.records = records;
    this.problems = problems;
  }

  void add(KnetFile file) {
    Key key = new Key(file.station(), file.start(), file.borehole());
    if (isReadAs(readAsCsv, key.at(false), file.path())) {
      return;
    }
    if (!file.borehole()) {
      seeSurface(key);
    } else if (surfacesSeen.contains(key.at(false))) {
      boreholeFiles++;
      return;
    }
    Map<Integer, KnetFile> components = waiting.computeIfAbsent(key, absent -> new TreeMap<>());
    components.put(file.axis(), file);
    if (components.size() == 3 && !file.borehole()) {
      waiting.remove(key);
      join(components);
    }
  }

  /** Takes a whole record in the CSV form. */
  void add(Recording csv) {
    Key key = new Key(csv.station(), csv.samples().start(), false);
    if (!isReadAs(readAsAscii, key, csv.file())) {
      readAsCsv.put(key, csv.file());
      seeSurface(key);
      records.accept(csv);
    }
  }

  /** Delivers the records of lone boreholes, and reports those that still lack a component. */
  void finish() {
    waiting.values().forEach(this::join);
    if (boreholeFiles > 0) {
      notes.accept(Phrase.of("record.boreholes", boreholeFiles));
    }
  }

  private void seeSurface(Key key) {
    surfacesSeen.add(key);
    boreholeFiles += Objects.requireNonNullElse(waiting.remove(key.at(true)), Map.of()).size();
  }

  private boolean isReadAs(Map<Key, String> otherForm, Key key, String file) {
    String other = otherForm.get(key);
    if (other != null) {
      notes.accept(Phrase.of("record.otherForm", file, other));
    }
    return other != null;
  }

  private void join(Map<Integer, KnetFile> components) {
    Recording recording;
    try {
      recording = recording(List.copyOf(components.values()));
    } catch (BadInputException e) {
      problems.accept(e);
      return;
    }
    KnetFile any = components.values().iterator().next();
    readAsAscii.put(new Key(any.station(), any.start(), any.borehole()), recording.file());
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
          Phrase.of(
              "record.noComponentFile",
              missing.size() == 1
                  ? Phrase.verbatim(missing.get(0))
                  : Phrase.of("phrase.either", missing.get(0), missing.get(1))));
    }
    for (KnetFile file : files) {
      if (file.rateHz() != first.rateHz() || file.statedSamples() != first.statedSamples()) {
        throw new BadInputException(
            file.path(), Phrase.of("record.componentsDiffer", first.path()));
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
