// Shows that a form is on its way, and leads the keyboard to a refusal.
(() => {
  const showRefusal = root => root.querySelector?.('[data-refusal]')?.focus();
  const rest = () => document.querySelectorAll('form[aria-busy]').forEach(form => form.removeAttribute('aria-busy'));

  document.addEventListener('submit', event => {
    if (event.target.method === 'post' && !event.target.matches('[data-download]')) event.target.setAttribute('aria-busy', 'true');
  });
  document.addEventListener('htmx:afterRequest', rest);
  document.addEventListener('htmx:afterSettle', event => showRefusal(event.target));
  document.addEventListener('htmx:sendError', () => { document.getElementById('offline').hidden = false; });
  addEventListener('pageshow', rest);
  showRefusal(document);
})();
