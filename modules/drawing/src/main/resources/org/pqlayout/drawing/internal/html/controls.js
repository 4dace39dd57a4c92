// The page switches and the options, what the browser does to the page, and the start.
const options = [['view', 'value', 'view'], ['vertical', 'checked', 'vertical'], ['show-labels', 'checked', 'labels']];

function listPages() {
  const most = pages.edges.reduce((a, b) => Math.max(a, b));
  pages.edges.forEach((count, page) => {
    const row = element('label', '');
    const box = Object.assign(element('input', ''), {type: 'checkbox', value: page, autocomplete: 'off'});
    const share = element('span', 'share');
    box.onchange = () => switchPages(() => pages.on[page] = box.checked);
    share.style.width = `${100 * count / most}%`;
    row.title = pages.facts[page];
    row.append(box, element('span', '', pages.name[page]), share, element('span', 'count', formatted(count)));
    if (count) {
      byId('pages').append(row);
    }
  });
}

function showPages() {
  for (const box of byId('pages').querySelectorAll('input')) {
    box.checked = pages.on[box.value];
    box.parentNode.style.setProperty('--page', pageColor(box.value));
  }
}

function keySection(title, {value, color}) {
  const section = element('section', '');
  section.append(element('h2', '', title), ...value.map((text, index) => {
    const entry = element('span', 'value', text);
    entry.style.setProperty('--page', colorOf(color[index]));
    return entry;
  }));
  section.hidden = !value.length;
  return section;
}

function showKeys() {
  const {nodeKey, weightKey, betweenGroups} = colors;
  if (isTimeline()) {
    byId('key').replaceChildren(...timeline.urgent.includes(1) ? [element('p', 'key', say('key.urgent'))] : []);
    return;
  }
  const valueKey = betweenGroups < 0 ? nodeKey
    : {value: [...nodeKey.value, say('key.between')], color: [...nodeKey.color, betweenGroups]};
  byId('key').replaceChildren(
    keySection(say('key.weight', weightKey.name || say('key.unnamed')), weightKey), keySection(nodeKey.name, valueKey));
}

function showOptions() {
  options.forEach(([id, property, option]) => byId(id)[property] = state[option]);
  byId('vertical').disabled = isTimeline();
  stage.classList.toggle('timeline', isTimeline());
}

function showAll() {
  showOptions();
  showPages();
  showKeys();
  showMark();
  repaint();
}

// The nodes stay where they are, so that pages can be compared.
function switchPages(change) {
  const place = {...placeOfCamera(), isFitted: false};
  const wasFitted = camera.isFitted;
  change();
  arrange(place);
  if (wasFitted && place.zoom < 1.001) {
    frame(0, nodeCount - 1, shownEdges());
    camera.isFitted = true;
  }
  showAll();
  remember();
}

// Changes something that the camera depends on. A marked node that was in sight stays there.
function keepingPlace(change) {
  const place = placeOfCamera();
  const anchor = markedPosition() !== undefined && isNodeInSight(markedPosition()) ? markedPosition() : undefined;
  change();
  arrange(place);
  if (anchor !== undefined && !isNodeInSight(anchor)) {
    centerOn(anchor);
  }
  showOptions();
  remember();
}

// Returns whether the stage's size has changed. A sheet gets the screen's picture, scaled.
function followStage() {
  const isSame = stage.clientWidth === camera.width && stage.clientHeight === camera.height;
  if (isSame || passing.isPrinting || matchMedia('print').matches) {
    return false;
  }
  keepingPlace(() => {});
  return true;
}

function setPrinting(isPrinting) {
  passing.isPrinting = isPrinting;
  document.documentElement.classList.toggle('printing', isPrinting);
  showAll();
  // Chromium would print a canvas's strokes again, at a scale up to 3% off. Setting a pixel makes it print the pixels.
  stage.querySelectorAll('canvas').forEach(canvas => canvas.getContext('2d').putImageData(new ImageData(1, 1), 0, 0));
}

options.forEach(([id, property, option]) => byId(id).onchange = () => {
  keepingPlace(() => state[option] = byId(id)[property]);
  showAll();
});
byId('all-pages').onclick = () => switchPages(() => pages.on.fill(true));
byId('no-pages').onclick = () => switchPages(() => pages.on.fill(false));
darkScheme.onchange = showAll;
addEventListener('beforeprint', () => setPrinting(true));
addEventListener('afterprint', () => setPrinting(false));
addEventListener('pageshow', showOptions);

if (timeline) {
  byId('view').append(new Option(say('view.timeline'), 'timeline'));
  byId('search').placeholder = byId('search').ariaLabel = say('plan.find');
}
for (const part of document.querySelectorAll('[data-words]')) {
  const words = twinOf(part.dataset.words);
  if (words) {
    part.firstChild.textContent = `${words} `;
  }
}
byId('sweep-title').firstChild.textContent = say('sweep.spoken', '');
byId('ties-table').classList.toggle('weightless', !timeline && !data.options.showsWeights);

const firstPlace = recall();
listPages();
showMark();
arrange(firstPlace);
showAll();
new ResizeObserver(() => followStage() && repaint()).observe(stage);
