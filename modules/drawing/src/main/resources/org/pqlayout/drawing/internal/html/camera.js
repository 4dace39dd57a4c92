// Maps the geometry to pixels along and across the spine. Labels keep their size while it zooms.
const LONGEST_LABEL = data.options.labels === 'all' ? Infinity : 24;
const CAPTION_ROOM = 72;
const MARGIN = 22;
const GROUP_BAND = groups.name.length ? 26 : 0;
const LEAST_ROW = 24;
const WIDEST_SPACING = 90;
const ROUND_ARC_SPACING = 5;

const camera = {
  length: 0, breadth: 0, // the stage along and across the spine
  band: 0, // the room for labels
  start: 0, spine: 0, // where the first node is
  spacing: 1, fitSpacing: 1, // pixels from node to node
  squash: 1, // flattens the geometry to fit the stage
};

const geometry = () => data[state.view];
const alongOf = position => camera.start + position * camera.spacing;
// Rows keep their height as the spine is zoomed, so that all pages stay in sight.
const acrossScale = () => camera.squash * (state.view === 'rows' ? camera.fitSpacing : camera.spacing) / nodes.spacing;
const nodeRadius = () => Math.min(0.4 * camera.spacing, 1.2 + 0.11 * camera.spacing, 6);
const toScreen = (along, across) => state.vertical ? [camera.breadth - across, along] : [along, across];
const fromScreen = (x, y) => state.vertical ? [y, camera.breadth - x] : [x, y];

// The labels stay in sight when their spine leaves the stage.
const labelLine = () => Math.max(10, Math.min(camera.spine, camera.breadth - Math.max(camera.band, 10)));

function shortLabel(position) {
  const characters = Array.from(nodes.label[position]);
  return characters.length > LONGEST_LABEL
    ? characters.slice(0, LONGEST_LABEL - 1).join('') + '\u2026' : nodes.label[position];
}

function baselineOf(page) {
  const {baseline, side} = geometry();
  return camera.spine + baseline[page] * acrossScale() + (side[page] > 0 ? camera.band : 0);
}

// Within its row, an arc is as tall as one that looked this long before the zoom.
function geometricHeight(edge) {
  const {heightOfSpan, reach} = geometry();
  const zoom = state.view === 'rows' ? Math.max(1, camera.spacing / camera.fitSpacing) : 1;
  const span = Math.min(nodeCount - 1, Math.round(edges.span[edge] * zoom));
  return Math.min(reach[edges.page[edge]], heightOfSpan[span]);
}

// Returns an edge's half ellipse, or for a self-loop its circle.
function arcOf(edge) {
  const page = edges.page[edge];
  const radius = edges.span[edge] * camera.spacing / 2;
  const center = alongOf(edges.left[edge]) + radius;
  if (page === 0) {
    const size = 1.3 * nodeRadius() + 1;
    return {center, radius: size, height: size, baseline: camera.spine - size, side: 0};
  }
  const lift = (edges.lift[edge] || 0) * Math.min(1.5, acrossScale());
  // The geometry stretches short arcs on a crowded spine; they round off as zooming makes room.
  const tallest = radius * data.options.arcHeight * Math.max(1, ROUND_ARC_SPACING / camera.spacing);
  const height = lift + Math.min(tallest, geometricHeight(edge) * acrossScale());
  return {center, radius, height, baseline: baselineOf(page), side: geometry().side[page]};
}

function fitCamera(width, height, widestLabel) {
  [camera.length, camera.breadth] = state.vertical ? [height, width] : [width, height];
  camera.band = GROUP_BAND + (state.labels ? Math.min(widestLabel + 22, 0.3 * camera.breadth) : GROUP_BAND / 2);
  const before = state.view === 'rows' && !state.vertical ? CAPTION_ROOM : 1.5 * MARGIN;
  const room = Math.max(1, camera.length - before - MARGIN);
  camera.spacing = camera.fitSpacing = Math.min(WIDEST_SPACING, room / Math.max(1, nodeCount - 1));
  camera.start = before + (room - (nodeCount - 1) * camera.spacing) / 2;
  const {top, bottom} = geometry();
  const natural = (bottom - top) * camera.spacing / nodes.spacing;
  const free = camera.breadth - camera.band - MARGIN;
  const least = state.view === 'rows' ? pageCount * LEAST_ROW : 1;
  const taken = Math.max(Math.min(natural, free), least);
  camera.squash = taken / natural;
  camera.spine = (MARGIN + Math.max(0, free - taken)) / 2 - top * acrossScale();
}

function zoomCamera(factor, along, across) {
  const spacing = Math.max(camera.fitSpacing / 2, Math.min(2 * WIDEST_SPACING, camera.spacing * factor));
  const change = spacing / camera.spacing;
  // Around the labels, zooming keeps the spine where it is.
  const pivot = across > camera.spine ? Math.max(camera.spine, across - camera.band) : across;
  camera.start = along + (camera.start - along) * change;
  camera.spine = pivot + (camera.spine - pivot) * (state.view === 'rows' ? 1 : change);
  camera.spacing = spacing;
}

function bringIntoSight(position) {
  if (alongOf(position) < MARGIN || alongOf(position) > camera.length - MARGIN) {
    camera.start += camera.length / 2 - alongOf(position);
    return true;
  }
  return false;
}

// Near an arc, the chord between its points straight across and straight along is its tangent.
function distanceToArc({center, radius, height, baseline, side}, along, across) {
  const x = Math.abs(along - center);
  const y = (across - baseline) * side;
  if (side === 0) {
    return Math.abs(Math.hypot(x, across - baseline) - radius);
  }
  if (y <= 0) {
    return Math.hypot(x - radius, y);
  }
  const [x1, y2] = [Math.min(x, radius), Math.min(y, height)];
  const y1 = height * Math.sqrt(1 - (x1 / radius) ** 2);
  const [dx, dy] = [radius * Math.sqrt(1 - (y2 / height) ** 2) - x1, y2 - y1];
  const share = Math.max(0, Math.min(1, ((x - x1) * dx + (y - y1) * dy) / (dx * dx + dy * dy) || 0));
  return Math.hypot(x - x1 - share * dx, y - y1 - share * dy);
}

// Returns {node}, {edge} or null. Over the labels, the nearest labelled node wins.
function thingAt(along, across, labelled) {
  const depth = across - labelLine();
  const nearest = Math.round((along - camera.start) / camera.spacing);
  if (Math.abs(depth) <= 7 && nearest >= 0 && nearest < nodeCount) {
    return {node: nearest};
  }
  if (depth > 0 && depth < camera.band) {
    const gap = position => Math.abs(alongOf(position) - along);
    const [node] = labelled.filter(position => gap(position) < 9).sort((a, b) => gap(a) - gap(b));
    return node === undefined ? null : {node};
  }
  let [best, least] = [null, 5];
  for (let edge = 0; edge < edgeCount; edge++) {
    if (alongOf(edges.left[edge]) < along + 15 && alongOf(rightOf(edge)) > along - 15 && isOn(edge)) {
      const distance = distanceToArc(arcOf(edge), along, across);
      [best, least] = distance < least ? [{edge}, distance] : [best, least];
    }
  }
  return best;
}
