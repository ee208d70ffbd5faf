/** The stored structures, teams, kilometre posts and inspection table. */
package org.quakebrake.ejb.asset;
