/**
 * What an edit or an import does to protection. {@link org.quakebrake.core.change.ProtectionChange}
 * compares the railway before and after it, so no kind of change needs rules of its own.
 */
package org.quakebrake.core.change;
