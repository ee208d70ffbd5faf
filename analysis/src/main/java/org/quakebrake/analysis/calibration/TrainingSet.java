package org.quakebrake.analysis.calibration;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.formats.recording.Recording;

/** Pairs records with their labels, and measures them. */
public final class TrainingSet {
  private final Map<String, Label> unused = new LinkedHashMap<>();
  private final List<Example> examples = new ArrayList<>();
  private final List<NoiseExample> noise = new ArrayList<>();
  private final List<RecordedPeak> readings = new ArrayList<>();
  private final Settings settings;

  public TrainingSet(List<Label> labels, Settings settings) {
    this.settings = settings;
    labels.forEach(label -> unused.put(label.file(), label));
  }

  /** Takes the record of an earthquake, and tells whether a label was waiting for it. */
  public boolean add(Recording recording) {
    Label label = unused.remove(Labels.nameOf(recording.file()));
    if (label != null) {
      examples.add(Example.of(label, recording, settings));
    }
    return label != null;
  }

  public void addNoise(Recording recording) {
    noise.add(NoiseExample.of(recording, settings));
  }

  public void addReadings(List<RecordedPeak> more) {
    readings.addAll(more);
  }

  /** The labels whose records have not come. */
  public List<Label> unusedLabels() {
    return List.copyOf(unused.values());
  }

  public Map<String, String> fit() {
    return Calibration.fit(examples, noise, readings, settings);
  }

  /** What the fit rests on, in a sentence. */
  public String summary() {
    long events =
        examples.stream()
            .filter(Example::hasSource)
            .map(example -> example.label().event())
            .distinct()
            .count();
    long located = examples.stream().filter(Example::hasSource).count();
    return String.format(
        Locale.ROOT,
        "%d records of %d earthquakes, %d records without a hypocentre and %d recordings of noise%s",
        located,
        events,
        examples.size() - located,
        noise.size(),
        readings.isEmpty() ? "" : ", with " + readings.size() + " reported intensities");
  }
}
