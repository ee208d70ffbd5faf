/** Reads and writes the tables of structures, teams, kilometre posts and inspection rules. */
package org.quakebrake.formats.asset;
