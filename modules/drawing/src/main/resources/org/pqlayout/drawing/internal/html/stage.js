// Paints the stage: all arcs on one canvas, what is marked on a second, and the labels as text.
const ARCS_PER_FRAME = 1500;
const MOST_MARKED_ARCS = 4000;
const stage = byId('stage');
const painting = {arcsFrame: 0, labelled: []};

const themeColor = name => getComputedStyle(stage).getPropertyValue(`--${name}`);
const labelSize = () => camera.spacing < 8 ? 11 : Math.min(13, camera.spacing * 0.85 + 1);

// Returns the cleared canvas, set up to draw along and across the spine.
function freshContext(id) {
  const canvas = byId(id);
  canvas.width = stage.clientWidth * devicePixelRatio;
  canvas.height = stage.clientHeight * devicePixelRatio;
  const context = canvas.getContext('2d');
  context.scale(devicePixelRatio, devicePixelRatio);
  if (state.vertical) {
    context.transform(0, 1, -1, 0, camera.breadth, 0);
  }
  return context;
}

function widestLabel() {
  const context = byId('marks').getContext('2d');
  context.font = `13px ${getComputedStyle(stage).fontFamily}`;
  return positionsByDegree.slice(0, 2000)
    .reduce((widest, position) => Math.max(widest, context.measureText(shortLabel(position)).width), 0);
}

function drawArc(context, edge, extraWidth, withArrow) {
  const {center, radius, height, baseline, side} = arcOf(edge);
  const {thin, thick} = geometry();
  const zoom = Math.min(1.6, Math.max(0.7, Math.sqrt(camera.spacing / nodes.spacing)));
  const width = zoom * (thin + (thick - thin) * weights.percentWidth[edges.weight[edge]] / 100) + extraWidth;
  context.lineWidth = width;
  context.strokeStyle = context.fillStyle = pageColor(edges.page[edge]);
  context.beginPath();
  context.ellipse(center, baseline, radius, height, 0, side < 0 ? Math.PI : 0, side > 0 ? Math.PI : 2 * Math.PI);
  context.stroke();
  if (withArrow && side && edges.direction[edge]) {
    const ahead = edges.direction[edge] === 1 ? 1 : -1;
    const [cos, sin] = [Math.cos(0.32 * Math.PI), Math.sin(0.32 * Math.PI)];
    const size = Math.min(radius / 2, 1.2 * width + 2);
    context.save();
    context.translate(center + ahead * radius * cos, baseline + side * height * sin);
    context.rotate(Math.atan2(-side * height * cos, ahead * radius * sin));
    context.beginPath();
    [[1, 0], [-1, 0.75], [-1, -0.75]].forEach(([x, y]) => context.lineTo(size * x, size * y));
    context.fill();
    context.restore();
  }
}

function isInSight(edge) {
  if (alongOf(rightOf(edge)) < -10 || alongOf(edges.left[edge]) > camera.length + 10) {
    return false;
  }
  const {center, radius, height, baseline, side} = arcOf(edge);
  const tip = baseline + side * height;
  if (Math.max(baseline, tip) < 0 || Math.min(baseline, tip) > camera.breadth) {
    return false;
  }
  // An arc that vaults over the whole stage shows nothing.
  const farAlong = Math.max(center, camera.length - center) / radius;
  const farAcross = Math.max(baseline, camera.breadth - baseline) / height;
  return farAlong ** 2 + farAcross ** 2 >= 1;
}

// Draws a batch each frame, so that the page keeps answering while a large graph fills in.
function paintArcs() {
  cancelAnimationFrame(painting.arcsFrame);
  const context = freshContext('arcs');
  const inSight = shownEdges(isInSight);
  const total = Math.min(inSight.length, data.options.maxArcs);
  const thinning = Math.min(edgeCount, data.options.maxArcs) / Math.max(1, total);
  const opacities = geometry().opacity.map(opacity => Math.min(0.88, opacity * thinning ** 0.3));
  const hint = state.view === 'rows' && camera.spine > camera.breadth ? 'Drag to see further pages.' : '';
  byId('detail').textContent = total < inSight.length
    ? `An even sample of ${formatted(total)} of ${counted(inSight.length, 'edge')}. Zoom in or switch pages off to see all.`
    : hint;
  const drawFrom = first => {
    const end = Math.min(total, first + ARCS_PER_FRAME);
    for (const edge of inSight.subarray(first, end)) {
      context.globalAlpha = opacities[edges.page[edge]];
      drawArc(context, edge, 0, total <= data.options.mostArrows);
    }
    painting.arcsFrame = end < total ? requestAnimationFrame(() => drawFrom(end)) : 0;
  };
  drawFrom(0);
}

// Returns the edges and positions that stand out, or null. The pointer comes first.
function marked() {
  const ends = list => Array.from(list.slice(0, MOST_MARKED_ARCS)).flatMap(e => [edges.left[e], rightOf(e)]);
  const around = (position, list) => ({edges: list, positions: [position, ...ends(list)]});
  if (state.hovered?.edge !== undefined) {
    return {edges: [state.hovered.edge], positions: ends([state.hovered.edge])};
  }
  if (state.hovered) {
    return around(state.hovered.node, edgesAt(state.hovered.node));
  }
  if (state.sweep >= 0) {
    return {edges: shownEdges(e => isQueuedAt(e, state.sweep)), positions: [state.sweep]};
  }
  if (state.found >= 0) {
    return around(state.found, edgesAt(state.found));
  }
  return state.evidence && {edges: data[state.evidence], positions: ends(data[state.evidence])};
}

function drawLine(context, color, width, ...points) {
  context.strokeStyle = color;
  context.lineWidth = width;
  context.beginPath();
  context.moveTo(points[0], points[1]);
  context.lineTo(points[2], points[3]);
  context.stroke();
}

function paintMarks() {
  const context = freshContext('marks');
  const marks = marked();
  byId('arcs').classList.toggle('dimmed', Boolean(marks));
  const guide = themeColor('guide');
  for (const across of new Set(pages.edges.map((_, page) => baselineOf(page)))) {
    drawLine(context, guide, 1, alongOf(0), across, alongOf(nodeCount - 1), across);
  }
  const list = marks ? marks.edges.slice(0, MOST_MARKED_ARCS) : [];
  context.globalAlpha = list.length > 300 ? 0.55 : 1;
  for (const edge of list) {
    const isWaiting = state.sweep > edges.left[edge] && state.sweep < rightOf(edge);
    context.setLineDash(!state.hovered && state.sweep === rightOf(edge) ? [6, 4] : []);
    drawArc(context, edge, isWaiting || list.length > 300 ? 0 : 1, list.length <= data.options.mostArrows);
  }
  context.setLineDash([]);
  context.globalAlpha = 1;
  if (state.sweep >= 0) {
    drawLine(context, themeColor('muted'), 1, alongOf(state.sweep), 0, alongOf(state.sweep), camera.breadth);
  }
  context.fillStyle = themeColor('paper');
  context.fillRect(0, labelLine(), camera.length, state.view === 'rows' ? camera.band : Math.max(0, camera.band - 1));
  paintNodes(context, new Set(marks?.positions));
}

function paintNodes(context, markedPositions) {
  painting.labelled = state.labels ? chooseLabels(markedPositions) : [];
  const [muted, guide] = [themeColor('muted'), themeColor('guide')];
  const dot = (position, radius) => {
    context.fillStyle = nodes.color[position] || muted;
    context.beginPath();
    context.arc(alongOf(position), labelLine(), radius, 0, 2 * Math.PI);
    context.fill();
  };
  const first = Math.max(0, Math.floor(-camera.start / camera.spacing));
  for (let p = first; camera.spacing >= 1 && p < nodeCount && alongOf(p) < camera.length + 10; p++) {
    dot(p, nodeRadius());
  }
  painting.labelled.forEach(position => dot(position, Math.max(1.6, nodeRadius())));
  markedPositions.forEach(position => dot(position, nodeRadius() + 1.5));
  context.font = `${labelSize()}px ${getComputedStyle(stage).fontFamily}`;
  for (const position of state.view === 'spine' && pageCount > 1 ? painting.labelled : []) {
    const from = labelLine() + nodeRadius() + 12 + context.measureText(shortLabel(position)).width;
    const to = labelLine() + camera.band - GROUP_BAND;
    drawLine(context, guide, 1, alongOf(position), Math.min(from, to), alongOf(position), to);
  }
  byId('labels').replaceChildren(...painting.labelled.map(p => nodeLabel(p, markedPositions.has(p))), ...captions(),
    ...groupNames(context), ...arcNames());
}

// Marked nodes are served first, then the best connected, wherever there is still room.
function chooseLabels(markedPositions) {
  const clearance = Math.ceil(labelSize() * (camera.spacing < 8 ? 1.3 : 1) / camera.spacing - 0.05) - 1;
  const blocked = new Uint8Array(nodeCount);
  return [...markedPositions, ...positionsByDegree].filter(position => {
    if (blocked[position] || alongOf(position) < 0 || alongOf(position) > camera.length) {
      return false;
    }
    blocked.fill(1, Math.max(0, position - clearance), position + clearance + 1);
    return true;
  });
}

function svgText(text, className, attributes) {
  const label = document.createElementNS(byId('labels').namespaceURI, 'text');
  Object.entries({class: className, ...attributes}).forEach(([name, value]) => label.setAttribute(name, value));
  label.textContent = text;
  return label;
}

function nodeLabel(position, isMarked) {
  const [x, y] = toScreen(alongOf(position), labelLine() + nodeRadius() + 6);
  return svgText(shortLabel(position), `node ${isMarked ? 'marked' : ''} ${position === state.found ? 'found' : ''}`, {
    transform: `translate(${x} ${y}) rotate(${state.vertical ? 0 : -90})`,
    dy: '0.35em', 'text-anchor': 'end', 'font-size': labelSize(),
  });
}

function captions() {
  const rows = state.view === 'rows' ? Array.from(pages.edges.keys()).slice(1) : [];
  return rows.filter(page => baselineOf(page) > 0 && baselineOf(page) <= labelLine() + 1).map(page => {
    const [x, y] = toScreen(state.vertical ? 16 : 10, baselineOf(page));
    return svgText(state.vertical ? page : pages.name[page], 'caption', {x, y, 'font-size': 12});
  }).concat(rows.filter(page => !state.vertical && pages.on[page] && rowHeight(page) > 2 * LEAST_ROW).map(page =>
    svgText(pages.brief[page], 'caption', {x: CAPTION_ROOM, y: baselineOf(page) - rowHeight(page), 'font-size': 11})));
}

const rowHeight = page => geometry().reach[page] * acrossScale();

function centredText(text, along, across) {
  const [x, y] = toScreen(along, across);
  return svgText(text, 'caption name', {
    transform: `translate(${x} ${y}) rotate(${state.vertical ? -90 : 0})`, dy: '0.35em', 'text-anchor': 'middle', 'font-size': 12,
  });
}

// Draws a bar beside each group, and returns the names that fit.
function groupNames(context) {
  const across = labelLine() + camera.band - GROUP_BAND;
  return groups.name.flatMap((name, run) => {
    const [from, to] = [Math.max(0, alongOf(groups.first[run] - 0.35)), Math.min(camera.length, alongOf(groups.last[run] + 0.35))];
    if (to > from) {
      drawLine(context, groups.color[run] || themeColor('muted'), 4, from, across + 2, to, across + 2);
    }
    return to - from + 4 > context.measureText(name).width ? [centredText(name, (from + to) / 2, across + 13)] : [];
  });
}

function arcNames() {
  const inSight = state.labels && edges.name.length ? shownEdges(isInSight) : [];
  return Array.from(inSight.length > data.options.mostNamedArcs ? [] : inSight).filter(edge => edges.name[edge]).map(edge => {
    const {center, height, baseline, side} = arcOf(edge);
    return centredText(edges.name[edge], center, baseline + side * (height + 9));
  });
}

function repaint() {
  paintArcs();
  paintMarks();
}

function fit() {
  fitCamera(stage.clientWidth, stage.clientHeight, widestLabel());
  repaint();
}
