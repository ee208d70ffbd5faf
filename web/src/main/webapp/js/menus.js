/** Mends PrimeFaces' menu with a filter, whose keys can choose an item that the filter hides. */
const menu = Reflect.get(window, 'PrimeFaces').widget.SelectOneMenu?.prototype;

if (menu) {
  for (const name of ['filter', 'highlightNext', 'highlightPrev']) {
    const move = menu[name];
    menu[name] = function (/** @type {unknown} */ argument) {
      const before = this.getActiveItem();
      move.call(this, argument);
      if (this.panel.is(':visible')) {
        if (!this.getActiveItem().is(':visible')) {
          this.highlightItem(before.filter(':visible'));
        }
        // The closed box names what is chosen, and not what is merely pointed at.
        this.setLabel(this.getSelectedLabel());
      }
    };
  }

  const select = menu.selectItem;
  menu.selectItem = function (/** @type {{length: number}} */ item, /** @type {boolean} */ silently) {
    // Where nothing matches, it would take the last of all items.
    if (item.length > 0) {
      select.call(this, item, silently);
    }
  };
}
