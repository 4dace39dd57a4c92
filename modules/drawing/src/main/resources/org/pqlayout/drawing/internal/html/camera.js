// Maps the layout to pixels along and across the spine. Labels keep their size while it zooms.
const CAPTION_ROOM = 72;
const MARGIN = 22;
const GROUP_BAND = groups.name.length ? 26 : 0;
const LEGIBLE_ROW = 14;
const WIDEST_SPACING = 90;
const WIDEST_TIME_SPACING = 1500;
const ROW_GAP = 0.4; // between the rows of a timeline, in lanes

const camera = {
  width: 0, height: 0, // the stage
  length: 0, breadth: 0, // the same, along and across the spine
  band: 0, // the room for labels
  start: 0, spine: 0, // where the first node is
  spacing: 1, fitSpacing: 1, // mean pixels from node to node: now, and when the whole spine fits
  squash: 1, // flattens the arcs of one spine to fit the stage
  rows: [], rowIndex: [], // the pages that have a row, from the labels outwards, and the lanes before each
  lanes: 0, fitRow: 0, // the lanes of all rows, and the height of one; a row of arcs is one lane
  isFitted: true, // the reader has not moved it since Fit
};

const isRows = () => state.view !== 'spine';
const geometry = () => data[isRows() ? 'rows' : 'spine'];
const lanesOf = page => isTimeline() ? timeline.lanes[page] + ROW_GAP : 1;
const widestSpacing = () => isTimeline() ? Math.max(WIDEST_TIME_SPACING, roomAlong()) : WIDEST_SPACING;
const alongOf = position => camera.start + offsetOf(position) * camera.spacing;
const nodeRadius = () => Math.min(0.4 * camera.spacing, 1.2 + 0.11 * camera.spacing, 6);
const toScreen = (along, across) => state.vertical ? [camera.breadth - across, along] : [along, across];
const fromScreen = (x, y) => state.vertical ? [y, camera.breadth - x] : [x, y];
const roomBefore = () => isTimeline() ? CAPTION_ROOM + 12 : isRows() && !state.vertical ? CAPTION_ROOM : 1.5 * MARGIN;
const roomAlong = () => Math.max(1, camera.length - roomBefore() - MARGIN);
const roomAcross = () => Math.max(1, camera.breadth - camera.band - MARGIN);
const isNodeInSight = position => alongOf(position) >= (isTimeline() ? roomBefore() - 1 : roomBefore() / 2) && alongOf(position) <= camera.length - MARGIN / 2;

// The labels stay in sight when their spine leaves the stage.
const labelLine = () => Math.max(10, Math.min(camera.spine, camera.breadth - Math.max(camera.band, 10)));

// Rows keep their height as the spine is zoomed, so that all stay in sight. Only slivers grow.
const rowHeight = () => Math.max(camera.fitRow, Math.min(LEGIBLE_ROW, camera.fitRow * camera.spacing / camera.fitSpacing));

// Returns how many mean spacings lie before a position, which may be a fraction.
function offsetOf(position) {
  if (!isTimeline() || nodeCount < 2) {
    return position;
  }
  const before = clamp(Math.floor(position), 0, nodeCount - 2);
  const [from, to] = [timeline.instant[before], timeline.instant[before + 1]];
  return (from + (to - from) * (position - before)) * (nodeCount - 1);
}

function positionAt(along) {
  const offset = (along - camera.start) / camera.spacing;
  if (!isTimeline() || nodeCount < 2) {
    return offset;
  }
  const next = timeline.instant.findIndex(share => share * (nodeCount - 1) > offset);
  if (next <= 0) {
    return next ? nodeCount - 1 : 0;
  }
  return next - (offsetOf(next) - offset) / (offsetOf(next) - offsetOf(next - 1));
}

function baselineOf(page) {
  if (isRows()) {
    return camera.spine - (camera.rowIndex[page] ?? 0) * rowHeight();
  }
  return camera.spine + (geometry().side[page] > 0 ? camera.band : 0);
}

// Takes the stage's size, and gives a row to each page that is on.
function measureCamera(width, height, widestLabel) {
  Object.assign(camera, {width, height});
  state.vertical &&= !isTimeline();
  [camera.length, camera.breadth] = state.vertical ? [height, width] : [width, height];
  const labelRoom = Math.min(widestLabel + 22, (data.options.labels === 'all' ? 0.45 : 0.3) * camera.breadth);
  camera.band = isTimeline() ? AXIS_BAND : GROUP_BAND + (state.labels ? labelRoom : GROUP_BAND / 2);
  camera.rows = Array.from(pages.on.keys()).filter(page => page > 0 && pages.on[page] && pages.edges[page]);
  if (isTimeline() && pages.on[0] && pages.edges[0]) {
    camera.rows.push(0);
  }
  // The rows read in order: from the top, or from the labels when vertical.
  if (!state.vertical) {
    camera.rows.reverse();
  }
  camera.rowIndex = [];
  camera.lanes = 0;
  for (const page of camera.rows) {
    camera.rowIndex[page] = camera.lanes;
    camera.lanes += lanesOf(page);
  }
  camera.fitSpacing = Math.min(widestSpacing(), roomAlong() / Math.max(1, nodeCount - 1));
  camera.fitRow = Math.min(roomAcross() / Math.max(1, camera.lanes), shape().tallestRow());
}

// Returns how far the picture of these edges reaches before the spine, and beyond it.
function extentAcross(list) {
  if (isRows()) {
    return [camera.lanes * rowHeight(), camera.band];
  }
  const [above, below] = shape().reach(list);
  return [above, camera.band + below];
}

// Fills the stage with the nodes from first to last, and with these edges between them.
function frame(first, last, list) {
  const [from, to] = [first, last].map(offsetOf);
  camera.spacing = clamp(roomAlong() / Math.max(1, to - from), camera.fitSpacing, widestSpacing());
  camera.start = roomBefore() + (roomAlong() - (from + to) * camera.spacing) / 2;
  camera.squash = isRows() ? 1 : shape().squashToFit(list, roomAcross());
  const [before, beyond] = extentAcross(list);
  camera.spine = (camera.breadth + before - beyond) / 2;
}

function frameEdges(list) {
  const first = list.reduce((least, edge) => Math.min(least, edges.left[edge]), nodeCount - 1);
  const last = list.reduce((most, edge) => Math.max(most, rightOf(edge)), 0);
  frame(...list.length ? [first, last] : [0, nodeCount - 1], list);
}

function fitCamera() {
  if (pages.on.every((on, page) => on || page === 0 || page > pageCount)) {
    frame(0, nodeCount - 1, shownEdges());
  } else {
    frameEdges(shownEdges());
  }
  camera.isFitted = true;
}

// A picture that is larger than the stage keeps covering it, and a smaller one stays inside.
function moveCamera(along, across) {
  const spineLength = Math.max(0, nodeCount - 1) * camera.spacing;
  camera.start = clamp(camera.start + along, roomBefore(), camera.length - MARGIN - spineLength);
  const [before, beyond] = extentAcross(shownEdges());
  camera.spine = clamp(camera.spine + across, MARGIN / 2 + before, camera.breadth - MARGIN / 2 - beyond);
}

function zoomCamera(factor, along, across) {
  const spacing = clamp(camera.spacing * factor, camera.fitSpacing, 2 * widestSpacing());
  const change = spacing / camera.spacing;
  const rowBefore = rowHeight();
  // Around the labels, zooming keeps the spine where it is.
  const pivot = across > labelLine() - 1 ? Math.max(camera.spine, across - camera.band) : across;
  camera.spacing = spacing;
  camera.start = along + (camera.start - along) * change;
  camera.spine = pivot + (camera.spine - pivot) * (isRows() ? rowHeight() / rowBefore : change);
  camera.isFitted &&= change === 1;
  moveCamera(0, 0);
}

function centerOn(position) {
  camera.isFitted = false;
  moveCamera(camera.length / 2 - alongOf(position), 0);
}

// Shows a job in the middle, with room for its name and for its neighbours.
function centerOnJob(edge) {
  const length = Math.max(1, alongOf(rightOf(edge)) - alongOf(edges.left[edge]));
  const legible = camera.fitSpacing / camera.spacing * (camera.fitRow < LEGIBLE_ROW ? LEGIBLE_ROW / camera.fitRow : 1);
  zoomCamera(Math.max(1, legible, WIDEST_SPACING / length), ...shape().textPlace(edge));
  const [along, across] = shape().textPlace(edge);
  camera.isFitted = false;
  moveCamera(camera.length / 2 - along, camera.breadth / 2 - across);
}

// The reader's place, in terms that outlast a change of the stage's size.
function placeOfCamera() {
  return {
    isFitted: camera.isFitted,
    zoom: camera.spacing / camera.fitSpacing,
    middle: positionAt(camera.length / 2),
    spine: camera.spine / camera.breadth,
    tallness: camera.squash * camera.spacing / roomAcross(),
    view: state.view,
  };
}

function returnTo(place) {
  fitCamera();
  if (!place.isFitted) {
    camera.spacing = clamp(place.zoom * camera.fitSpacing, camera.fitSpacing, 2 * widestSpacing());
    if (place.view === state.view) {
      camera.squash = place.tallness * roomAcross() / camera.spacing;
      camera.spine = place.spine * camera.breadth;
    }
    centerOn(place.middle);
  }
}
