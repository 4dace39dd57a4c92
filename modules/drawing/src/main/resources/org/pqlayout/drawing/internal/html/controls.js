// Connects the page switches, the search, the pointer and the keyboard to the stage.
const ZOOM_STEP = 1.5;
const PAN_STEP = 80;
const LEGIBLE_SPACING = 14;

function listPages() {
  const most = pages.edges.reduce((a, b) => Math.max(a, b));
  byId('pages').replaceChildren();
  pages.edges.forEach((count, page) => {
    const row = element('label', '');
    const box = Object.assign(element('input', ''), {type: 'checkbox', checked: pages.on[page], value: page});
    const share = element('span', 'share');
    box.onchange = () => {
      pages.on[page] = box.checked;
      showQueues();
      repaint();
    };
    share.style.width = `${100 * count / most}%`;
    row.title = pages.facts[page];
    row.style.setProperty('--page', pageColor(page));
    row.append(box, element('span', '', pages.name[page]), share, element('span', 'count', formatted(count)));
    if (count) {
      byId('pages').append(row);
    }
  });
}

function listKey() {
  byId('key').hidden = !data.key.name;
  byId('key').append(element('h2', '', data.key.name), ...data.key.value.map((value, index) => {
    const entry = element('span', 'value', value);
    entry.style.setProperty('--page', data.key.color[index]);
    return entry;
  }));
}

function switchAllPages(on) {
  pages.on.fill(on);
  listPages();
  showQueues();
  repaint();
}

function showEvidence(name) {
  state.evidence = name;
  document.querySelectorAll('[data-evidence]')
    .forEach(button => button.setAttribute('aria-pressed', button.dataset.evidence === name));
}

function search(toNext) {
  const matches = findNodes(byId('search').value);
  const index = toNext ? (matches.indexOf(state.found) + 1) % matches.length : 0;
  state.found = matches[index] ?? -1;
  const more = matches.length > 1 ? ` (${index + 1} of ${formatted(matches.length)}; Enter for the next)` : '';
  const nothing = byId('search').value.trim() ? 'No such node' : '';
  byId('found').textContent = state.found < 0 ? nothing : nodes.label[state.found] + more;
  if (state.found >= 0) {
    showEvidence(null);
    if (toNext && camera.spacing < LEGIBLE_SPACING) {
      zoomCamera(LEGIBLE_SPACING / camera.spacing, alongOf(state.found), camera.spine);
      camera.start += camera.length / 2 - alongOf(state.found);
    }
    bringIntoSight(state.found);
    pauseAt(-1);
  }
  repaint();
}

function describe({node, edge}) {
  if (edge === undefined) {
    return [nodes.label[node], `Position ${formatted(node + 1)}, ${counted(degree[node], 'edge')}`];
  }
  const page = edges.page[edge] ? pages.name[edges.page[edge]].toLowerCase() : 'on no page';
  return [edgeName(edge), `Weight ${weights.text[edges.weight[edge]]}, ${page}`];
}

function pointerPlace(event) {
  const box = stage.getBoundingClientRect();
  return [event.clientX - box.left, event.clientY - box.top];
}

// Takes the pointer's place on the stage, or null when it points at nothing.
function hover(place) {
  const thing = place && thingAt(...fromScreen(...place), painting.labelled);
  const tip = byId('tip');
  tip.hidden = !thing;
  if (thing) {
    const [name, facts] = describe(thing);
    tip.replaceChildren(element('strong', '', name), facts);
    tip.style.left = `${Math.max(0, Math.min(place[0] + 14, stage.clientWidth - tip.offsetWidth))}px`;
    tip.style.top = `${Math.max(0, place[1] - tip.offsetHeight - 14)}px`;
  }
  if (thing?.node !== state.hovered?.node || thing?.edge !== state.hovered?.edge) {
    state.hovered = thing;
    paintMarks();
  }
}

function pan(dx, dy) {
  camera.start += state.vertical ? dy : dx;
  camera.spine += state.vertical ? -dx : dy;
  repaint();
}

function zoom(factor, along = camera.length / 2, across = labelLine()) {
  zoomCamera(factor, along, across);
  repaint();
}

let dragged = null;
stage.onpointerdown = event => {
  stage.setPointerCapture(event.pointerId);
  dragged = pointerPlace(event);
  hover(dragged);
};
stage.onpointerup = stage.onpointercancel = () => dragged = null;
stage.onpointerleave = event => event.pointerType === 'touch' || hover(null);
stage.onpointermove = event => {
  const place = pointerPlace(event);
  hover(dragged ? null : place);
  if (dragged) {
    pan(place[0] - dragged[0], place[1] - dragged[1]);
    dragged = place;
  }
};
stage.addEventListener('wheel', event => {
  event.preventDefault();
  hover(null);
  const pixels = event.deltaY * (event.deltaMode ? 30 : 1);
  zoom(ZOOM_STEP ** (-pixels / 200), ...fromScreen(...pointerPlace(event)));
}, {passive: false});

const keys = {
  ArrowLeft: () => pan(PAN_STEP, 0), ArrowRight: () => pan(-PAN_STEP, 0),
  ArrowUp: () => pan(0, PAN_STEP), ArrowDown: () => pan(0, -PAN_STEP),
  '+': () => zoom(ZOOM_STEP), '=': () => zoom(ZOOM_STEP), '-': () => zoom(1 / ZOOM_STEP), '0': fit,
};
stage.onkeydown = event => {
  if (keys[event.key] && !event.ctrlKey && !event.metaKey && !event.altKey) {
    event.preventDefault();
    keys[event.key]();
  }
};

function bindOption(id, property, option) {
  byId(id)[property] = state[option];
  byId(id).onchange = () => {
    state[option] = byId(id)[property];
    fit();
  };
}

bindOption('view', 'value', 'view');
bindOption('vertical', 'checked', 'vertical');
bindOption('show-labels', 'checked', 'labels');
byId('zoom-in').onclick = keys['+'];
byId('zoom-out').onclick = keys['-'];
byId('fit').onclick = fit;
byId('all-pages').onclick = () => switchAllPages(true);
byId('no-pages').onclick = () => switchAllPages(false);
byId('search').oninput = () => search(false);
byId('search').onkeydown = event => {
  if (event.key === 'Enter') {
    search(true);
  }
};
document.querySelectorAll('[data-evidence]').forEach(button => button.onclick = () => {
  showEvidence(state.evidence === button.dataset.evidence ? null : button.dataset.evidence);
  byId('search').value = '';
  pauseAt(-1);
  search(false);
});
darkScheme.onchange = () => {
  listPages();
  showQueues();
  repaint();
};

listPages();
listKey();
fit();
new ResizeObserver(fit).observe(stage);
