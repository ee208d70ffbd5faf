package org.quakebrake.web.page;

import java.text.MessageFormat;
import java.util.List;
import java.util.Locale;
import java.util.ResourceBundle;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.control.Evidence;
import org.quakebrake.core.control.Explanation;

/** The console's texts in one language. */
public final class Words {
  private static final String BUNDLE = "org.quakebrake.web.page.messages";
  private static final int FEW = 3;

  private final Locale locale;
  private final ResourceBundle bundle;

  public Words(Locale locale) {
    this.locale = locale;
    this.bundle = ResourceBundle.getBundle(BUNDLE, locale);
  }

  /** Japanese for {@code ja}, and English for anything else. */
  public static Locale language(@Nullable String code) {
    return "ja".equals(code) ? Locale.JAPANESE : Locale.ENGLISH;
  }

  public String text(String key, Object... arguments) {
    return new MessageFormat(bundle.getString(key), locale).format(arguments);
  }

  /** The name of one of a kind of things, or its code where the console has no name for it. */
  public String name(String kind, Object code) {
    String key = kind + "." + code;
    return bundle.containsKey(key) ? bundle.getString(key) : code.toString();
  }

  /** The first few names, and how many more there are. */
  public String some(List<String> names) {
    String first = String.join(text("page.comma"), names.subList(0, Math.min(FEW, names.size())));
    return names.size() > FEW ? text("page.andMore", first, names.size() - FEW) : first;
  }

  public String sentence(Evidence evidence) {
    return Explanation.of(evidence, locale);
  }
}
