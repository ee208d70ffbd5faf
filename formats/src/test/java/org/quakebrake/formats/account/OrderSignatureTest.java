package org.quakebrake.formats.account;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.PublicKey;
import java.security.Signature;
import java.util.Base64;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.formats.input.Json;

class OrderSignatureTest {
  private static final String ORDER = Json.write(Map.of("segment", "福島,\"signature\":\"x\"}"));

  private final KeyPair key = KeyPairGenerator.getInstance("Ed25519").generateKeyPair();
  private final String body = OrderSignature.attach(ORDER, this::sign);

  OrderSignatureTest() throws GeneralSecurityException {}

  @Test
  void aSignedBodyIsStillItsObjectAndVerifiesWithItsKeyAlone() throws GeneralSecurityException {
    PublicKey other = KeyPairGenerator.getInstance("Ed25519").generateKeyPair().getPublic();

    assertThat(Json.read("", body, Map.class).get("segment")).isEqualTo("福島,\"signature\":\"x\"}");
    assertThat(OrderSignature.verifies(body, key.getPublic())).isTrue();
    assertThat(OrderSignature.verifies(body, other)).isFalse();
    assertThat(OrderSignature.verifies(ORDER, key.getPublic())).isFalse();
  }

  @Test
  void noBodyVerifiesOnceItIsCutShortOrAddedTo() {
    for (int at = 0; at < body.length(); at++) {
      String head = body.substring(0, at);
      assertThat(OrderSignature.verifies(head, key.getPublic())).as(head).isFalse();
      assertThat(OrderSignature.verifies(head + " " + body.substring(at), key.getPublic()))
          .as(head)
          .isFalse();
    }
    assertThat(
            OrderSignature.verifies(
                body.replaceFirst("}$", ",\"kind\":\"release\"}"), key.getPublic()))
        .isFalse();
  }

  @Test
  void theKeyIsReadAsItWasMailedAndAnythingElseIsRefusedByName() {
    String pem =
        OrderSignature.pem(Base64.getEncoder().encodeToString(key.getPublic().getEncoded()));

    assertThat(
            OrderSignature.readKey(
                "key.pem", "The key:\r\n" + pem.replace("\n", " \r\n") + "Regards"))
        .isEqualTo(key.getPublic());
    assertThatThrownBy(() -> OrderSignature.readKey("key.pem", pem.substring(0, 50)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("key.pem");
  }

  private byte[] sign(byte[] message) {
    try {
      Signature signature = Signature.getInstance("Ed25519");
      signature.initSign(key.getPrivate());
      signature.update(message);
      return signature.sign();
    } catch (GeneralSecurityException e) {
      throw new AssertionError(e);
    }
  }
}
