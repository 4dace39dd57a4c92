// The sweep player. At each node a queue first gives up the edges that end there, then takes new ones.
const CHIPS_PER_LIST = 12;
const MOST_QUEUES = 60;
const STEP_MILLISECONDS = Math.max(60, Math.min(700, 40000 / nodeCount));
let playing = 0;

// The edge with the lowest key leaves next.
const keyOf = {
  priority: edge => edges.weight[edge], stack: edge => -edges.left[edge], queue: edge => edges.left[edge],
}[data.options.rule];

function fateOf(edge, position) {
  if (rightOf(edge) === position) {
    return 'pulled';
  }
  return edges.left[edge] === position ? 'inserted' : 'waiting';
}

// Where weights play no part, an edge's ends show why it is its turn.
const isNamed = timeline || data.options.rule !== 'priority';

// Edges of one weight and one fate share a chip. A named one has its own.
function chips(list, position) {
  const groups = new Map();
  for (const edge of list) {
    const key = isNamed ? edge : `${edges.weight[edge]} ${fateOf(edge, position)}`;
    (groups.get(key) ?? groups.set(key, []).get(key)).push(edge);
  }
  const listed = Array.from(groups.values()).slice(0, CHIPS_PER_LIST);
  const shown = listed.map(group => {
    const weight = weightOf(group[0]);
    const brief = weight.replace(/^(-?\d+\.0*\d{4})\d{2,}$/, '$1\u2026');
    const chip = element('span', `chip ${fateOf(group[0], position)}`, isNamed ? edgeName(group[0]) : brief);
    chip.title = (isNamed ? describe({edge: group[0]}) : [weight, ...group.slice(0, CHIPS_PER_LIST).map(edgeName)]).join('\n');
    chip.append(group.length > 1 ? element('small', '', ` \u00d7${formatted(group.length)}`) : '');
    return chip;
  });
  const rest = listed.reduce((count, group) => count - group.length, list.length);
  return rest ? [...shown, element('span', 'chip more', `+${formatted(rest)}`)] : shown;
}

function queueRow(page, queue, position) {
  queue.sort((a, b) => keyOf(a) - keyOf(b) || rightOf(a) - rightOf(b));
  const pulled = queue.filter(edge => rightOf(edge) === position);
  const kept = queue.filter(edge => rightOf(edge) > position);
  const inserted = kept.filter(edge => edges.left[edge] === position).length;
  const counts = say('sweep.queue', pages.name[page], pulled.length, inserted, kept.length - inserted);
  const row = element('div', 'queue');
  row.style.setProperty('--page', pageColor(page));
  row.append(element('b', '', counts), ...chips(pulled, position), ...chips(kept, position));
  return row;
}

function showQueues() {
  const position = sweepPosition();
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
    rows.push(element('p', 'key', say('sweep.more', listed.length - MOST_QUEUES)));
  }
  byId('queues').replaceChildren(...rows);
}

function sweepTo(position) {
  const sweep = Math.min(nodeCount - 1, position);
  setMark(sweep < 0 ? null : {sweep});
}

function pause() {
  clearInterval(playing);
  playing = 0;
  byId('play').textContent = say('sweep.play');
}

function play() {
  playing = setInterval(() => sweepPosition() < nodeCount - 1 ? sweepTo(sweepPosition() + 1) : pause(), STEP_MILLISECONDS);
  byId('play').textContent = say('sweep.pause');
  sweepTo((sweepPosition() + 1) % Math.max(1, nodeCount));
  reveal();
}

function pauseAt(position) {
  pause();
  sweepTo(position);
  reveal();
}

byId('position').max = nodeCount;
byId('position').oninput = event => {
  pause();
  sweepTo(event.target.value - 1);
};
// Scrolling during the drag would pull the slider from under the finger.
byId('position').onchange = () => reveal();
byId('play').onclick = () => playing ? pause() : play();
byId('step').onclick = () => pauseAt(sweepPosition() + 1);
byId('back').onclick = () => pauseAt(sweepPosition() - 1);
byId('reset').onclick = () => pauseAt(-1);
