package org.quakebrake.formats.account;

import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.PBEKeySpec;

/** Salted password hashes, written as {@code pbkdf2-sha512:ROUNDS:SALT:HASH}. */
public final class PasswordHash {
  private static final String SCHEME = "pbkdf2-sha512";
  private static final Pattern FORM =
      Pattern.compile(SCHEME + ":([1-9][0-9]{0,6}):([0-9a-zA-Z+/]{22}):([0-9a-zA-Z+/]{43})");
  private static final int ROUNDS = 210_000;
  private static final int SALT_BYTES = 16;
  private static final int HASH_BITS = 256;

  /** Letters and digits that need no quoting anywhere, without those that look alike. */
  private static final String ALPHABET = "abcdefghijkmnpqrstuvwxyzABCDEFGHJKLMNPQRSTUVWXYZ23456789";

  private static final int GENERATED_LENGTH = 24;
  private static final SecureRandom RANDOM = new SecureRandom();

  private PasswordHash() {}

  /** A new password of about 139 random bits. */
  public static String generate() {
    StringBuilder password = new StringBuilder();
    RANDOM
        .ints(GENERATED_LENGTH, 0, ALPHABET.length())
        .forEach(index -> password.append(ALPHABET.charAt(index)));
    return password.toString();
  }

  /** The hash of a password that a person chose. It is slow on purpose. */
  public static String of(String password) {
    return hash(password, ROUNDS);
  }

  /**
   * The hash of a password from {@link #generate}. Nobody can guess one, so the hash is quick, and
   * a thousand stations can log in at once.
   */
  static String ofGenerated(String password) {
    return hash(password, 1);
  }

  /** Whether the hash is this password's. A damaged hash matches nothing. */
  public static boolean matches(String password, String hash) {
    Matcher parts = FORM.matcher(hash);
    if (!parts.matches()) {
      return false;
    }
    Base64.Decoder base64 = Base64.getDecoder();
    return MessageDigest.isEqual(
        base64.decode(parts.group(3)),
        derive(password, base64.decode(parts.group(2)), Integer.parseInt(parts.group(1))));
  }

  private static String hash(String password, int rounds) {
    byte[] salt = new byte[SALT_BYTES];
    RANDOM.nextBytes(salt);
    Base64.Encoder base64 = Base64.getEncoder().withoutPadding();
    return String.join(
        ":",
        SCHEME,
        String.valueOf(rounds),
        base64.encodeToString(salt),
        base64.encodeToString(derive(password, salt, rounds)));
  }

  private static byte[] derive(String password, byte[] salt, int rounds) {
    try {
      return SecretKeyFactory.getInstance("PBKDF2WithHmacSHA512")
          .generateSecret(new PBEKeySpec(password.toCharArray(), salt, rounds, HASH_BITS))
          .getEncoded();
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("This Java has no PBKDF2", e);
    }
  }
}
