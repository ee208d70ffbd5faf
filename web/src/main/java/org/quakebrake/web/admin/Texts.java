package org.quakebrake.web.admin;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.text.MessageFormat;
import java.util.ResourceBundle;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.web.page.Viewer;

/** The texts of the administrator's pages, in the viewer's language. */
@Named
@RequestScoped
public class Texts {
  static final String BUNDLE = "org.quakebrake.web.admin.messages";

  @Inject private Viewer viewer;

  public String text(String key, Object... arguments) {
    return new MessageFormat(bundle().getString(key), viewer.getLocale()).format(arguments);
  }

  /** What a reader or a rule said of the input. */
  public String phrase(Phrase phrase) {
    return phrase.in(viewer.getLocale());
  }

  /** For things that other parts of the product name, and may add to. */
  public String textOr(String key, String fallback) {
    return bundle().containsKey(key) ? bundle().getString(key) : fallback;
  }

  private ResourceBundle bundle() {
    return ResourceBundle.getBundle(BUNDLE, viewer.getLocale());
  }
}
