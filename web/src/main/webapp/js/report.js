/** Prints an alert's page as its report, with every station drawn. */
const PRINT = '#print';

document.getElementById('print')?.addEventListener('click', () => {
  const allStations = document.getElementById('all-stations');
  if (allStations instanceof HTMLAnchorElement) {
    location.assign(new URL(PRINT, allStations.href));
  } else {
    print();
  }
});

if (location.hash === PRINT) {
  history.replaceState(null, '', location.pathname + location.search);
  addEventListener('load', () => print());
}
