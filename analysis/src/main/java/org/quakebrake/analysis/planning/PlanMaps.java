package org.quakebrake.analysis.planning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.quakebrake.analysis.plot.Coastline;
import org.quakebrake.analysis.plot.Page;
import org.quakebrake.analysis.scenario.Scenario;
import org.quakebrake.core.geo.Polyline;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.railway.Segment;
import org.quakebrake.core.station.Station;

/**
 * A plan's maps of warning time, as HTML figures with SVG. They bring their own colours, so they
 * look the same in the report and in the console. All names in them stay text.
 */
public final class PlanMaps {
  /** The seconds from which each colour but the first counts. */
  private static final int[] FROM_S = {2, 5, 10, 15, 20};

  /** Red for too late; then the longer, the darker the blue. */
  private static final List<String> COLOURS =
      List.of("#c4161c", "#f0ab00", "#bcd9ea", "#7db4d8", "#3f87bf", "#1b5490");

  private static final double WIDTH = 460;
  private static final int SOURCES_SHOWN = 600;
  private static final double SCALE_KM = 100;

  private final NetworkPlan plan;
  private final PlanWording words;
  private final PlanArea area;

  /** Pixels a cell. */
  private final double zoom;

  private final double height;
  private final String land;

  public PlanMaps(NetworkPlan plan, PlanWording words) {
    this.plan = plan;
    this.words = words;
    area = plan.now().grid().area();
    zoom = WIDTH / area.columns();
    height = zoom * area.rows();
    land = land();
  }

  /** The figures side by side, and their legend. */
  public String html() {
    StringBuilder html = new StringBuilder("<div class='plan-maps'>");
    if (!plan.sources().isEmpty()) {
      html.append(figure(words.text("map.sources"), sources(), false));
    }
    html.append(
        figure(
            words.text("map.now", WarningGrid.MAGNITUDE, WarningGrid.DEPTH_KM),
            cells(plan.now().grid()),
            false));
    NetworkPlan.Whole later = plan.withSites();
    if (later != null) {
      html.append(figure(words.text("map.withSites"), cells(later.grid()), true));
    }
    return html.append("</div>").append(legend()).toString();
  }

  private String figure(String caption, String warnings, boolean withSites) {
    double scale = zoom * SCALE_KM / area.cellKm();
    return svg(
        "<figure><figcaption>%s</figcaption><svg role='img' aria-label='%1$s' viewBox='0 0 %.0f %.0f'>"
            + "<rect width='100%%' height='100%%' fill='#eceff1'/><path d='%s' fill='#fff'/>%s"
            + "<path d='%4$s' fill='none' stroke='#59636d' stroke-width='0.7'/>%s"
            + "<path d='M10 %.0fh%.1f' stroke='#1c2227' stroke-width='2'/>"
            + "<text x='10' y='%.0f' font-size='12' fill='#1c2227'>%.0f km</text></svg></figure>",
        Page.escape(caption),
        WIDTH,
        height,
        land,
        warnings,
        railway() + (withSites ? sites() : ""),
        height - 10,
        scale,
        height - 15,
        SCALE_KM);
  }

  /** One path a colour, so that no seam shows between cells. */
  private String cells(WarningGrid grid) {
    List<StringBuilder> paths = COLOURS.stream().map(colour -> new StringBuilder()).toList();
    for (int cell = 0; cell < grid.leadS().length; cell++) {
      if (!Double.isNaN(grid.leadS()[cell])) {
        paths
            .get(shade(grid.leadS()[cell]))
            .append(svg("M%d %dh1v1h-1z", cell % area.columns(), cell / area.columns()));
      }
    }
    return IntStream.range(0, paths.size())
        .mapToObj(shade -> svg("<path d='%s' fill='%s'/>", paths.get(shade), COLOURS.get(shade)))
        .collect(
            Collectors.joining("", svg("<g transform='scale(%.4f)' opacity='0.8'>", zoom), "</g>"));
  }

  private String sources() {
    double most = plan.sources().get(0).strongPerYear();
    StringBuilder circles = new StringBuilder();
    for (NetworkPlan.SourceWarning each : plan.sources().stream().limit(SOURCES_SHOWN).toList()) {
      Scenario scenario = each.source().scenario();
      circles.append(
          svg(
              "<circle cx='%.1f' cy='%.1f' r='%.1f' fill='%s' fill-opacity='0.8' stroke='#1c2227' stroke-width='%s'><title>M%.1f, %s</title></circle>",
              across(scenario.epicentre()),
              down(scenario.epicentre()),
              1.5 + 5 * Math.sqrt(each.strongPerYear() / most),
              COLOURS.get(shade(each.meanLeadS())),
              each.source().added() ? "2" : "0.3",
              scenario.magnitude(),
              words.text("seconds", Page.number(each.meanLeadS(), 1))));
    }
    return circles.toString();
  }

  private String railway() {
    StringBuilder drawing = new StringBuilder();
    for (Segment segment : plan.railway().segments().all()) {
      String points =
          new Polyline(segment.path())
              .simplified(area.cellKm() / 20).points().stream()
                  .map(place -> svg("%.1f,%.1f", across(place), down(place)))
                  .collect(Collectors.joining(" "));
      drawing.append(
          svg(
              "<polyline points='%s' fill='none' stroke='#1c2227' stroke-width='2.2' stroke-linecap='round'><title>%s</title></polyline>",
              points, Page.escape(segment.name())));
    }
    for (Station station : plan.railway().stations()) {
      if (station.role() != Station.Role.HOME) {
        drawing.append(
            triangle(across(station.position()), down(station.position()), station.id()));
      }
    }
    return drawing.toString();
  }

  /** The best is drawn last, on top. */
  private String sites() {
    StringBuilder marks = new StringBuilder();
    for (int rank = plan.sites().size(); rank > 0; rank--) {
      NetworkPlan.ProposedSite site = plan.sites().get(rank - 1);
      Position place = new Position(site.latitude(), site.longitude());
      marks.append(numbered(across(place), down(place), rank));
    }
    return marks.toString();
  }

  private String legend() {
    StringBuilder keys = new StringBuilder("<p class='plan-legend'>");
    for (int shade = 0; shade < COLOURS.size(); shade++) {
      String name =
          shade == 0
              ? words.text("legend.under", FROM_S[0])
              : shade == FROM_S.length
                  ? words.text("legend.over", FROM_S[shade - 1])
                  : words.text("legend.between", FROM_S[shade - 1], FROM_S[shade]);
      keys.append(
          key(
              svg(
                  "<rect x='2' y='2' width='14' height='14' fill='%s' opacity='0.8'/>",
                  COLOURS.get(shade)),
              name));
    }
    keys.append(key(triangle(9, 9, ""), words.text("legend.station")));
    if (!plan.sites().isEmpty()) {
      keys.append(key(numbered(9, 9, 1), words.text("legend.site")));
    }
    return keys + "<span>" + Page.escape(words.text("legend.blank")) + "</span></p>";
  }

  /** The coast's points beyond the map are drawn just outside its edge, and most then coincide. */
  private String land() {
    StringBuilder path = new StringBuilder();
    for (List<Position> ring : Coastline.world().rings()) {
      for (int turn = -360; turn <= 360; turn += 360) {
        List<String> points = new ArrayList<>();
        DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
        DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
        for (Position place : ring) {
          double x =
              within(zoom * (place.longitude() + turn - area.west()) / area.columnDeg(), WIDTH);
          double y = within(down(place), height);
          xs.accept(x);
          ys.accept(y);
          String point = x + " " + y;
          if (points.isEmpty() || !point.equals(points.get(points.size() - 1))) {
            points.add(point);
          }
        }
        if (xs.getMax() > 0 && xs.getMin() < WIDTH && ys.getMax() > 0 && ys.getMin() < height) {
          path.append('M').append(String.join(" ", points)).append('z');
        }
      }
    }
    return path.toString();
  }

  private static double within(double pixels, double most) {
    return Math.rint(2 * Math.max(-5, Math.min(most + 5, pixels))) / 2;
  }

  private static String triangle(double x, double y, String name) {
    return svg(
        "<path d='M%.1f %.1fl4 7h-8z' fill='#fff' stroke='#1c2227'><title>%s</title></path>",
        x, y - 4.5, Page.escape(name));
  }

  private static String numbered(double x, double y, int rank) {
    return svg(
        "<circle cx='%.1f' cy='%.1f' r='8' fill='#1c2227' stroke='#fff'/>"
            + "<text x='%1$.1f' y='%.1f' font-size='10' font-weight='700' text-anchor='middle' fill='#fff'>%d</text>",
        x, y, y + 3.5, rank);
  }

  private static String key(String symbol, String name) {
    return svg(
        "<span><svg width='18' height='18' aria-hidden='true'>%s</svg> %s</span>",
        symbol, Page.escape(name));
  }

  private static int shade(double leadS) {
    return (int) Arrays.stream(FROM_S).filter(from -> leadS >= from).count();
  }

  private double across(Position place) {
    return zoom * area.across(place.longitude());
  }

  private double down(Position place) {
    return zoom * area.down(place.latitude());
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private static String svg(String template, Object... values) {
    return String.format(Locale.ROOT, template, values);
  }
}
