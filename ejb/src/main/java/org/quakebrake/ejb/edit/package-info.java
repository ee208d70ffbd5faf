/**
 * What every edit shares: who makes it, the rules that it must meet, the version that it starts
 * from, and its memory through later imports.
 */
package org.quakebrake.ejb.edit;
