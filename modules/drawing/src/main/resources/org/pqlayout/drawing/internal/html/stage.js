// Paints the stage: all edges on one canvas, and what is marked on a second.
const ARCS_PER_FRAME = 1500;
const MOST_MARKED_ARCS = 4000;
const MOST_BOLD_ARCS = 300;
const PRINT_PIXEL_RATIO = 3;
const stage = byId('stage');
const painting = {arcsFrame: 0, note: '', inSight: [], byShownDegree: [], labelled: []};

const themeColor = name => getComputedStyle(stage).getPropertyValue(`--${name}`);

// Returns the cleared canvas, set up to draw along and across the spine.
function freshContext(id) {
  const canvas = byId(id);
  const ratio = passing.isPrinting ? PRINT_PIXEL_RATIO : devicePixelRatio;
  canvas.width = camera.width * ratio;
  canvas.height = camera.height * ratio;
  const context = canvas.getContext('2d');
  context.scale(ratio, ratio);
  if (state.vertical) {
    context.transform(0, 1, -1, 0, camera.breadth, 0);
  }
  return context;
}

// Draws a batch each frame, so that the page keeps answering while a large graph fills in.
function paintArcs() {
  cancelAnimationFrame(painting.arcsFrame);
  const context = freshContext('arcs');
  if (isTimeline()) {
    paintGrid(context);
  }
  const inSight = painting.inSight = shownEdges(shape().isInSight);
  const total = Math.min(inSight.length, data.options.maxArcs);
  const thinning = Math.min(edgeCount, data.options.maxArcs) / Math.max(1, total);
  const opacities = geometry().opacity.map(opacity => Math.min(0.88, opacity * thinning ** 0.3));
  const blank = pageCount && !camera.rows.length ? say('noPages') : '';
  painting.note = total < inSight.length ? say('sample', total, edgesInWords(inSight.length)) : blank;
  const drawn = inSight.slice(0, total);
  // No page may cover the others, but the heavy ties and those inside a group lie on top.
  if (colors.edge.length) {
    drawn.sort((a, b) => isBetweenGroups(b) - isBetweenGroups(a) || heavinessOf(a) - heavinessOf(b));
  }
  const drawFrom = first => {
    const end = passing.isPrinting ? total : Math.min(total, first + ARCS_PER_FRAME);
    for (const edge of drawn.subarray(first, end)) {
      context.globalAlpha = opacities[edges.page[edge]] * (isBetweenGroups(edge) ? 0.5 : 1);
      shape().draw(context, edge, 0, total <= data.options.mostArrows);
    }
    painting.arcsFrame = end < total ? requestAnimationFrame(() => drawFrom(end)) : 0;
  };
  drawFrom(0);
}

const drawnEdgesOf = mark => mark ? edgesOf(mark).filter(isOn).slice(0, MOST_MARKED_ARCS) : [];

// Returns the nodes that stand out with a mark, its own first.
function positionsOf(mark, list) {
  if (mark?.sweep !== undefined) {
    return [mark.sweep];
  }
  const ends = Array.from(list).flatMap(endsOf).sort((a, b) => degree[b] - degree[a]);
  return mark?.node === undefined ? ends : [mark.node, ...ends];
}

function drawLine(context, color, width, ...points) {
  context.strokeStyle = color;
  context.lineWidth = width;
  context.beginPath();
  context.moveTo(points[0], points[1]);
  context.lineTo(points[2], points[3]);
  context.stroke();
}

// A mark stays while the pointer moves on, which then adds only the one edge or node under it.
function paintMarks() {
  const context = freshContext('marks');
  const hovered = passing.isPrinting ? null : passing.hovered;
  const mark = state.mark ?? (isTimeline() ? null : hovered);
  const list = drawnEdgesOf(mark);
  const sweep = sweepPosition();
  byId('arcs').classList.toggle('dimmed', Boolean(mark));
  const guide = themeColor('guide');
  for (const across of new Set([0, ...camera.rows].map(baselineOf))) {
    drawLine(context, guide, 1, alongOf(0), across, alongOf(nodeCount - 1), across);
  }
  context.globalAlpha = list.length > MOST_BOLD_ARCS ? 0.55 : 1;
  for (const edge of list) {
    const isWaiting = sweep > edges.left[edge] && sweep < rightOf(edge);
    context.setLineDash(sweep === rightOf(edge) ? [6, 4] : []);
    shape().draw(context, edge, isWaiting || list.length > MOST_BOLD_ARCS ? 0 : 1, list.length <= data.options.mostArrows);
  }
  context.setLineDash([]);
  context.globalAlpha = 1;
  const pointed = hovered?.edge !== undefined && isOn(hovered.edge) ? [hovered.edge] : [];
  pointed.forEach(edge => shape().draw(context, edge, 3, true));
  // In rows, a node's arcs stand far from its dot.
  const plumb = state.mark?.sweep ?? (isRows() ? state.mark?.node : undefined);
  if (plumb !== undefined) {
    drawLine(context, themeColor('muted'), 1, alongOf(plumb), 0, alongOf(plumb), camera.breadth);
  }
  context.fillStyle = themeColor('paper');
  context.fillRect(0, labelLine(), camera.length, isRows() ? camera.breadth : Math.max(0, camera.band - 1));
  if (isTimeline()) {
    paintTimelineTexts(context, list);
    return;
  }
  const [own, ...ends] = positionsOf(mark, list);
  const positions = new Set([own, ...positionsOf(hovered, pointed), ...ends].filter(position => position !== undefined));
  paintNodes(context, positions, mark ? list.filter(shape().isInSight) : painting.inSight);
}

function paintNodes(context, markedPositions, edgesToName) {
  painting.labelled = state.labels ? chooseLabels(markedPositions, painting.byShownDegree) : [];
  const guide = themeColor('guide');
  const dot = (position, radius) => {
    context.fillStyle = colorOf(colors.node[position]);
    context.beginPath();
    context.arc(alongOf(position), labelLine(), radius, 0, 2 * Math.PI);
    context.fill();
  };
  const first = Math.max(0, Math.floor(positionAt(0)));
  for (let p = first; camera.spacing >= 1 && p < nodeCount && alongOf(p) < camera.length + 10; p++) {
    dot(p, nodeRadius());
  }
  painting.labelled.forEach(position => dot(position, Math.max(1.6, nodeRadius())));
  markedPositions.forEach(position => dot(position, nodeRadius() + 1.5));
  if (state.mark?.node !== undefined) {
    dot(state.mark.node, nodeRadius() + 3);
    Object.assign(context, {strokeStyle: themeColor('ink'), lineWidth: 1.5}).stroke();
  }
  const {labels, note} = letter(painting.labelled, markedPositions, edgesToName);
  byId('detail').textContent = painting.note || note;
  // A line leads from each label to the feet of the lower arcs.
  (!isRows() && pageCount > 1 ? painting.labelled : []).forEach((position, index) => {
    const from = labelLine() + nodeRadius() + 12 + textWidth(labels[index].textContent, labelSize(), 700);
    const to = labelLine() + camera.band - GROUP_BAND;
    drawLine(context, guide, 1, alongOf(position), Math.min(from, to), alongOf(position), to);
  });
  groups.name.forEach((_, run) => {
    const [from, to] = groupStretch(run);
    if (to > from) {
      drawLine(context, colorOf(colors.group[run]), 4, from, groupLine(), to, groupLine());
    }
  });
}

function nearestEdge(list, along, across, tolerance) {
  let [best, least] = [null, tolerance];
  for (const edge of list) {
    if (alongOf(edges.left[edge]) < along + 30 && alongOf(rightOf(edge)) > along - 30) {
      const distance = shape().distance(edge, along, across);
      [best, least] = distance < least ? [{edge}, distance] : [best, least];
    }
  }
  return best;
}

// Returns {node}, {edge} or null. A labelled node wins over the labels, and a marked edge over a dimmed one.
function thingAt(along, across, tolerance) {
  const depth = across - labelLine();
  const nearest = Math.round(positionAt(along));
  if (Math.abs(depth) <= 7 && (depth >= 0 || !isTimeline()) && nearest >= 0 && nearest < nodeCount) {
    return {node: nearest};
  }
  if (isTimeline() && (depth > 0 || along < roomBefore() - 2)) {
    return null;
  }
  if (depth > 0 && depth < camera.band) {
    const gap = position => Math.abs(alongOf(position) - along);
    const [node] = painting.labelled.filter(position => gap(position) < tolerance + 4).sort((a, b) => gap(a) - gap(b));
    return node === undefined ? null : {node};
  }
  // Bars do not cross, so a marked one needs no head start.
  return nearestEdge(isTimeline() ? [] : drawnEdgesOf(state.mark), along, across, tolerance) ?? nearestEdge(painting.inSight, along, across, tolerance);
}

function repaint() {
  paintArcs();
  paintMarks();
}

// Follows a change of the stage's size, the view or the pages, and goes to a place of the camera.
function arrange(place) {
  const shownDegree = degreesIn(shownEdges());
  painting.byShownDegree = positionsByDegree.slice().sort((a, b) => shownDegree[b] - shownDegree[a]);
  measureCamera(Math.max(1, stage.clientWidth), Math.max(1, stage.clientHeight), widestLabel);
  stage.style.setProperty('--shape', `${camera.width} / ${camera.height}`);
  returnTo(place);
}
