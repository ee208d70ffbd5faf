package org.quakebrake.analysis.drill;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quakebrake.analysis.scenario.Scenario;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.core.input.Text;
import org.quakebrake.core.input.WireName;
import org.quakebrake.formats.input.Numbers;

/**
 * Something that goes wrong in a drill.
 *
 * @param target a station's id, or an aftershock's magnitude; if null, the drill chooses
 * @param atS seconds after the earthquake's origin; negative for before it
 */
public record DrillFault(Kind kind, @Nullable String target, int atS) {
  /** Train control's acknowledgements are lost for this long. */
  public static final int UNACKNOWLEDGED_S = 120;

  private static final Pattern FORM =
      Pattern.compile("([A-Za-z_-]+)\\s*(?::(.*?))?(?:@\\s*([-+]?\\d{1,6})\\s*s?)?");

  /** What can go wrong, each with its usual time. A station's trouble lasts to the drill's end. */
  public enum Kind implements WireName {
    /** A station sends nothing more. */
    SILENT(0),
    /** A station's sensor runs out of range below the stop limit. */
    CLIPPING(0),
    /** A station's vertical channel repeats one value. */
    FLAT_CHANNEL(-10),
    /** A station's clock is five minutes slow. */
    WRONG_CLOCK(-10),
    /** A quarry blast beside one station, which looks like an earthquake there. */
    FALSE_ALARM(-90),
    /** A blow to one station's cabinet. */
    KNOCK(-15),
    AFTERSHOCK(150),
    /** Train control acknowledges nothing for two minutes. */
    NO_ACKNOWLEDGEMENT(0);

    private final int usualS;

    Kind(int usualS) {
      this.usualS = usualS;
    }

    public int usualS() {
      return usualS;
    }

    public boolean strikesAStation() {
      return this != AFTERSHOCK && this != NO_ACKNOWLEDGEMENT;
    }
  }

  /** Reads {@code KIND[:TARGET][@SECONDS]}. */
  public static DrillFault parse(String text) {
    Phrase source = Phrase.of("drill.fault", Text.quote(text));
    Matcher parts = FORM.matcher(text.strip());
    if (!parts.matches()) {
      throw new BadInputException(source, Phrase.of("drill.faultForm"));
    }
    Kind kind =
        Stream.of(Kind.values())
            .filter(each -> each.name().equalsIgnoreCase(parts.group(1).replace('-', '_')))
            .findFirst()
            .orElseThrow(
                () ->
                    new BadInputException(
                        source,
                        Phrase.of(
                            "drill.faultKind",
                            Stream.of(Kind.values()).map(Kind::wireName).toList())));
    int atS = parts.group(3) == null ? kind.usualS() : Integer.parseInt(parts.group(3));
    if (Math.abs(atS) > DrillPlan.MOST_S) {
      throw new BadInputException(source, Phrase.of("drill.faultTime", DrillPlan.MOST_S));
    }
    String target = Objects.requireNonNullElse(parts.group(2), "").strip();
    if (!target.isEmpty() && kind == Kind.NO_ACKNOWLEDGEMENT) {
      throw new BadInputException(source, Phrase.of("drill.faultNoTarget"));
    }
    DrillFault fault = new DrillFault(kind, target.isEmpty() ? null : target, atS);
    if (!target.isEmpty() && kind == Kind.AFTERSHOCK && !fault.namesAMagnitude()) {
      throw new BadInputException(
          source, Phrase.of("drill.faultMagnitude", Scenario.MOST_MAGNITUDE));
    }
    return fault;
  }

  /** As {@link #parse} reads it. */
  public String text() {
    return kind.wireName() + (target == null ? "" : ":" + target) + "@" + atS;
  }

  DrillFault on(String chosen) {
    return new DrillFault(kind, chosen, atS);
  }

  /** An aftershock's. */
  double magnitude() {
    return Numbers.plainOrNan(Objects.requireNonNull(target).replaceFirst("(?i)^M", ""));
  }

  private boolean namesAMagnitude() {
    return magnitude() >= 0 && magnitude() <= Scenario.MOST_MAGNITUDE;
  }
}
