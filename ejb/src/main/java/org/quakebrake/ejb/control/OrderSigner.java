package org.quakebrake.ejb.control;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.bouncycastle.crypto.params.Ed25519PrivateKeyParameters;
import org.bouncycastle.math.ec.rfc8032.Ed25519;
import org.jspecify.annotations.Nullable;
import org.quakebrake.ejb.node.HomeCopy;
import org.quakebrake.ejb.node.Node;
import org.quakebrake.ejb.node.Workers;
import org.quakebrake.ejb.storage.DatabaseHealth;
import org.quakebrake.formats.account.OrderSignature;
import org.quakebrake.formats.account.PrivateFile;
import org.quakebrake.formats.input.Json;

/**
 * Signs orders and heartbeats, from memory. It uses Bouncy Castle, since the JDK's own Ed25519 is
 * several times slower, and each of an earthquake's stops waits for those before it.
 */
@ApplicationScoped
public class OrderSigner {
  /** A file of this name in the home asks for a new key. */
  static final String RENEWAL_FILE = "renew-order-key";

  private static final Logger LOG = Logger.getLogger(OrderSigner.class.getName());
  private static final Duration PAUSE = Duration.ofSeconds(2);
  private static final int REHEARSALS = 200;

  @Inject private OrderKeys keys;
  @Inject private DatabaseHealth database;
  @Inject private Node node;
  @Inject private Workers workers;

  private @Nullable OrderKey key;
  private volatile @Nullable Ed25519PrivateKeyParameters secret;

  /** Takes the stored key, or the home's copy while the database is down, and follows renewals. */
  public void start() {
    try {
      copy().read().forEach(this::use);
      follow();
    } catch (RuntimeException e) {
      LOG.log(Level.WARNING, "The key that signs orders could not be read yet", e);
    }
    workers.every("order-key", PAUSE, this::follow);
  }

  /** The message as signed JSON. A node that has never had the key sends its stops unsigned. */
  public String signed(Object message) {
    String json = Json.write(message);
    Ed25519PrivateKeyParameters signing = secret;
    return signing == null ? json : OrderSignature.attach(json, bytes -> sign(signing, bytes));
  }

  private void follow() {
    if (!database.up()) {
      return;
    }
    try {
      Path request = node.home().resolve(RENEWAL_FILE);
      // A request that could not be deleted would bring a new key at every look.
      if (Files.exists(request) && Files.deleteIfExists(request)) {
        keys.renew();
      }
      OrderKey stored = keys.current();
      if (!stored.equals(key)) {
        copy().write(List.of(stored));
        use(stored);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void use(OrderKey next) {
    Ed25519PrivateKeyParameters signing =
        new Ed25519PrivateKeyParameters(Base64.getDecoder().decode(next.seed()));
    for (int round = 0; round < REHEARSALS; round++) {
      sign(signing, new byte[round]);
    }
    Path file = node.home().resolve(OrderSignature.KEY_FILE);
    try {
      PrivateFile.write(file, OrderSignature.pem(next.publicKey()));
    } catch (IOException e) {
      LOG.warning(file + " cannot be written, and is out of date: " + e.getMessage());
    }
    key = next;
    secret = signing;
  }

  private HomeCopy<OrderKey> copy() {
    return new HomeCopy<>(node.home().resolve("reference/order-key.json"), OrderKey.class);
  }

  private static byte[] sign(Ed25519PrivateKeyParameters signing, byte[] message) {
    byte[] signature = new byte[Ed25519PrivateKeyParameters.SIGNATURE_SIZE];
    signing.sign(Ed25519.Algorithm.Ed25519, null, message, 0, message.length, signature, 0);
    return signature;
  }
}
