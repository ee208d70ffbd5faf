package org.quakebrake.ear.admin;

import static org.quakebrake.ear.testing.DirectoryAddresses.ISSUER;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import com.nimbusds.oauth2.sdk.util.URLUtils;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.quakebrake.ear.testing.DirectoryAddresses;
import org.quakebrake.formats.input.Json;

/** A provider that lets anyone in at once, and whose ID tokens a test can spoil. */
final class MockOpenIdProvider implements AutoCloseable {
  final RSAKey key = new RSAKeyGenerator(2048).generate();
  volatile RSAKey signingKey = key;
  volatile UnaryOperator<JWTClaimsSet.Builder> change = UnaryOperator.identity();

  private final HttpServer http =
      HttpServer.create(new InetSocketAddress("127.0.0.1", DirectoryAddresses.PROVIDER_PORT), 0);
  private volatile String nonce;

  MockOpenIdProvider() throws IOException, JOSEException {
    String root = URI.create(ISSUER).getPath();
    http.createContext(
        root + "/.well-known/openid-configuration",
        exchange ->
            answer(
                exchange,
                Map.of(
                    "issuer",
                    ISSUER,
                    "authorization_endpoint",
                    ISSUER + "/auth",
                    "token_endpoint",
                    ISSUER + "/token",
                    "jwks_uri",
                    ISSUER + "/keys",
                    "subject_types_supported",
                    List.of("public"))));
    http.createContext(
        root + "/keys", exchange -> answer(exchange, new JWKSet(key).toJSONObject()));
    http.createContext(root + "/auth", this::sendBack);
    http.createContext(
        root + "/token",
        exchange ->
            answer(
                exchange,
                Map.of("access_token", "a", "token_type", "Bearer", "id_token", token())));
    http.start();
  }

  @Override
  public void close() {
    http.stop(0);
  }

  private void sendBack(HttpExchange exchange) throws IOException {
    Map<String, List<String>> asked =
        URLUtils.parseParameters(exchange.getRequestURI().getRawQuery());
    nonce = asked.get("nonce").get(0);
    exchange
        .getResponseHeaders()
        .add(
            "Location",
            asked.get("redirect_uri").get(0) + "?code=c&state=" + asked.get("state").get(0));
    exchange.sendResponseHeaders(302, -1);
    exchange.close();
  }

  private String token() throws IOException {
    long now = Instant.now().getEpochSecond();
    JWTClaimsSet.Builder claims =
        new JWTClaimsSet.Builder()
            .issuer(ISSUER)
            .subject("17")
            .audience("console")
            .claim("iat", now)
            .claim("exp", now + 300)
            .claim("nonce", nonce)
            .claim("preferred_username", "Kato")
            .claim("groups", List.of("/control"));
    SignedJWT token =
        new SignedJWT(new JWSHeader(JWSAlgorithm.RS256), change.apply(claims).build());
    try {
      token.sign(new RSASSASigner(signingKey));
    } catch (JOSEException e) {
      throw new IOException(e);
    }
    return token.serialize();
  }

  private static void answer(HttpExchange exchange, Object body) throws IOException {
    byte[] json = Json.write(body).getBytes(StandardCharsets.UTF_8);
    exchange.getResponseHeaders().add("Content-Type", "application/json");
    exchange.sendResponseHeaders(200, json.length);
    exchange.getResponseBody().write(json);
    exchange.close();
  }
}
