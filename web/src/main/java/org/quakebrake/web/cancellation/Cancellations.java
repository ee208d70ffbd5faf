package org.quakebrake.web.cancellation;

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
import org.quakebrake.ejb.railway.ReferenceData;

/** The Cancellations page. */
@Named
@ViewScoped
public class Cancellations implements Serializable {
  @Inject Holds holds;
  @Inject ReferenceData reference;
  @Inject private Clock clock;

  private Span span = Span.MONTH;
  private transient @Nullable Tally tally;

  public Tally getTally() {
    if (tally == null) {
      ZonedDateTime now = clock.instant().atZone(reference.zone());
      List<Instant> starts = span.starts(now);
      tally = Tally.of(holds.during(starts.get(0), now.toInstant()), starts, now.toInstant());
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
