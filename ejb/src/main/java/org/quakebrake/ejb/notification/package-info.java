/**
 * Tells people, by mail and by signed webhook. Nothing here is on an order's way: {@link
 * org.quakebrake.ejb.notification.SituationWatcher} looks at the deciding node's situation from a
 * thread of its own and queues what is news, and {@link
 * org.quakebrake.ejb.notification.NotificationSender} works off the queue.
 */
package org.quakebrake.ejb.notification;
