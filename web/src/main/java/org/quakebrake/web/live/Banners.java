package org.quakebrake.web.live;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.servlet.http.HttpServletRequest;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quakebrake.web.page.Format;
import org.quakebrake.web.page.Viewer;

/** The banners that a page is drawn with, so that it never looks calm before its first pulse. */
@Named
@RequestScoped
public class Banners {
  @Inject Annunciator annunciator;
  @Inject StandingWarnings warnings;
  @Inject Format format;
  @Inject Viewer viewer;
  @Inject HttpServletRequest request;
  @Inject private Clock clock;

  private ScreenUpdate.@Nullable Banner alarm;
  private List<ScreenUpdate.Line> notices = List.of();

  @PostConstruct
  void look() {
    alarm = annunciator.banner(format.words()).orElse(null);
    notices = warnings.lines(format.words(), clock.instant());
  }

  /** Missing if nothing awaits acknowledgement. */
  public ScreenUpdate.@Nullable Banner getAlarm() {
    return alarm;
  }

  public List<ScreenUpdate.Line> getNotices() {
    return notices;
  }

  /** The alarm's button. */
  public void acknowledge() {
    if (viewer.isDispatcher()) {
      annunciator.acknowledge(Instant.parse(request.getParameter("raised")), viewer.getName());
    }
  }
}
