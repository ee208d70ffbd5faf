package org.quakebrake.analysis.evaluation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.quakebrake.analysis.calibration.Calibration;
import org.quakebrake.analysis.calibration.Example;
import org.quakebrake.analysis.calibration.NoiseExample;
import org.quakebrake.analysis.simulation.Analysis;
import org.quakebrake.analysis.simulation.RecordAnalysis;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.formats.recording.Recording;

/** Some earthquakes and some noise, with the settings on which they are tried. */
record Fold(List<Truth> records, List<Recording> noise, Settings settings) {
  /**
   * Deals the earthquakes out in order of magnitude, so that every fold has large and small ones,
   * and calibrates each fold on all the others.
   */
  static List<Fold> split(
      List<Truth> records, List<Recording> noise, Settings settings, int count) {
    List<String> events =
        records.stream()
            .sorted(
                Comparator.comparingDouble(Truth::magnitude)
                    .thenComparing(truth -> truth.label().event()))
            .map(truth -> truth.label().event())
            .distinct()
            .toList();
    List<Example> examples =
        records.parallelStream()
            .map(truth -> Example.of(truth.label(), truth.recording(), settings))
            .toList();
    List<Recording> ordered = noise.stream().sorted(Comparator.comparing(Recording::file)).toList();
    List<NoiseExample> noiseExamples =
        ordered.parallelStream().map(recording -> NoiseExample.of(recording, settings)).toList();
    List<Fold> folds = new ArrayList<>();
    for (int fold = 0; fold < count; fold++) {
      Set<String> unseen = Set.copyOf(dealt(events, count, fold, true));
      Map<String, String> fitted =
          Calibration.fit(
              examples.stream()
                  .filter(example -> !unseen.contains(example.label().event()))
                  .toList(),
              dealt(noiseExamples, count, fold, false),
              settings);
      folds.add(
          new Fold(
              records.stream().filter(truth -> unseen.contains(truth.label().event())).toList(),
              dealt(ordered, count, fold, true),
              settings.with("fold " + fold, fitted)));
    }
    return folds;
  }

  /** Runs every fold with some of its settings changed. */
  static Trial run(List<Fold> folds, Map<String, String> changes, boolean together) {
    List<Outcome> outcomes = new ArrayList<>();
    List<RecordAnalysis> noise = new ArrayList<>();
    for (Fold fold : folds) {
      Settings settings = fold.settings().with("evaluation", changes);
      List<Recording> recordings = fold.records().stream().map(Truth::recording).toList();
      List<RecordAnalysis> analyses =
          together ? Analysis.together(recordings, settings) : alone(recordings, settings);
      for (int i = 0; i < analyses.size(); i++) {
        outcomes.add(new Outcome(fold.records().get(i), analyses.get(i)));
      }
      noise.addAll(together ? List.of() : alone(fold.noise(), settings));
    }
    return new Trial(outcomes, noise);
  }

  private static List<RecordAnalysis> alone(List<Recording> recordings, Settings settings) {
    return recordings.parallelStream()
        .map(recording -> Analysis.alone(recording, settings))
        .toList();
  }

  /** What falls to one fold, or what falls to all the others. */
  private static <T> List<T> dealt(List<T> all, int count, int fold, boolean own) {
    return IntStream.range(0, all.size())
        .filter(i -> (i % count == fold) == own)
        .mapToObj(all::get)
        .toList();
  }
}
