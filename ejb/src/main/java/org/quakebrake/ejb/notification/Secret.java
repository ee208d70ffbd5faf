package org.quakebrake.ejb.notification;

import java.nio.charset.StandardCharsets;

/** A password or a signing key. It prints as nothing, and only this package can read it. */
public final class Secret {
  static final Secret NONE = new Secret(new byte[0]);

  private final byte[] bytes;

  Secret(byte[] bytes) {
    this.bytes = bytes.clone();
  }

  static Secret of(String text) {
    return new Secret(text.getBytes(StandardCharsets.UTF_8));
  }

  byte[] bytes() {
    return bytes.clone();
  }

  String text() {
    return new String(bytes, StandardCharsets.UTF_8);
  }

  @Override
  public String toString() {
    return "(secret)";
  }
}
