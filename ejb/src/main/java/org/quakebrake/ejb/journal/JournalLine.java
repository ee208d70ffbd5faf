package org.quakebrake.ejb.journal;

import org.quakebrake.core.engine.Entry;

/**
 * A journal entry on its way.
 *
 * @param revision rises with each entry; the database keeps the highest for each thing
 */
public record JournalLine(long revision, Entry entry) {}
