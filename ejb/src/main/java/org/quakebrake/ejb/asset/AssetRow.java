package org.quakebrake.ejb.asset;

/** The entity of one structure, team or post. */
interface AssetRow<T> {
  T asset();
}
