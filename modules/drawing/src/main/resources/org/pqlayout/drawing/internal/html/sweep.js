// The sweep player. At each node a queue first gives up the edges that end there, then takes new ones.
const CHIPS_PER_LIST = 12;
const MOST_QUEUES = 60;
const STEP_MILLISECONDS = Math.max(60, Math.min(700, 40000 / nodeCount));
let playing = 0;

function isQueuedAt(edge, position) {
  return isOnPage(edge) && edges.left[edge] <= position && position <= rightOf(edge);
}

function fateOf(edge, position) {
  if (rightOf(edge) === position) {
    return 'pulled';
  }
  return edges.left[edge] === position ? 'inserted' : 'waiting';
}

// Edges of one weight and one fate share a chip.
function chips(list, position) {
  const groups = new Map();
  for (const edge of list) {
    const key = `${edges.weight[edge]} ${fateOf(edge, position)}`;
    (groups.get(key) ?? groups.set(key, []).get(key)).push(edge);
  }
  const listed = Array.from(groups.values()).slice(0, CHIPS_PER_LIST);
  const shown = listed.map(group => {
    const weight = weights.text[edges.weight[group[0]]];
    const brief = weight.replace(/^(-?\d+\.0*\d{4})\d{2,}$/, '$1\u2026');
    const chip = element('span', `chip ${fateOf(group[0], position)}`, brief);
    chip.title = [weight, ...group.slice(0, CHIPS_PER_LIST).map(edgeName)].join('\n');
    chip.append(group.length > 1 ? element('small', '', ` \u00d7${formatted(group.length)}`) : '');
    return chip;
  });
  const rest = listed.reduce((count, group) => count - group.length, list.length);
  return rest ? [...shown, element('span', 'chip more', `+${formatted(rest)}`)] : shown;
}

function queueRow(page, queue, position) {
  queue.sort((a, b) => edges.weight[a] - edges.weight[b] || rightOf(a) - rightOf(b));
  const pulled = queue.filter(edge => rightOf(edge) === position);
  const kept = queue.filter(edge => rightOf(edge) > position);
  const inserted = kept.filter(edge => edges.left[edge] === position).length;
  const counts = `${pulled.length} pulled, ${inserted} inserted, ${kept.length - inserted} waiting`;
  const row = element('div', 'queue');
  row.style.setProperty('--page', pageColor(page));
  row.append(element('b', '', `Page ${page}: ${counts}`), ...chips(pulled, position), ...chips(kept, position));
  return row;
}

function showQueues() {
  const position = state.sweep;
  byId('sweep').hidden = byId('reset').disabled = position < 0;
  byId('position').value = position + 1;
  if (position < 0) {
    return;
  }
  byId('sweep-node').textContent = nodes.label[position];
  const queues = pages.edges.map(() => []);
  shownEdges(edge => isQueuedAt(edge, position)).forEach(edge => queues[edges.page[edge]].push(edge));
  const listed = Array.from(queues.keys())
    .filter(page => page > 0 && page <= pageCount && pages.on[page] && (pageCount <= 10 || queues[page].length));
  const rows = listed.slice(0, MOST_QUEUES).map(page => queueRow(page, queues[page], position));
  if (listed.length > MOST_QUEUES) {
    rows.push(element('p', 'key', `${counted(listed.length - MOST_QUEUES, 'more queue')} in use. Switch pages off to see them.`));
  }
  byId('queues').replaceChildren(...rows);
}

function sweepTo(position) {
  state.sweep = Math.max(-1, Math.min(nodeCount - 1, position));
  showQueues();
  if (state.sweep >= 0 && bringIntoSight(state.sweep)) {
    paintArcs();
  }
  paintMarks();
}

function pause() {
  clearInterval(playing);
  playing = 0;
  byId('play').textContent = 'Play the sweep';
}

function play() {
  sweepTo(state.sweep === nodeCount - 1 ? 0 : state.sweep + 1);
  playing = setInterval(() => state.sweep < nodeCount - 1 ? sweepTo(state.sweep + 1) : pause(), STEP_MILLISECONDS);
  byId('play').textContent = 'Pause';
}

function pauseAt(position) {
  pause();
  sweepTo(position);
}

byId('position').max = nodeCount;
byId('position').oninput = event => pauseAt(event.target.value - 1);
byId('play').onclick = () => playing ? pause() : play();
byId('step').onclick = () => pauseAt(state.sweep + 1);
byId('back').onclick = () => pauseAt(state.sweep - 1);
byId('reset').onclick = () => pauseAt(-1);
