/** What people type: the calendar beside a date field, and the search in a list of choices. */

/**
 * The same folding as the server's searches: no width, case, accents or spaces, and one dash.
 * @param {string} text
 */
function folded(text) {
  const bare = text.normalize('NFKD').replace(/[\u0300-\u036f\s]/g, '');
  return bare.normalize('NFC').replace(/[\p{Pd}−ー~]/gu, '-').toLowerCase();
}

/**
 * @param {string} label
 * @param {string} typed
 */
export function isFound(label, typed) {
  return folded(label).includes(folded(typed));
}

/**
 * @param {string} type
 * @param {(calendar: HTMLInputElement, text: HTMLInputElement) => void} handle
 */
function onCalendar(type, handle) {
  document.addEventListener(type, ({ target }) => {
    if (target instanceof HTMLInputElement && target.matches('.date-field .calendar')) {
      handle(target, /** @type {HTMLInputElement} */ (target.previousElementSibling));
    }
  });
}

onCalendar('click', (calendar, text) => {
  calendar.value = text.value.replace(' ', 'T');
  calendar.showPicker();
});
onCalendar('input', (calendar, text) => {
  text.value = calendar.value.replace('T', ' ');
});
// PrimeFaces takes a menu's filter by its global name.
Reflect.set(window, 'isFound', isFound);
