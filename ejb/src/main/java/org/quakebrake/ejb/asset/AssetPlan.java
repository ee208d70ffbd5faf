package org.quakebrake.ejb.asset;

import java.util.List;
import java.util.function.UnaryOperator;
import org.quakebrake.core.change.RailwayConfiguration;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.ejb.railway.ReferencePart;
import org.quakebrake.formats.imports.Changes;

/**
 * What an import does to the stored assets.
 *
 * @param store writes it, within the same change of {@link ReferencePart#ASSETS}
 */
public record AssetPlan(
    Changes changes,
    List<Phrase> notes,
    UnaryOperator<RailwayConfiguration> effect,
    Runnable store) {}
