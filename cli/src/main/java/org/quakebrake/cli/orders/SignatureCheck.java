package org.quakebrake.cli.orders;

import java.nio.file.Path;
import java.security.PublicKey;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.formats.account.OrderSignature;
import org.quakebrake.formats.input.Encodings;
import org.quakebrake.formats.input.Limits;

/** Checks messages against the key in a file, which may be replaced while the client runs. */
final class SignatureCheck {
  private final Path file;
  private PublicKey key;

  SignatureCheck(Path file) {
    this.file = file;
    this.key = read(file);
  }

  boolean passes(String body) {
    if (OrderSignature.verifies(body, key)) {
      return true;
    }
    try {
      key = read(file);
    } catch (BadInputException unreadable) {
      return false;
    }
    return OrderSignature.verifies(body, key);
  }

  private static PublicKey read(Path file) {
    String source = file.toString();
    return OrderSignature.readKey(source, Encodings.decode(source, Limits.read(file)));
  }
}
