package org.quakebrake.web.cancellation;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.time.Clock;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quakebrake.ejb.control.Holds;
import org.quakebrake.ejb.control.Orders;
import org.quakebrake.ejb.railway.ReferenceData;
import org.quakebrake.web.page.PageAddress;
import org.quakebrake.web.page.TablePosition;

/** The Cancellations page. */
@Named
@ViewScoped
public class Cancellations implements Serializable {
  private static final int ROWS = 15;

  @Inject Holds holds;
  @Inject Orders orders;
  @Inject ReferenceData reference;
  @Inject private Clock clock;

  private Span span = Span.MONTH;
  private transient @Nullable Tally tally;
  private TablePosition position;

  @PostConstruct
  void readAddress() {
    span = PageAddress.choice("span", getSpans()).orElse(span);
    position = new TablePosition(ROWS);
  }

  public void keepInAddress() {
    new PageAddress().with("span", span).with("page", position.page()).show();
  }

  public void rewind() {
    position.rewind("tally:segments", "tally:lifted");
  }

  public TablePosition getPosition() {
    return position;
  }

  public Tally getTally() {
    if (tally == null) {
      ZonedDateTime now = clock.instant().atZone(reference.zone());
      List<Instant> starts = span.starts(now);
      tally =
          Tally.of(
              holds.during(starts.get(0), now.toInstant()),
              orders.releasesSince(starts.get(0)),
              starts,
              now.toInstant());
    }
    return tally;
  }

  public Span[] getSpans() {
    return Span.values();
  }

  public Span getSpan() {
    return span;
  }

  public void setSpan(Span span) {
    this.span = span;
    tally = null;
  }
}
