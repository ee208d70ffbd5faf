package org.quakebrake.ejb.edit;

import java.util.function.Predicate;
import org.quakebrake.core.change.ProtectionChange;

/**
 * Who makes a change.
 *
 * @param accepts is shown what the change does before it is stored, and may turn it down
 */
public record Editor(String name, Predicate<ProtectionChange> accepts) {
  /** A program cannot be asked. It is told afterwards. */
  public static Editor program(String name) {
    return new Editor(name, change -> true);
  }
}
