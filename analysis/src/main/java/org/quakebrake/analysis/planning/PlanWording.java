package org.quakebrake.analysis.planning;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.MessageFormat;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quakebrake.analysis.plot.Page;
import org.quakebrake.core.change.RailwayConfiguration;
import org.quakebrake.core.input.Decimals;
import org.quakebrake.core.station.Station;

/** A plan in the words of one language, for the terminal, the report and the console alike. */
public final class PlanWording {
  private static final String BUNDLE = "org.quakebrake.analysis.planning.plan";
  private static final String NONE = "–";
  private static final int LOSSES_SHOWN = 10;

  /** A headline figure. */
  public record Fact(String name, String value) {}

  /** A column; its cells are numbers unless they are {@code words}. */
  public record TableColumn(String heading, boolean words) {}

  /** A table with its explanation. Its {@code id} is the same in every language. */
  public record FigureTable(
      String id, String title, String about, List<TableColumn> columns, List<List<String>> rows) {}

  private final NetworkPlan plan;
  private final Locale locale;
  private final ResourceBundle bundle;

  /** Japanese for that language, and English for any other. */
  public PlanWording(NetworkPlan plan, Locale locale) {
    this.plan = plan;
    this.locale = locale.getLanguage().equals("ja") ? Locale.JAPANESE : Locale.ROOT;
    bundle = ResourceBundle.getBundle(BUNDLE, this.locale);
  }

  /** A text that takes no arguments, for pages, which cannot pass none. */
  public String label(String key) {
    return text(key);
  }

  String text(String key, Object... arguments) {
    return new MessageFormat(bundle.getString(key), locale).format(arguments);
  }

  /** What was planned for. */
  public String subject() {
    RailwayConfiguration railway = plan.railway();
    DoubleSummaryStatistics limits =
        railway.segments().all().stream().mapToDouble(railway::limitGal).summaryStatistics();
    String least = Decimals.plain(limits.getMin());
    return text(
        "subject",
        plan.segments().size(),
        railway.stations().stream().filter(each -> each.role() != Station.Role.HOME).count(),
        limits.getMin() == limits.getMax()
            ? least
            : text("range", least, Decimals.plain(limits.getMax())));
  }

  public List<Fact> facts() {
    NetworkPlan.Whole now = plan.now();
    return List.of(
        new Fact(text("fact.strong"), rate(now.strongPerYear())),
        new Fact(
            text("fact.inTime"),
            now.inTimePct() == null ? NONE : Page.number(now.inTimePct(), 0) + "%"),
        new Fact(
            text("fact.lead"),
            now.medianLeadS() == null ? NONE : text("seconds", Page.number(now.medianLeadS(), 1))),
        new Fact(text("fact.needless"), rate(now.needlessPerYear())));
  }

  /** The findings, a sentence or two each. */
  public List<String> summary() {
    NetworkPlan.Whole now = plan.now();
    List<String> findings = new ArrayList<>();
    findings.add(
        now.inTimePct() == null
            ? text("summary.none")
            : text(
                "summary.strong",
                often(now.strongPerYear()),
                NetworkPlan.IN_TIME_S,
                Page.number(now.inTimePct(), 0),
                Page.number(now.medianLeadS(), 1)));
    if (now.needlessPerYear() > 0) {
      findings.add(text("summary.needless", often(now.needlessPerYear())));
    }
    plan.segments().stream()
        .filter(each -> each.inTimePct() != null)
        .min(Comparator.comparingDouble(each -> Objects.requireNonNull(each.inTimePct())))
        .map(
            each ->
                text(
                    "summary.weakest",
                    each.name(),
                    Page.number(each.inTimePct(), 0),
                    Page.number(each.medianLeadS(), 1)))
        .ifPresent(findings::add);
    plan.losses().stream()
        .limit(1)
        .map(
            each ->
                text(
                    "summary.loss",
                    name(each.station()),
                    Page.number(each.lossS(), 2),
                    Page.number(each.segmentLossS(), 2),
                    each.segment()))
        .forEach(findings::add);
    NetworkPlan.Whole later = plan.withSites();
    if (later != null) {
      findings.add(
          text(
              "summary.sites",
              plan.sites().size(),
              Page.number(now.meanLeadS(), 1),
              Page.number(later.meanLeadS(), 1),
              Page.number(now.inTimePct(), 0),
              Page.number(later.inTimePct(), 0),
              often(later.needlessPerYear())));
    }
    return findings;
  }

  public List<String> cautions() {
    return plan.cautions().stream().map(caution -> caution.in(locale)).toList();
  }

  public List<String> basis() {
    return Stream.concat(
            plan.basis().stream().map(each -> each.in(locale)), Stream.of(text("basis.method")))
        .toList();
  }

  /** Those that have any rows. */
  public List<FigureTable> tables() {
    return Stream.of(
            table("segments", Set.of(0, 7), plan.segments().stream().map(this::row)),
            table(
                "sites",
                Set.of(0, 3, 5),
                IntStream.range(0, plan.sites().size()).mapToObj(this::siteRow)),
            table(
                "losses",
                Set.of(0, 1, 4),
                plan.losses().stream().limit(LOSSES_SHOWN).map(this::row)),
            table("scenarios", Set.of(0, 1), plan.scenarios().stream().map(this::row)))
        .filter(table -> !table.rows().isEmpty())
        .toList();
  }

  private FigureTable table(String id, Set<Integer> words, Stream<List<String>> rows) {
    String[] headings = text(id + ".columns").split("\\|", -1);
    return new FigureTable(
        id,
        text(id),
        text(id + ".about", NetworkPlan.IN_TIME_S),
        IntStream.range(0, headings.length)
            .mapToObj(column -> new TableColumn(headings[column], words.contains(column)))
            .toList(),
        rows.toList());
  }

  private List<String> row(NetworkPlan.SegmentWarning segment) {
    return List.of(
        segment.name(),
        rate(segment.strongPerYear()),
        Page.number(segment.inTimePct(), 0),
        Page.number(segment.medianLeadS(), 1),
        segment.speedLeftKmH() == null
            ? NONE
            : Page.number(segment.speedKmH(), 0) + " → " + Page.number(segment.speedLeftKmH(), 0),
        rate(segment.needlessPerYear()),
        Page.number(segment.gapKm(), 0),
        Objects.requireNonNullElse(segment.keyStation(), NONE),
        Page.number(segment.lossS(), 2));
  }

  private List<String> siteRow(int index) {
    NetworkPlan.ProposedSite site = plan.sites().get(index);
    return List.of(
        (index + 1) + (site.name() == null ? "" : " " + site.name()),
        Page.number(site.latitude(), 3),
        Page.number(site.longitude(), 3),
        text("role." + site.role()),
        Page.number(site.gainS(), 2),
        plan.railway().segments().find(site.segment()).orElseThrow().name(),
        Page.number(site.segmentGainS(), 2));
  }

  private List<String> row(NetworkPlan.StationLoss loss) {
    return List.of(
        name(loss.station()),
        text("role." + loss.station().role()),
        Page.number(loss.lossS(), 2),
        Page.number(loss.inTimeWithoutPct(), 0),
        loss.segment(),
        Page.number(loss.segmentLossS(), 2));
  }

  private List<String> row(RatedSource added) {
    Optional<NetworkPlan.SourceWarning> found =
        plan.sources().stream().filter(each -> each.source().equals(added)).findFirst();
    return List.of(
        added.scenario().text().replace(",", ", "),
        often(added.perYear()),
        Page.number(found.map(each -> 100 * each.strongPerYear() / added.perYear()).orElse(0.0), 0),
        Page.number(found.map(NetworkPlan.SourceWarning::meanLeadS).orElse(null), 1));
  }

  private static String name(Station station) {
    return station.name().equals(station.id()) ? station.id() : station.id() + " " + station.name();
  }

  private String often(double perYear) {
    if (perYear == 0) {
      return text("never");
    }
    return perYear >= 0.7 ? text("often", rate(perYear)) : text("rarely", rate(1 / perYear));
  }

  /** Two digits are all that a rate can claim. */
  private static String rate(double perYear) {
    if (perYear == 0) {
      return "0";
    }
    BigDecimal rounded = BigDecimal.valueOf(perYear).round(new MathContext(2));
    return rounded.setScale(rounded.scale() + 2 - rounded.precision()).toPlainString();
  }
}
