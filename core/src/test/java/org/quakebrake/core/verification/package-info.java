/**
 * Runs seeded histories through the real engine, in one thread, with simulated clocks, network,
 * database, dispatchers and train control. See docs/verification.md.
 */
package org.quakebrake.core.verification;
