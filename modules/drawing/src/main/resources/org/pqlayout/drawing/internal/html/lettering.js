// The stage's text. It is SVG, so that it stays text in print. No text is set over another.
const CAPTION_SIZE = 12;
const MOST_EDGE_TEXTS = 400;
const ruler = document.createElement('canvas').getContext('2d');
const fontFamily = getComputedStyle(document.body).fontFamily;

const labelSize = () => camera.spacing < 8 ? 11 : clamp(camera.spacing * 0.85 + 1, 10, 13);

function textWidth(text, size, weight = 400) {
  ruler.font = `${weight} ${size}px ${fontFamily}`;
  return ruler.measureText(text).width;
}

function cutToWidth(text, size, room, weight) {
  const characters = Array.from(text);
  let cut = text;
  while (characters.length > 1 && textWidth(cut, size, weight) > room) {
    characters.pop();
    cut = characters.join('') + '\u2026';
  }
  return cut;
}

const drawnLabel = position => nodes.cutLabel[position] || nodes.label[position];
const widestLabel = positionsByDegree.slice(0, 2000)
  .reduce((widest, position) => Math.max(widest, textWidth(drawnLabel(position), 13, 700)), 0);

// Marked nodes are served first, then the best connected, wherever there is still room.
function chooseLabels(markedPositions, others) {
  const clearance = Math.ceil(labelSize() * (camera.spacing < 8 ? 1.3 : 1) / camera.spacing - 0.05) - 1;
  const blocked = new Uint8Array(nodeCount);
  return [...markedPositions, ...others].filter(position => {
    if (blocked[position] || alongOf(position) < 0 || alongOf(position) > camera.length) {
      return false;
    }
    blocked.fill(1, Math.max(0, position - clearance), position + clearance + 1);
    return true;
  });
}

function svgText(text, className, attributes) {
  const label = document.createElementNS(byId('labels').namespaceURI, 'text');
  Object.entries({class: className, dy: '0.35em', ...attributes}).forEach(([name, value]) => label.setAttribute(name, value));
  label.textContent = text;
  return label;
}

function nodeLabel(position, isMarked) {
  const [x, y] = toScreen(alongOf(position), labelLine() + nodeRadius() + 6);
  const room = data.options.labels === 'all' ? Infinity : camera.band - GROUP_BAND - nodeRadius() - 8;
  const text = cutToWidth(drawnLabel(position), labelSize(), room, isMarked ? 700 : 400);
  return svgText(text, `node ${isMarked ? 'marked' : ''} ${position === state.mark?.node ? 'found' : ''}`, {
    transform: `translate(${x} ${y}) rotate(${state.vertical ? 0 : -90})`, 'text-anchor': 'end', 'font-size': labelSize(),
  });
}

// Returns a function that makes a caption, in a list that is empty if its place is taken or off the stage.
function captionSetter() {
  const taken = [];
  return (text, className, along, across, isLevel = !state.vertical) => {
    const [x, y] = toScreen(along, across);
    const half = [textWidth(text, CAPTION_SIZE) / 2 + 2, 0.62 * CAPTION_SIZE];
    const [dx, dy] = isLevel ? half : half.reverse();
    const isOff = x - dx < -2 || x + dx > camera.width + 2 || y - dy < -2 || y + dy > camera.height + 2;
    if (isOff || taken.some(box => Math.abs(box.x - x) < box.dx + dx && Math.abs(box.y - y) < box.dy + dy)) {
      return [];
    }
    taken.push({x, y, dx, dy});
    return [svgText(text, `caption ${className}`, {
      transform: `translate(${x} ${y}) rotate(${isLevel ? 0 : -90})`, 'text-anchor': 'middle', 'font-size': CAPTION_SIZE,
    })];
  };
}

function rowCaptions(set) {
  const rows = isRows() ? camera.rows.filter(page => baselineOf(page) <= labelLine() + 1).sort((a, b) => a - b) : [];
  const fromStart = (text, className, along, across) => set(text, className, along + textWidth(text, CAPTION_SIZE) / 2, across);
  const names = rows.flatMap(page => state.vertical
    ? set(page > pageCount ? pages.name[page] : String(page), 'row', 14, baselineOf(page) - rowHeight() / 2, true)
    : fromStart(pages.name[page], 'row', 10, baselineOf(page) - 4));
  const headings = rows.filter(hasRowHeadings).flatMap(page => fromStart(
    cutToWidth(pages.brief[page], CAPTION_SIZE, roomAlong()), '', CAPTION_ROOM, baselineOf(page) - rowHeight() + ROW_HEADING / 2 + 1));
  return [...names, ...headings];
}

// Returns where a group's bar begins and ends on the stage.
function groupStretch(run) {
  return [Math.max(0, alongOf(groups.first[run] - 0.35)), Math.min(camera.length, alongOf(groups.last[run] + 0.35))];
}

const groupLine = () => labelLine() + camera.band - GROUP_BAND + 2;

function groupNames(set) {
  return groups.name.flatMap((name, run) => {
    const [from, to] = groupStretch(run);
    return to - from + 4 > textWidth(name, CAPTION_SIZE) ? set(name, 'name', (from + to) / 2, groupLine() + 11) : [];
  });
}

// The heaviest edges are served first.
function edgeTexts(set, inSight) {
  const {edgeLabels, mostNamedArcs} = data.options;
  const textOf = edge => edgeLabels === 'weight' ? weightOf(edge) : edges.name[edge];
  const isWanted = edgeLabels === 'weight' || edgeLabels === 'auto' && state.labels && inSight.length <= mostNamedArcs;
  const wanted = isWanted ? inSight.filter(textOf).sort((a, b) => heavinessOf(b) - heavinessOf(a)) : [];
  const texts = Array.from(wanted.slice(0, MOST_EDGE_TEXTS)).flatMap(edge => set(textOf(edge), 'name edge', ...shape().textPlace(edge)));
  return {texts, note: texts.length < wanted.length ? say('someTexts', texts.length, edgesInWords(wanted.length)) : ''};
}

// Sets all text. Returns the labels of these nodes, and a note on the edges whose text found no room.
function letter(labelled, markedPositions, edgesInSight) {
  const set = captionSetter();
  const labels = labelled.map(position => nodeLabel(position, markedPositions.has(position)));
  const captions = [...rowCaptions(set), ...groupNames(set)];
  const {texts, note} = edgeTexts(set, edgesInSight);
  byId('labels').setAttribute('viewBox', `0 0 ${camera.width} ${camera.height}`);
  byId('labels').replaceChildren(...labels, ...captions, ...texts);
  return {labels, note};
}
