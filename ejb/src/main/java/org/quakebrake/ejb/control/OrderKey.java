package org.quakebrake.ejb.control;

import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.NoSuchAlgorithmException;
import java.security.interfaces.EdECPrivateKey;
import java.util.Base64;
import org.quakebrake.formats.account.OrderSignature;

/** The key that signs orders and heartbeats: its secret seed and its X.509 form, in Base64. */
public record OrderKey(String seed, String publicKey) {
  static OrderKey generate() {
    try {
      KeyPair pair = KeyPairGenerator.getInstance(OrderSignature.ALGORITHM).generateKeyPair();
      Base64.Encoder base64 = Base64.getEncoder();
      return new OrderKey(
          base64.encodeToString(((EdECPrivateKey) pair.getPrivate()).getBytes().orElseThrow()),
          base64.encodeToString(pair.getPublic().getEncoded()));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public String toString() {
    return publicKey;
  }
}
