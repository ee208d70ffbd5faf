/**
 * The simulated world: a railway, its earthquakes and its troubles, and what stations report of
 * them. It uses nothing of the product.
 */
package org.quakebrake.core.verification.world;
