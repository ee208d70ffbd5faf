/** The command that plans a network of stations. */
package org.quakebrake.cli.planning;
