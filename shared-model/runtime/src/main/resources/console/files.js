// The list of files that were dropped on a form. They stay in the browser until the form is sent, and
// are sent again with each check, so the services keep no half-finished upload.
const chosen = new WeakMap();

export function addFiles(form, data) {
  form.querySelectorAll('[data-files] li').forEach((item) => data.append(`file.${item.querySelector('select')?.value ?? 'any'}`, chosen.get(item)));
  return data;
}

/** A file that is not named after a table is most likely an export of sales, or else a whole network. */
function kindOf(file, kinds, alone) {
  const [, stem, ending] = file.name.toLowerCase().match(/^(.*?)(\.[^.]*)?$/);
  const named = kinds.find((kind) => stem.replace(/\W*\(\d+\)$/, '') === kind) ?? kinds.find((kind) => stem.includes(kind));
  return ending === '.zip' && named !== 'sales' ? 'network' : named ?? (/ya?ml/.test(ending) ? 'settings' : /xlsx|ods/.test(ending) && alone ? 'network' : 'sales');
}

function add(form, files) {
  const list = form.querySelector('[data-files]');
  for (const file of files) {
    [...list.children].filter((item) => chosen.get(item).name === file.name).forEach((item) => item.remove());
    const item = form.querySelector('template').content.firstElementChild.cloneNode(true);
    const select = item.querySelector('select');
    chosen.set(item, file);
    item.querySelector('span').textContent = file.name;
    item.querySelector('button').onclick = () => item.remove();
    item.querySelector('button').setAttribute('aria-label', `Remove ${file.name}`);
    if (select) {
      select.value = kindOf(file, [...select.options].map((option) => option.value), files.length + list.children.length === 1);
      select.setAttribute('aria-label', `What ${file.name} holds`);
    }
    list.append(item);
  }
  const zone = form.elements.time_zone;
  if (zone && !zone.dataset.typed) {
    const stated = [...list.querySelectorAll('select')].some((select) => ['settings', 'network'].includes(select.value));
    zone.value = stated ? '' : Intl.DateTimeFormat().resolvedOptions().timeZone;
    zone.oninput = () => (zone.dataset.typed = 'true');
  }
  form.querySelectorAll('[data-with-files]').forEach((part) => (part.hidden = false));
}

for (const drop of document.querySelectorAll('.drop')) {
  const input = drop.querySelector('input');
  input.onchange = () => {
    add(input.form, [...input.files]);
    input.value = '';
  };
  drop.ondragover = (event) => {
    event.preventDefault();
    drop.classList.add('over');
  };
  drop.ondragleave = () => drop.classList.remove('over');
  drop.ondrop = (event) => {
    event.preventDefault();
    drop.classList.remove('over');
    add(input.form, [...event.dataTransfer.files]);
  };
}
