/** Holds, speed restrictions, orders, and the link that carries orders to train control. */
package org.quakebrake.core.control;
