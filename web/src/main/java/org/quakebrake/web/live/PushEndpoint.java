package org.quakebrake.web.live;

import jakarta.inject.Inject;
import jakarta.websocket.CloseReason;
import jakarta.websocket.OnClose;
import jakarta.websocket.OnError;
import jakarta.websocket.OnOpen;
import jakarta.websocket.Session;
import jakarta.websocket.server.ServerEndpoint;
import java.io.IOException;
import org.quakebrake.web.security.Logins;

/** The WebSocket over which a logged-in page gets the {@link ScreenUpdate}. */
@ServerEndpoint("/push")
public class PushEndpoint {
  @Inject ScreenUpdates pulses;
  @Inject Logins logins;

  @OnOpen
  public void opened(Session session) throws IOException {
    if (session.getUserPrincipal() == null) {
      session.close(new CloseReason(CloseReason.CloseCodes.VIOLATED_POLICY, "Log in first"));
    } else {
      pulses.add(new Screen(session, logins.lease(session.getUserPrincipal().getName())));
    }
  }

  @OnClose
  public void closed(Session session) {
    pulses.remove(session.getId());
  }

  @OnError
  public void failed(Session session, Throwable failure) {
    pulses.remove(session.getId());
  }
}
