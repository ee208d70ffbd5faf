/**
 * What commands share: settings and input files on the command line, and progress on the terminal.
 */
package org.quakebrake.cli.terminal;
