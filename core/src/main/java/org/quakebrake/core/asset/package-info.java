/** The railway's structures, teams and kilometre posts, and its table of what shaking calls for. */
package org.quakebrake.core.asset;
