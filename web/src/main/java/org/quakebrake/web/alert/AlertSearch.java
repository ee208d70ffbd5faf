package org.quakebrake.web.alert;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.time.ZoneId;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.primefaces.model.FilterMeta;
import org.primefaces.model.LazyDataModel;
import org.primefaces.model.SortMeta;
import org.primefaces.model.StreamedContent;
import org.quakebrake.core.alert.Alert;
import org.quakebrake.core.control.Hold;
import org.quakebrake.core.control.ReleaseReason;
import org.quakebrake.core.input.Text;
import org.quakebrake.core.railway.Segment;
import org.quakebrake.ejb.alert.AlertFilter;
import org.quakebrake.ejb.alert.Alerts;
import org.quakebrake.ejb.control.Holds;
import org.quakebrake.ejb.railway.ReferenceData;
import org.quakebrake.web.page.Downloads;
import org.quakebrake.web.page.Names;
import org.quakebrake.web.page.PageAddress;
import org.quakebrake.web.page.TablePosition;
import org.quakebrake.web.page.TypedTime;

/** The Alerts page: a filter, the alerts that match it page by page, and their export. */
@Named
@ViewScoped
public class AlertSearch extends LazyDataModel<AlertSummary> {
  private static final int ROWS = 20;
  private static final int EXPORT_BATCH = 500;

  @Inject Alerts alerts;
  @Inject Holds holds;
  @Inject ReferenceData reference;
  @Inject Names names;

  private @Nullable TypedTime from;
  private @Nullable TypedTime to;
  private @Nullable String line;
  private @Nullable String text;
  private Alert.@Nullable State state;
  private @Nullable ReleaseReason reason;
  private TablePosition position;

  @PostConstruct
  void readAddress() {
    from = PageAddress.parameter("from").flatMap(TypedTime::parse).orElse(null);
    to = PageAddress.parameter("to").flatMap(TypedTime::parse).orElse(null);
    line = PageAddress.parameter("line").filter(names.getLines()::contains).orElse(null);
    text = PageAddress.parameter("segment").orElse(null);
    state = PageAddress.choice("state", getStates()).orElse(null);
    reason = PageAddress.choice("reason", getReasons()).orElse(null);
    position = new TablePosition(ROWS);
  }

  public void keepInAddress() {
    new PageAddress()
        .with("from", from)
        .with("to", to)
        .with("line", line)
        .with("segment", text)
        .with("state", state)
        .with("reason", reason)
        .with("page", position.page())
        .show();
  }

  public void search() {
    position.rewind("search:alerts");
  }

  public TablePosition getPosition() {
    return position;
  }

  @Override
  public int count(Map<String, FilterMeta> unused) {
    return Math.toIntExact(alerts.count(filter()));
  }

  @Override
  public List<AlertSummary> load(
      int first, int count, Map<String, SortMeta> sort, Map<String, FilterMeta> unused) {
    return page(filter(), first, count);
  }

  public StreamedContent getCsv() {
    AlertCsv csv = new AlertCsv(names::segment);
    AlertFilter filter = filter();
    // An alert that opens meanwhile pushes the others down a place, so one may come up twice.
    Set<String> written = new HashSet<>();
    List<AlertSummary> batch;
    int first = 0;
    do {
      batch = page(filter, first, EXPORT_BATCH);
      batch.stream().filter(summary -> written.add(summary.alert().id())).forEach(csv::add);
      first += EXPORT_BATCH;
    } while (batch.size() == EXPORT_BATCH);
    return Downloads.csv("alerts.csv", csv.bytes());
  }

  private List<AlertSummary> page(AlertFilter filter, int first, int count) {
    List<Alert> found = alerts.search(filter, first, count);
    Map<String, List<Hold>> byAlert = holds.byAlert(found);
    return found.stream()
        .map(alert -> new AlertSummary(alert, byAlert.getOrDefault(alert.id(), List.of())))
        .toList();
  }

  private AlertFilter filter() {
    ZoneId zone = reference.zone();
    return new AlertFilter(
        from == null ? null : from.start().atZone(zone).toInstant(),
        to == null ? null : to.end().atZone(zone).toInstant(),
        segments(),
        state,
        reason);
  }

  /** The segments on the chosen line whose name or id has the text in it; null for no condition. */
  private @Nullable List<String> segments() {
    String wantedLine = Objects.requireNonNullElse(line, "");
    String wantedText = Objects.requireNonNullElse(text, "").strip();
    if (wantedLine.isEmpty() && wantedText.isEmpty()) {
      return null;
    }
    return reference.segments().all().stream()
        .filter(segment -> wantedLine.isEmpty() || segment.line().equals(wantedLine))
        .filter(segment -> Text.found(wantedText, segment.name(), segment.id()))
        .map(Segment::id)
        .toList();
  }

  public Alert.State[] getStates() {
    return Alert.State.values();
  }

  public ReleaseReason[] getReasons() {
    return ReleaseReason.values();
  }

  public @Nullable TypedTime getFrom() {
    return from;
  }

  public void setFrom(@Nullable TypedTime from) {
    this.from = from;
  }

  public @Nullable TypedTime getTo() {
    return to;
  }

  public void setTo(@Nullable TypedTime to) {
    this.to = to;
  }

  public @Nullable String getLine() {
    return line;
  }

  public void setLine(@Nullable String line) {
    this.line = line;
  }

  public @Nullable String getText() {
    return text;
  }

  public void setText(@Nullable String text) {
    this.text = text;
  }

  public Alert.@Nullable State getState() {
    return state;
  }

  public void setState(Alert.@Nullable State state) {
    this.state = state;
  }

  public @Nullable ReleaseReason getReason() {
    return reason;
  }

  public void setReason(@Nullable ReleaseReason reason) {
    this.reason = reason;
  }
}
