package org.quakebrake.ejb.messaging;

import jakarta.jms.BytesMessage;
import jakarta.jms.JMSException;
import jakarta.jms.Message;
import jakarta.jms.TextMessage;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.formats.input.Json;

/** Reads a message's body, which is text or bytes. A serialised object is never opened. */
public final class Bodies {
  private Bodies() {}

  /**
   * The body as bytes, text being UTF-8.
   *
   * @throws BadInputException if it is of another kind, or longer than {@code limit}
   */
  public static byte[] bytes(String source, Message message, int limit) {
    try {
      // The broker says how long a large message is, so it need not be fetched to be refused.
      if (message.propertyExists("_AMQ_LARGE_SIZE")
          && message.getLongProperty("_AMQ_LARGE_SIZE") > 2L * limit + 8) {
        throw tooLong(source, limit);
      }
      if (message instanceof BytesMessage bytes) {
        if (bytes.getBodyLength() > limit) {
          throw tooLong(source, limit);
        }
        byte[] body = new byte[(int) bytes.getBodyLength()];
        bytes.readBytes(body);
        return body;
      }
      if (message instanceof TextMessage text) {
        byte[] body =
            Objects.requireNonNullElse(text.getText(), "").getBytes(StandardCharsets.UTF_8);
        if (body.length > limit) {
          throw tooLong(source, limit);
        }
        return body;
      }
    } catch (JMSException e) {
      throw new BadInputException(source, "the body cannot be read: " + e.getMessage(), e);
    }
    throw new BadInputException(source, "the body is neither text nor bytes");
  }

  /** The JSON body of one of the application's own messages. */
  public static <T> T json(String source, Message message, Class<T> type) {
    return Json.read(
        source,
        new String(bytes(source, message, Integer.MAX_VALUE), StandardCharsets.UTF_8),
        type);
  }

  /** The sender's login, as the broker has set it, whatever the sender put there. */
  public static @Nullable String sender(Message message) {
    return property(message, "JMSXUserID");
  }

  /** A text property of the message. */
  public static @Nullable String property(Message message, String name) {
    try {
      return message.getStringProperty(name);
    } catch (JMSException e) {
      throw new BadInputException("message", "its property " + name + " cannot be read", e);
    }
  }

  private static BadInputException tooLong(String source, int limit) {
    return new BadInputException(source, "the body is longer than " + limit + " bytes");
  }
}
