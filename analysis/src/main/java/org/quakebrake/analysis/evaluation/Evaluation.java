package org.quakebrake.analysis.evaluation;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.settings.ControlSettings;
import org.quakebrake.core.settings.EstimateSettings;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.settings.ShakingSettings;
import org.quakebrake.formats.recording.Recording;

/** Tries the engine on labelled records in each of the ways that {@link Trial.Kind} lists. */
public final class Evaluation {
  private static final Map<String, String> UNGUARDED =
      Map.of(ControlSettings.POLICY.key(), "published");

  /** The published formulas and release rules, with no on-site prediction. */
  private static final Map<String, String> PUBLISHED =
      Map.of(
          ControlSettings.POLICY.key(),
          "published",
          EstimateSettings.DISTANCE_FORM.key(),
          "log_b",
          EstimateSettings.MAGNITUDE_FORM.key(),
          "vmax_log_b",
          EstimateSettings.DIRECTION_WINDOW.key(),
          "first_zero",
          EstimateSettings.ONSITE.key(),
          "-9 0 0 0 0",
          ShakingSettings.STOP_METHOD.key(),
          "damage_area");

  private final Fold whole;
  private final List<Fold> folds;
  private final Map<Trial.Kind, Trial> trials = new EnumMap<>(Trial.Kind.class);
  private @Nullable HiddenStations hidden;
  private @Nullable TrackTrial track;

  /**
   * Calibrates for each fold. With fewer than two folds or two earthquakes nothing is refitted, and
   * every trial uses the settings as they are.
   */
  public Evaluation(List<Truth> records, List<Recording> noise, Settings settings, int folds) {
    whole = new Fold(records, noise, settings);
    int count = (int) Math.min(folds, events());
    this.folds = count < 2 ? List.of(whole) : Fold.split(records, noise, settings, count);
  }

  private boolean isCrossValidated() {
    return folds.size() > 1;
  }

  /** The trials that differ from each other. */
  public List<Trial.Kind> kinds() {
    return Stream.of(Trial.Kind.values())
        .filter(
            kind ->
                isCrossValidated()
                    || (kind != Trial.Kind.ALONE_AS_SET && kind != Trial.Kind.TOGETHER_AS_SET))
        .toList();
  }

  /** One trial, which is run when it is first asked for. */
  public Trial trial(Trial.Kind kind) {
    return trials.computeIfAbsent(kind, this::run);
  }

  /** The trial of track without a seismometer, if any earthquake has enough records for one. */
  public Optional<TrackTrial> track() {
    if (track == null && !hiddenStations().isEmpty()) {
      track = hiddenStations().run(Map.of());
    }
    return Optional.ofNullable(track);
  }

  HiddenStations hiddenStations() {
    if (hidden == null) {
      hidden = new HiddenStations(folds);
    }
    return hidden;
  }

  /** The figures that the records can give, under a row of headings. */
  public List<List<String>> table() {
    List<List<String>> rows = new ArrayList<>();
    rows.add(Stream.concat(Stream.of("Figure"), kinds().stream().map(Trial.Kind::title)).toList());
    for (AccuracyMeasure figure : figures()) {
      rows.add(
          Stream.concat(
                  Stream.of(figure.key()), kinds().stream().map(kind -> figure.text(trial(kind))))
              .toList());
    }
    return rows;
  }

  /** What was tried, in a few sentences. */
  public String summary() {
    long sourced = whole.records().stream().filter(Truth::hasSource).count();
    return sourced
        + " records of "
        + events()
        + " earthquakes, "
        + whole.records().stream().filter(Truth::isStrong).count()
        + " of them strong (40 gal or more) and "
        + whole.records().stream().filter(Truth::isWeak).count()
        + " weak (under 10 gal). "
        + (whole.records().size() - sourced)
        + " records with picks alone, and "
        + whole.noise().size()
        + " noise recordings. "
        + (isCrossValidated()
            ? "Cross-validated in "
                + folds.size()
                + " folds: each earthquake is tried with coefficients fitted without it. 'As set' uses the present settings, which may have been fitted on these records."
            : "Not cross-validated: all figures use the present settings.");
  }

  List<AccuracyMeasure> figures() {
    return Stream.of(AccuracyMeasure.values())
        .filter(figure -> kinds().stream().anyMatch(kind -> !Double.isNaN(figure.of(trial(kind)))))
        .toList();
  }

  List<Fold> folds() {
    return folds;
  }

  Settings settings() {
    return whole.settings();
  }

  private long events() {
    return whole.records().stream()
        .filter(Truth::hasSource)
        .map(truth -> truth.label().event())
        .distinct()
        .count();
  }

  private Trial run(Trial.Kind kind) {
    return switch (kind) {
      case ALONE_AS_SET -> Fold.run(List.of(whole), Map.of(), false);
      case TOGETHER_AS_SET -> Fold.run(List.of(whole), Map.of(), true);
      case ALONE -> Fold.run(folds, Map.of(), false);
      case TOGETHER -> Fold.run(folds, Map.of(), true);
      case UNGUARDED -> Fold.run(folds, UNGUARDED, false);
      case PUBLISHED -> Fold.run(folds, PUBLISHED, false);
    };
  }
}
