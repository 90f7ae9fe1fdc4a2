// Keeps a page current. Each element with an id and data-live is fetched anew when a run opens or ends, and every few
// seconds while the page holds an element with data-waiting. A page with data-reload is replaced whole once it has
// something else to show.
(() => {
  const POLL_MS = 2000;
  const RUN_EVENTS = ['run.opened', 'run.requested', 'run.completed', 'run.failed'];
  const regions = root => [...root.querySelectorAll('[data-live]')];
  // Form ids differ on each fetch, and are no reason to replace a region.
  const content = region => region.innerHTML.replace(/name="form-id" value="[^"]*"/g, '');
  const served = new Map(regions(document).map(region => [region.id, content(region)]));
  // The answer to a refused form has an address that cannot be fetched.
  const isFetchable = !document.querySelector('[data-refusal], [data-still]');
  let events = null;
  let isFetching = false;
  let isDue = false;
  let isLeaving = false;

  function replace(region, fresh) {
    if (served.get(region.id) === content(fresh)) return;
    served.set(region.id, content(fresh));
    const focusable = () => [...region.querySelectorAll('a, button, summary, [tabindex]')];
    const focused = focusable().indexOf(document.activeElement);
    const opened = [...region.querySelectorAll('details')].map(details => details.open);
    htmx.swap(region, fresh.innerHTML, { swapStyle: 'innerHTML', settleDelay: 0 });
    region.querySelectorAll('details').forEach((details, index) => { details.open = opened[index] ?? details.open; });
    focusable()[focused]?.focus({ preventScroll: true });
  }

  function show(page) {
    const placeholder = document.querySelector('[data-reload]');
    if (placeholder && placeholder.textContent !== page.querySelector('[data-reload]')?.textContent) {
      location.reload();
      return;
    }
    for (const region of regions(document)) {
      const fresh = page.getElementById(region.id);
      if (fresh && region.isConnected) replace(region, fresh);
    }
  }

  async function refresh() {
    isDue = isFetching || isLeaving;
    if (isDue) return;
    isFetching = true;
    let hasAnswered = false;
    try {
      const answer = await fetch(location.href, { headers: { 'HX-Request': 'true' } });
      hasAnswered = answer.status < 500;
      if (answer.status === 200) show(new DOMParser().parseFromString(await answer.text(), 'text/html'));
    } catch {
      hasAnswered = isLeaving;
    }
    document.getElementById('offline').hidden = hasAnswered;
    isFetching = false;
    if (isDue) refresh();
  }

  // A browser allows six connections to a host, so only pages in view hold one.
  function listen() {
    if (document.hidden) {
      events?.close();
      events = null;
    } else if (document.body.dataset.events && (!events || events.readyState === EventSource.CLOSED)) {
      events = new EventSource(document.body.dataset.events);
      ['open', 'error', ...RUN_EVENTS].forEach(type => events.addEventListener(type, refresh));
    }
  }

  if (!isFetchable) return;
  listen();
  document.addEventListener('visibilitychange', listen);
  addEventListener('beforeunload', () => {
    isLeaving = true;
    // A download also fires this event, and the page then stays.
    setTimeout(() => { isLeaving = false; }, POLL_MS);
  });
  setInterval(() => {
    const isBehind = isDue || document.querySelector('[data-waiting], #offline:not([hidden])');
    if (!document.hidden && isBehind) refresh();
  }, POLL_MS);
  // Some changes, such as a comment, start no run. A page that holds data-watch looks for them now and then.
  setInterval(() => {
    if (!document.hidden && !isFetching && document.querySelector('[data-watch]')) refresh();
  }, 3 * POLL_MS);
  setInterval(listen, 5 * POLL_MS);
})();
