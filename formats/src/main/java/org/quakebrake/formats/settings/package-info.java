/** The settings file. */
package org.quakebrake.formats.settings;
