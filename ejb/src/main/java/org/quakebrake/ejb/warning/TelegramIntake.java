package org.quakebrake.ejb.warning;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Optional;
import java.util.logging.Logger;
import org.quakebrake.core.warning.Warning;
import org.quakebrake.ejb.messaging.Inbox;
import org.quakebrake.ejb.messaging.Input;
import org.quakebrake.formats.input.Json;
import org.quakebrake.formats.warning.Telegrams;

/** Reads a telegram where it arrives, and passes its content on to the deciding node. */
@ApplicationScoped
public class TelegramIntake {
  private static final Logger LOG = Logger.getLogger(TelegramIntake.class.getName());

  @Inject private Inbox inbox;

  /** What the telegram says, or nothing if the broker cannot be reached. */
  public Optional<Warning> take(byte[] telegram) {
    Warning warning = Telegrams.read("telegram", telegram);
    if (!inbox.send(new Input.Warned(warning))) {
      return Optional.empty();
    }
    LOG.info("JMA telegram " + Json.write(warning));
    return Optional.of(warning);
  }
}
