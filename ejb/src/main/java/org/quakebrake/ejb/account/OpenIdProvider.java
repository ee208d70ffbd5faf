package org.quakebrake.ejb.account;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.source.ImmutableJWKSet;
import com.nimbusds.jose.proc.BadJOSEException;
import com.nimbusds.jose.proc.JWSVerificationKeySelector;
import com.nimbusds.jose.proc.SecurityContext;
import com.nimbusds.jwt.JWT;
import com.nimbusds.oauth2.sdk.AuthorizationCode;
import com.nimbusds.oauth2.sdk.AuthorizationCodeGrant;
import com.nimbusds.oauth2.sdk.GeneralException;
import com.nimbusds.oauth2.sdk.ResponseType;
import com.nimbusds.oauth2.sdk.Scope;
import com.nimbusds.oauth2.sdk.TokenRequest;
import com.nimbusds.oauth2.sdk.TokenResponse;
import com.nimbusds.oauth2.sdk.auth.ClientSecretBasic;
import com.nimbusds.oauth2.sdk.auth.Secret;
import com.nimbusds.oauth2.sdk.http.HTTPRequest;
import com.nimbusds.oauth2.sdk.id.ClientID;
import com.nimbusds.oauth2.sdk.id.Issuer;
import com.nimbusds.oauth2.sdk.id.State;
import com.nimbusds.oauth2.sdk.pkce.CodeChallengeMethod;
import com.nimbusds.oauth2.sdk.pkce.CodeVerifier;
import com.nimbusds.openid.connect.sdk.AuthenticationRequest;
import com.nimbusds.openid.connect.sdk.Nonce;
import com.nimbusds.openid.connect.sdk.OIDCTokenResponse;
import com.nimbusds.openid.connect.sdk.OIDCTokenResponseParser;
import com.nimbusds.openid.connect.sdk.claims.IDTokenClaimsSet;
import com.nimbusds.openid.connect.sdk.op.OIDCProviderMetadata;
import com.nimbusds.openid.connect.sdk.validators.IDTokenValidator;
import java.io.IOException;
import java.net.URI;
import java.text.ParseException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.quakebrake.core.settings.DirectorySettings;
import org.quakebrake.core.settings.Settings;

/** OpenID Connect's authorization code flow, with PKCE. Logins are rare, so nothing is cached. */
record OpenIdProvider(Settings settings) {
  private static final int PATIENCE_MS = 5000;
  private static final int MOST_KEY_BYTES = 1 << 20;

  /** Where the browser is to log in. */
  URI loginPage(OpenIdAttempt attempt) throws IOException, GeneralException {
    Scope scope = Scope.parse("openid " + settings.get(DirectorySettings.OIDC_SCOPES));
    return new AuthenticationRequest.Builder(ResponseType.CODE, scope, client(), back(attempt))
        .endpointURI(metadata().getAuthorizationEndpointURI())
        .state(new State(attempt.state()))
        .nonce(new Nonce(attempt.nonce()))
        .codeChallenge(new CodeVerifier(attempt.verifier()), CodeChallengeMethod.S256)
        .build()
        .toURI();
  }

  /** Whom the provider's code stands for. */
  DirectoryMember redeem(OpenIdAttempt attempt, String code) throws IOException, GeneralException {
    OIDCProviderMetadata provider = metadata();
    HTTPRequest request =
        new TokenRequest.Builder(
                provider.getTokenEndpointURI(),
                new ClientSecretBasic(
                    client(), new Secret(settings.get(DirectorySettings.OIDC_CLIENT_SECRET))),
                new AuthorizationCodeGrant(
                    new AuthorizationCode(code),
                    back(attempt),
                    new CodeVerifier(attempt.verifier())))
            .build()
            .toHTTPRequest();
    request.setConnectTimeout(PATIENCE_MS);
    request.setReadTimeout(PATIENCE_MS);
    request.setFollowRedirects(false);
    TokenResponse answer = OIDCTokenResponseParser.parse(request.send());
    if (!(answer instanceof OIDCTokenResponse tokens)) {
      throw new GeneralException(
          "the provider refuses the code: " + answer.toErrorResponse().getErrorObject());
    }
    IDTokenClaimsSet claims = validated(tokens.getOIDCTokens().getIDToken(), provider, attempt);
    String name = claims.getStringClaim(settings.get(DirectorySettings.OIDC_NAME_CLAIM));
    Object listed = claims.getClaim(settings.get(DirectorySettings.OIDC_GROUPS_CLAIM));
    List<String> groups =
        (listed instanceof List<?> list ? list.stream() : Stream.ofNullable(listed))
            .map(String::valueOf)
            .toList();
    return new DirectoryMember(
        Objects.requireNonNullElse(name, "").toLowerCase(Locale.ROOT),
        DirectoryMember.OPENID + claims.getSubject().getValue(),
        DirectoryMember.roleOf(groups, settings, String::equals));
  }

  private IDTokenClaimsSet validated(
      JWT token, OIDCProviderMetadata provider, OpenIdAttempt attempt)
      throws IOException, GeneralException {
    if (token == null) {
      throw new GeneralException("the provider gave no ID token");
    }
    try {
      JWKSet keys =
          JWKSet.load(provider.getJWKSetURI().toURL(), PATIENCE_MS, PATIENCE_MS, MOST_KEY_BYTES);
      JWSVerificationKeySelector<SecurityContext> selector =
          new JWSVerificationKeySelector<>(
              JWSAlgorithm.Family.SIGNATURE, new ImmutableJWKSet<>(keys));
      return new IDTokenValidator(provider.getIssuer(), client(), selector, null)
          .validate(token, new Nonce(attempt.nonce()));
    } catch (BadJOSEException | JOSEException | ParseException e) {
      throw new GeneralException("the ID token is not valid: " + e.getMessage(), e);
    }
  }

  private OIDCProviderMetadata metadata() throws IOException, GeneralException {
    return OIDCProviderMetadata.resolve(
        new Issuer(settings.get(DirectorySettings.OIDC_ISSUER)), PATIENCE_MS, PATIENCE_MS);
  }

  private ClientID client() {
    return new ClientID(settings.get(DirectorySettings.OIDC_CLIENT_ID));
  }

  private URI back(OpenIdAttempt attempt) {
    String set = settings.get(DirectorySettings.OIDC_REDIRECT_URL);
    return URI.create(set.isEmpty() ? attempt.loginUrl() : set);
  }
}
