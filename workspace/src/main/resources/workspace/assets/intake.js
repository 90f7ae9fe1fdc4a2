// A browser will not send a file that has changed on disk since it was chosen, and gives no reason.
document.addEventListener('htmx:sendError', event => {
  event.target.closest('form')?.querySelector('[data-unsent]')?.removeAttribute('hidden');
});
document.addEventListener('htmx:beforeSend', () => document.querySelector('[data-unsent]')?.setAttribute('hidden', ''));
