package org.quakebrake.formats.account;

import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PublicKey;
import java.security.Signature;
import java.security.spec.X509EncodedKeySpec;
import java.util.Base64;
import java.util.function.UnaryOperator;
import org.quakebrake.core.input.BadInputException;

/**
 * The Ed25519 signature of an order or a heartbeat. It is the JSON object's last member, since MQTT
 * has no headers, and it covers the bytes of the object without that member.
 */
public final class OrderSignature {
  /** The public key's file in a node's home. */
  public static final String KEY_FILE = "order-key.pem";

  public static final String ALGORITHM = "Ed25519";

  private static final String OPENING = ",\"signature\":\"";
  private static final String CLOSING = "\"}";

  private OrderSignature() {}

  /** Adds to a JSON object the signature that {@code signer} gives for its bytes. */
  public static String attach(String json, UnaryOperator<byte[]> signer) {
    byte[] signature = signer.apply(json.getBytes(StandardCharsets.UTF_8));
    return json.substring(0, json.length() - 1)
        + OPENING
        + Base64.getEncoder().encodeToString(signature)
        + CLOSING;
  }

  /** Whether the body is signed, by this key, and unchanged. */
  public static boolean verifies(String body, PublicKey key) {
    int opening = body.lastIndexOf(OPENING);
    int closing = body.length() - CLOSING.length();
    if (opening < 0 || opening + OPENING.length() > closing || !body.endsWith(CLOSING)) {
      return false;
    }
    try {
      Signature check = Signature.getInstance(ALGORITHM);
      check.initVerify(key);
      check.update((body.substring(0, opening) + "}").getBytes(StandardCharsets.UTF_8));
      return check.verify(
          Base64.getDecoder().decode(body.substring(opening + OPENING.length(), closing)));
    } catch (GeneralSecurityException | IllegalArgumentException malformed) {
      return false;
    }
  }

  /** The PEM file of a public key that is given in Base64. */
  public static String pem(String publicKey) {
    return "-----BEGIN PUBLIC KEY-----\n" + publicKey + "\n-----END PUBLIC KEY-----\n";
  }

  /** Reads a PEM file's key; {@code source} names it in an error. */
  public static PublicKey readKey(String source, String pem) {
    try {
      String base64 = pem.replaceFirst("(?s).*?-----BEGIN PUBLIC KEY-----(.*?)-----END.*", "$1");
      return KeyFactory.getInstance(ALGORITHM)
          .generatePublic(new X509EncodedKeySpec(Base64.getMimeDecoder().decode(base64)));
    } catch (GeneralSecurityException | IllegalArgumentException e) {
      throw new BadInputException(source, "holds no Ed25519 public key in PEM form", e);
    }
  }
}
