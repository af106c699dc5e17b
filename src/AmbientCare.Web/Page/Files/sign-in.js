// @ts-check
// The sign-in and first-start forms.

const form = /** @type {HTMLFormElement} */ (document.querySelector('form'));
const error = /** @type {HTMLElement} */ (form.querySelector('.form-error'));
const button = /** @type {HTMLButtonElement} */ (form.querySelector('button'));
const code = form.elements.namedItem('code');

/** Goes where the visitor was heading, but never to another site. */
function carryOn() {
  const next = new URLSearchParams(location.search).get('next') ?? '/';
  const wanted = URL.canParse(next, location.origin) ? new URL(next, location.origin) : null;
  const target = wanted?.origin === location.origin ? wanted : new URL('/', location.origin);
  target.hash ||= location.hash;
  location.replace(target);
}

/**
 * @param {Record<string, FormDataEntryValue>} fields
 * @returns {Promise<string | null>} why not, if it failed
 */
async function send({ again, ...fields }) {
  if (again !== undefined && again !== fields.password) return 'The two passwords differ.';
  try {
    const headers = { 'Content-Type': 'application/json' };
    const answer = await fetch(form.action, { method: 'POST', headers, body: JSON.stringify(fields) });
    const body = await answer.json();
    if (!answer.ok) return body.detail ?? body.title;
    return seesWard(body) ? null : 'This account is not for staff of any home here.';
  } catch {
    return 'The platform cannot be reached. Try again.';
  }
}

/**
 * @param {{ homes: { permissions: string[] }[] }} session
 * @returns {boolean}
 */
function seesWard(session) {
  return session.homes.some(home => home.permissions.includes('see-ward'));
}

form.addEventListener('submit', async event => {
  event.preventDefault();
  button.disabled = true;
  error.textContent = '';
  const problem = await send(Object.fromEntries(new FormData(form)));
  button.disabled = false;
  if (problem) error.textContent = problem;
  else carryOn();
});

if (code instanceof HTMLInputElement) {
  // The code is in the fragment so that it reaches no log, and it is not left in the history either.
  code.value = location.hash.slice(1);
  history.replaceState(null, '', location.pathname);
} else if (location.search) {
  // A link from another site arrives without the cookie, though this browser may be signed in.
  fetch('/api/v1/session').then(async answer => answer.ok && seesWard(await answer.json()) && carryOn(), () => {});
}
