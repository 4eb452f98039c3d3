// Sends forms, keeps waiting pages up to date, and swaps tables in place. Users' text is only ever
// set as text; what is parsed as HTML was rendered, and escaped, by a service.
import {addFiles} from './files.js';

const parse = (html) => new DOMParser().parseFromString(html, 'text/html');
const sleep = (ms) => new Promise((done) => setTimeout(done, ms));

function complain(form, text) {
  const note = Object.assign(document.createElement('p'), {className: 'note bad complaint', textContent: text});
  note.setAttribute('role', 'alert');
  form.append(note);
  note.scrollIntoView({block: 'nearest'});
}

function requestFor(form, submitter) {
  const data = new FormData(form, submitter);
  const headers = {'Vendplan-Console': 'true'};
  const {version} = document.querySelector('main').dataset;
  if (version) {
    headers['If-Match'] = `"${version}"`;
  }
  if (form.enctype === 'multipart/form-data') {
    return {method: 'POST', headers, body: addFiles(form, data)};
  }
  const fields = Object.fromEntries([...data.keys()].map((name) => [name, data.getAll(name)]));
  return {method: 'POST', headers: {...headers, 'Content-Type': 'application/json'}, body: JSON.stringify({fields})};
}

function causeOf(response, refusal) {
  const place = (problem) => [problem.file, problem.row && `row ${problem.row}`, problem.column].filter(Boolean).join(', ');
  const causes = (refusal.problems ?? []).map((problem) => [place(problem), problem.cause].filter(Boolean).join(': '));
  const text = causes.join('\n') || refusal.message || `The server answered ${response.status}. Try again.`;
  return text[0].toUpperCase() + text.slice(1);
}

/** One service may pass a form on to another, and the last one's answer counts. */
async function post(address, request) {
  const response = await fetch(address, request);
  const answer = await response.json().catch(() => ({}));
  return response.ok && answer.next ? post(answer.next, request) : {response, answer};
}

async function send(form, submitter) {
  form.setAttribute('aria-busy', 'true');
  form.querySelector('.complaint')?.remove();
  try {
    const {response, answer} = await post(form.getAttribute('action'), requestFor(form, submitter));
    if (!response.ok) {
      complain(form, causeOf(response, answer));
    } else if (answer.html) {
      const result = form.querySelector('[data-result]');
      result.replaceChildren(...parse(answer.html).body.childNodes);
      result.focus();
    } else if ('swap' in form.dataset) {
      await swap(location.href, form.dataset.swap, 'progress');
      const next = document.querySelector('.stop-card:not(.done)');
      document.getElementById(form.dataset.swap).open = false;
      next?.setAttribute('open', '');
      next?.querySelector('summary').focus();
    } else if (answer.location) {
      location.assign(answer.location);
    } else {
      location.reload();
    }
  } catch {
    complain(form, 'The server could not be reached. What you entered is still here, so try again.');
  } finally {
    form.removeAttribute('aria-busy');
  }
}

let latest = 0;

/** Replaces the elements with these ids by those of another page, unless a later swap has begun. */
async function swap(address, ...ids) {
  const turn = ++latest;
  const page = parse(await (await fetch(address)).text());
  if (ids.some((id) => !page.getElementById(id))) {
    location.assign(address);
  } else if (turn === latest) {
    const focused = document.activeElement.id;
    ids.forEach((id) => document.getElementById(id).replaceWith(page.getElementById(id)));
    history.replaceState(null, '', address);
    document.getElementById(focused)?.focus({preventScroll: true});
  }
}

const addressOf = (form) => `${location.pathname}?${new URLSearchParams(new FormData(form))}`;

document.addEventListener('submit', (event) => {
  const form = event.target;
  if (form.method === 'post') {
    event.preventDefault();
    const question = event.submitter?.dataset.confirm;
    if (!form.hasAttribute('aria-busy') && (!question || confirm(question))) {
      send(form, event.submitter);
    }
  }
});

document.addEventListener('click', (event) => {
  const link = event.target.closest('a[data-swap]');
  if (link && !event.ctrlKey && !event.metaKey) {
    event.preventDefault();
    swap(link.href, link.dataset.swap);
  } else if (event.target.closest('[data-print]')) {
    print();
  }
});

let typing;
document.addEventListener('input', ({target}) => {
  target.form?.setAttribute('data-edited', '');
  if (target.form?.method === 'get' && target.form.dataset.swap) {
    clearTimeout(typing);
    typing = setTimeout(() => swap(addressOf(target.form), target.form.dataset.swap), 200);
  }
  // Until the driver types it, "filled" is what brings the product to its level.
  const line = target.closest('[data-fill-to]');
  if (line) {
    const [found, removed, filled] = ['found', 'removed', 'filled'].map((name) => line.querySelector(`[name=${name}]`));
    if (target === filled) {
      filled.dataset.typed = 'true';
    } else if (!filled.dataset.typed && !filled.defaultValue) {
      filled.value = found.value === '' ? '' : Math.max(0, line.dataset.fillTo - (found.value - removed.value));
    }
  }
});

let opened = [];
addEventListener('beforeprint', () => {
  opened = [...document.querySelectorAll('details.card:not([open])')];
  opened.forEach((details) => (details.open = true));
});
addEventListener('afterprint', () => opened.forEach((details) => (details.open = false)));

/** Renews the part called "live" while the page waits, and then the page, unless that would lose input. */
async function follow() {
  for (;;) {
    await sleep(700);
    const response = await fetch(location.href).catch(() => null);
    if (response && response.status < 500) {
      const page = parse(await response.text());
      const [shown, fresh] = [document, page].map((own) => own.getElementById('live'));
      if (page.querySelector('main[data-live]') && shown && shown.className === fresh?.className) {
        if (shown.innerHTML !== fresh.innerHTML) {
          shown.replaceChildren(...fresh.childNodes);
        }
      } else if (document.querySelector('form[method=post][data-edited]')) {
        return shown?.replaceChildren();
      } else {
        return location.reload();
      }
    }
  }
}

if (document.querySelector('main[data-live]')) {
  follow();
}
document.querySelectorAll('[data-map]').forEach((element) => import('./map.js').then((module) => module.draw(element)));
