package org.quakebrake.analysis.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.quakebrake.analysis.plot.Coastline;
import org.quakebrake.analysis.report.PdfCanvas.Box;
import org.quakebrake.analysis.report.PdfCanvas.Dot;
import org.quakebrake.analysis.report.PdfCanvas.Lettering;
import org.quakebrake.core.alert.AffectedTrain;
import org.quakebrake.core.alert.Alert;
import org.quakebrake.core.geo.Polyline;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.railway.Kilometrage;
import org.quakebrake.core.railway.Segment;
import org.quakebrake.core.shaking.StretchShaking;
import org.quakebrake.core.source.SourceEstimate;

/**
 * The coast, the track in the colours of its shaking, the epicentres and the trains. North is up.
 */
final class IncidentMap {
  static final double HEIGHT = 400;
  private static final double KM_PER_DEGREE = Math.toRadians(Position.EARTH_RADIUS_KM);
  private static final double LEAST_SPAN_KM = 40;
  private static final double LEGEND_WIDTH = 112;
  private static final int SEA = 0xe6eef4;
  private static final int LAND = 0xfafaf7;
  private static final int COAST = 0xa9b4bc;
  private static final int TRACK = 0x8a8a8a;
  private static final int EPICENTRE = 0xb3261e;

  /** Stronger is darker and wider, so that a grey print keeps the order. */
  private static final double[] CLASS_GAL = {20, 40, 80, 160, 320};

  private static final int[] CLASS_COLOURS = {0xf2d16b, 0xf0a03c, 0xdd5f24, 0xa81f1f, 0x4f0f3f};
  private static final Lettering LABEL = new Lettering(6.5, PdfCanvas.INK, false);
  private static final Lettering NUMBER = new Lettering(8, EPICENTRE, true);
  private static final Lettering LEGEND = new Lettering(7.5, PdfCanvas.INK, false);

  private final PdfCanvas canvas;
  private final Incident incident;
  private final ReportWords words;
  private final Box frame;
  private final Position middle;
  private final double pointsPerKm;
  private final List<Box> labelled = new ArrayList<>();

  /** {@code shown} has at least one place. */
  IncidentMap(
      PdfCanvas canvas, Box box, Incident incident, ReportWords words, List<Position> shown) {
    this.canvas = canvas;
    this.incident = incident;
    this.words = words;
    frame = new Box(box.x(), box.y(), box.width() - LEGEND_WIDTH, box.height());
    double first = shown.get(0).longitude();
    DoubleSummaryStatistics north =
        shown.stream().mapToDouble(Position::latitude).summaryStatistics();
    DoubleSummaryStatistics east =
        shown.stream().mapToDouble(place -> degreesEast(first, place)).summaryStatistics();
    middle =
        new Position(
            (north.getMin() + north.getMax()) / 2, first + (east.getMin() + east.getMax()) / 2);
    double tallKm = Math.max(LEAST_SPAN_KM, (north.getMax() - north.getMin()) * KM_PER_DEGREE);
    double wideKm = Math.max(LEAST_SPAN_KM, (east.getMax() - east.getMin()) * kmPerDegreeEast());
    pointsPerKm = 0.82 * Math.min(frame.height() / tallKm, frame.width() / wideKm);
  }

  /** What the map must show: the epicentres and the stopped track, or all track if none stopped. */
  static List<Position> placesOf(Incident incident) {
    Set<String> held = incident.heldSegments();
    return Stream.concat(
            incident.alerts().stream()
                .map(Alert::estimate)
                .filter(Objects::nonNull)
                .map(SourceEstimate::epicentre),
            incident.segments().all().stream()
                .filter(segment -> held.isEmpty() || held.contains(segment.id()))
                .flatMap(segment -> segment.path().stream()))
        .toList();
  }

  void draw() throws IOException {
    canvas.fill(frame, SEA);
    canvas.clip(frame);
    for (List<Position> ring : Coastline.world().rings()) {
      land(ring);
    }
    for (Segment segment : incident.segments().all()) {
      canvas.stroke(dots(segment.path()), TRACK, 1);
    }
    shaking();
    for (Alert alert : incident.alerts()) {
      for (AffectedTrain train : alert.trains()) {
        train(dot(train.position()));
      }
    }
    epicentres();
    segmentNames();
    scale();
    canvas.unclip();
    canvas.stroke(frame.outline(), PdfCanvas.MUTED, 0.5);
    legend();
  }

  /** A ring is not wrapped point by point, which would tear it, but moved as a whole. */
  private void land(List<Position> ring) throws IOException {
    for (int turn = -360; turn <= 360; turn += 360) {
      double shift = turn - middle.longitude();
      List<Dot> dots =
          ring.stream().map(place -> dot(place.latitude(), place.longitude() + shift)).toList();
      DoubleSummaryStatistics x = dots.stream().mapToDouble(Dot::x).summaryStatistics();
      DoubleSummaryStatistics y = dots.stream().mapToDouble(Dot::y).summaryStatistics();
      if (frame.meets(
          new Box(x.getMin(), y.getMin(), x.getMax() - x.getMin(), y.getMax() - y.getMin()))) {
        List<Dot> near = dots.stream().map(this::drawnIn).toList();
        canvas.fill(near, LAND);
        canvas.stroke(near, COAST, 0.4);
      }
    }
  }

  /** Readers need not take coordinates that are far off the page. */
  private Dot drawnIn(Dot dot) {
    double reach = 10_000;
    return new Dot(
        Math.max(-reach, Math.min(reach, dot.x())), Math.max(-reach, Math.min(reach, dot.y())));
  }

  private void shaking() throws IOException {
    Map<String, Kilometrage.Covered> covered = new HashMap<>();
    new Kilometrage(incident.segments()).all().forEach(one -> covered.put(one.segment().id(), one));
    for (StretchShaking stretch : incident.stretches()) {
      int level =
          (int) DoubleStream.of(CLASS_GAL).filter(gal -> stretch.peakGal() >= gal).count() - 1;
      Kilometrage.Covered track = covered.get(stretch.segment());
      if (level >= 0 && track != null) {
        canvas.stroke(
            dots(List.of(track.at(stretch.kmFrom() - 0.2), track.at(stretch.kmTo() + 0.2))),
            CLASS_COLOURS[level],
            width(level));
      }
    }
  }

  private void epicentres() throws IOException {
    for (Alert alert : incident.alerts()) {
      SourceEstimate source = alert.estimate();
      if (source != null) {
        Dot dot = dot(source.epicentre());
        double radius = alert.equals(incident.mainShock()) ? 8 : 4.5;
        star(dot, radius);
        label(dot, radius + 1, words.text("quake.number", incident.numberOf(alert.id())), NUMBER);
      }
    }
  }

  private void segmentNames() throws IOException {
    Set<String> held = incident.heldSegments();
    for (Segment segment : incident.segments().all()) {
      if (held.contains(segment.id())) {
        Polyline way = new Polyline(segment.path());
        label(dot(way.at(way.lengthKm() / 2)), 9, segment.name(), LABEL);
      }
    }
  }

  /** To the right or else the left, or not at all where it would cover another. */
  private void label(Dot dot, double gap, String text, Lettering type) throws IOException {
    double width = canvas.width(text, type);
    for (double x : new double[] {dot.x() + gap, dot.x() - gap - width}) {
      Box box = new Box(x, dot.y() - type.size() / 2, width, type.size() + 1);
      if (box.outline().stream().allMatch(frame::holds)
          && labelled.stream().noneMatch(box::meets)) {
        labelled.add(box);
        canvas.text(x, box.y() + 1, text, type);
        return;
      }
    }
  }

  private void scale() throws IOException {
    double km = ShakingFigure.roundStep(40 / pointsPerKm);
    double x = frame.right() - 12 - km * pointsPerKm;
    canvas.line(x, frame.y() + 10, frame.right() - 12, frame.y() + 10, PdfCanvas.INK, 1.2);
    canvas.text(x, frame.y() + 14, ReportWords.number(km, 0) + " km", LABEL);
  }

  private void legend() throws IOException {
    double x = frame.right() + 10;
    double y = frame.top() - 8;
    canvas.text(x, y, words.text("map.shaking"), LEGEND);
    for (int level = CLASS_GAL.length - 1; level >= -1; level--) {
      y -= 13;
      canvas.line(
          x,
          y + 2.5,
          x + 16,
          y + 2.5,
          level < 0 ? TRACK : CLASS_COLOURS[level],
          level < 0 ? 1 : width(level));
      String text =
          level < 0
              ? words.text("map.below", CLASS_GAL[0])
              : words.text("map.from", CLASS_GAL[level]);
      canvas.text(x + 22, y, text, LEGEND);
    }
    star(new Dot(x + 8, y - 19.5), 6);
    canvas.text(x + 22, y - 22, words.text("map.epicentre"), LEGEND);
    train(new Dot(x + 8, y - 34.5));
    canvas.text(x + 22, y - 37, words.text("map.train"), LEGEND);
  }

  private void star(Dot at, double radius) throws IOException {
    List<Dot> points = new ArrayList<>();
    for (int i = 0; i <= 10; i++) {
      double reach = i % 2 == 0 ? radius : 0.42 * radius;
      points.add(
          new Dot(
              at.x() + reach * Math.sin(i * Math.PI / 5),
              at.y() + reach * Math.cos(i * Math.PI / 5)));
    }
    canvas.fill(points, EPICENTRE);
    canvas.stroke(points, PdfCanvas.WHITE, 0.4);
  }

  private void train(Dot at) throws IOException {
    Box box = new Box(at.x() - 2.2, at.y() - 2.2, 4.4, 4.4);
    canvas.fill(box, PdfCanvas.WHITE);
    canvas.stroke(box.outline(), PdfCanvas.INK, 0.9);
  }

  private static double width(int level) {
    return 2.2 + 0.6 * level;
  }

  private List<Dot> dots(List<Position> places) {
    return places.stream().map(this::dot).map(this::drawnIn).toList();
  }

  private Dot dot(Position place) {
    return dot(place.latitude(), degreesEast(middle.longitude(), place));
  }

  private Dot dot(double latitude, double degreesEast) {
    return new Dot(
        frame.x() + frame.width() / 2 + degreesEast * kmPerDegreeEast() * pointsPerKm,
        frame.y()
            + frame.height() / 2
            + (latitude - middle.latitude()) * KM_PER_DEGREE * pointsPerKm);
  }

  private double kmPerDegreeEast() {
    return KM_PER_DEGREE * Math.cos(Math.toRadians(middle.latitude()));
  }

  private static double degreesEast(double ofLongitude, Position place) {
    return Math.IEEEremainder(place.longitude() - ofLongitude, 360);
  }
}
