package org.quakebrake.core.input;

import org.jspecify.annotations.Nullable;

/**
 * Input that cannot be used. The message names the source, the place in it and the cause. It is one
 * line, whatever the input that it quotes. A cause that the console may show is a {@link Phrase}.
 */
public final class BadInputException extends RuntimeException {
  private final transient @Nullable Phrase phrase;

  private BadInputException(Phrase whole, @Nullable Throwable origin) {
    super(whole.toString(), origin);
    this.phrase = whole;
  }

  public BadInputException(Phrase source, Phrase cause, @Nullable Throwable origin) {
    this(Phrase.of("phrase.problem", source, cause), origin);
  }

  public BadInputException(Phrase source, Phrase cause) {
    this(source, cause, null);
  }

  public BadInputException(String source, Phrase cause) {
    this(Phrase.verbatim(source), cause);
  }

  public BadInputException(String source, Phrase place, Phrase cause) {
    this(Phrase.verbatim(source).at(place), cause);
  }

  public BadInputException(String source, Phrase cause, Throwable origin) {
    this(Phrase.verbatim(source), cause, origin);
  }

  public BadInputException(String source, String cause) {
    this(source, Phrase.verbatim(cause));
  }

  public BadInputException(String source, String place, String cause) {
    this(source, Phrase.verbatim(place), Phrase.verbatim(cause));
  }

  public BadInputException(String source, String cause, Throwable origin) {
    this(source, Phrase.verbatim(cause), origin);
  }

  /** The message, to be put into the reader's language. */
  public Phrase phrase() {
    return phrase == null ? Phrase.verbatim(String.valueOf(getMessage())) : phrase;
  }
}
