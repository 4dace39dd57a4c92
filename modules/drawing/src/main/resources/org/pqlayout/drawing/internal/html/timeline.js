// The timeline of a schedule: a bar for each job, in a lane of its crew's row, over an axis of time.
const AXIS_BAND = 54;
const TICK_ROOM = 58;
const TALLEST_LANE = 28;
const SMALLEST_NAME = 7.5;
const MOST_JOB_NAMES = 1500;
const BAR_TINT = 0.25;

// Returns a job's bar. A job of no duration gets a stub.
function barOf(edge) {
  const page = edges.page[edge];
  const [from, end] = endsOf(edge).map(alongOf);
  const gap = Math.min(3, 0.12 * rowHeight());
  const top = baselineOf(page) - (lanesOf(page) - ROW_GAP / 2 - timeline.lane[edge]) * rowHeight() + gap / 2;
  return {from, to: Math.max(end - 1, from + (page ? 1 : 4)), top, height: rowHeight() - gap};
}

shapes.timeline = {
  tallestRow: () => TALLEST_LANE,

  draw(context, edge, extraWidth) {
    const {from, to, top, height} = barOf(edge);
    const box = [Math.max(-9, from), top, Math.min(to, camera.length + 9) - Math.max(-9, from), height];
    context.fillStyle = context.strokeStyle = edgeColor(edge);
    context.globalAlpha = timeline.urgent[edge] ? 1 : height > 4 ? BAR_TINT : 2 * BAR_TINT;
    context.fillRect(...box);
    context.globalAlpha = 1;
    if (height > 4 || extraWidth) {
      context.lineWidth = 0.8 + extraWidth / 2;
      context.strokeStyle = extraWidth ? themeColor('ink') : context.strokeStyle;
      context.strokeRect(...box);
    }
  },

  isInSight(edge) {
    const {from, to, top, height} = barOf(edge);
    return to > roomBefore() - 2 && from < camera.length && top + height > 0 && top < labelLine();
  },

  distance(edge, along, across) {
    const {from, to, top, height} = barOf(edge);
    return Math.hypot(along - clamp(along, from, to), across - clamp(across, top, top + height));
  },

  textPlace(edge) {
    const {from, to, top, height} = barOf(edge);
    return [(from + to) / 2, top + height / 2];
  },
};

// Returns the ticks in sight, of the finest axis that has room. The first names its day or year.
function ticksInSight() {
  const length = Math.max(1, nodeCount - 1) * camera.spacing;
  const axes = Object.values(timeline.axes);
  const axis = axes.filter(({at, label}) => at.length < 2
    || (at[1] - at[0]) * length >= Math.max(TICK_ROOM, textWidth(label.at(-1), CAPTION_SIZE) + 12)).at(-1) ?? axes[0];
  const ticks = [];
  let period = '';
  axis?.at.forEach((share, tick) => {
    const along = camera.start + share * length;
    period = axis.period[tick] || period;
    if (along > roomBefore() - 1 && along < camera.length) {
      ticks.push({along, label: axis.label[tick], period: ticks.length ? axis.period[tick] : period});
    }
  });
  return ticks;
}

function paintGrid(context) {
  const guide = themeColor('guide');
  const top = camera.spine - camera.lanes * rowHeight();
  ticksInSight().forEach(({along}) => drawLine(context, guide, 0.6, along, top, along, camera.spine));
}

// For each job, the position at which the next one in its lane starts. Its name may run up to there.
const nextInLane = new Int32Array(timeline ? edgeCount : 0).fill(-1);
if (timeline) {
  const last = new Map();
  for (const edge of shuffledEdges.slice().sort((a, b) => edges.left[a] - edges.left[b])) {
    const lane = `${edges.page[edge]} ${timeline.lane[edge]}`;
    if (last.has(lane)) {
      nextInLane[last.get(lane)] = edges.left[edge];
    }
    last.set(lane, edge);
  }
}

function inkOn(color) {
  const [red, green, blue] = [1, 3, 5].map(at => parseInt(color.slice(at, at + 2), 16));
  return 0.3 * red + 0.59 * green + 0.11 * blue > 140 ? 'black' : 'white';
}

// A name stands in its bar. If it is too long for that, it takes the free time after it where that is longer.
function jobName(edge, size, isDimmed) {
  const {from, to, top, height} = barOf(edge);
  const [name, weight] = [timeline.name[edge], timeline.urgent[edge] ? 700 : 400];
  const start = Math.max(from, roomBefore());
  const inside = Math.min(to, camera.length) - start - 6;
  const after = Math.min(nextInLane[edge] < 0 ? Infinity : alongOf(nextInLane[edge]), camera.length) - to - 6;
  const isInside = inside >= after || textWidth(name, size, weight) <= inside;
  const room = isInside ? inside : after;
  if (room < 2 * size) {
    return [];
  }
  const label = svgText(cutToWidth(name, size, room, weight), 'job', {
    x: 3 + (isInside ? start : to), y: top + height / 2, 'font-size': size, 'font-weight': weight, opacity: isDimmed ? 0.4 : 1,
  });
  if (isInside && timeline.urgent[edge] && !isDimmed) {
    label.setAttribute('fill', inkOn(edgeColor(edge)));
  }
  return [label];
}

function crewNames(set) {
  return camera.rows.flatMap(page => {
    const [top, bottom] = [Math.max(0, baselineOf(page) - lanesOf(page) * rowHeight()), Math.min(labelLine(), baselineOf(page))];
    return bottom > top ? set(pages.name[page], 'row name', 8 + textWidth(pages.name[page], CAPTION_SIZE) / 2, (top + bottom) / 2) : [];
  });
}

// Paints the axis and the rows' names over the bars that have scrolled under them, and sets all text.
function paintTimelineTexts(context, marked) {
  const [set, ticks, muted] = [captionSetter(), ticksInSight(), themeColor('muted')];
  context.fillRect(0, 0, roomBefore() - 2, camera.breadth);
  drawLine(context, muted, 1, roomBefore(), labelLine(), camera.length - MARGIN, labelLine());
  ticks.forEach(({along}) => drawLine(context, muted, 1, along, labelLine(), along, labelLine() + 5));
  // From the right, so that the beginning of a day is named rather than the rest of the last one.
  const axis = ticks.reverse().flatMap(({along, label, period}) =>
    [...set(label, 'tick name', along, labelLine() + 14), ...period ? set(period, 'period', along, labelLine() + 30) : []]).reverse();
  const size = Math.min(CAPTION_SIZE, rowHeight() - 1.5);
  const lit = new Set(marked);
  const named = state.labels && size >= SMALLEST_NAME ? Array.from(painting.inSight.slice(0, MOST_JOB_NAMES)) : [];
  const names = named.filter(edge => shape().textPlace(edge)[1] + size / 2 < labelLine())
    .flatMap(edge => jobName(edge, size, Boolean(state.mark) && !lit.has(edge)));
  const isUnnamed = state.labels && names.length < painting.inSight.length;
  byId('detail').textContent = painting.note || (isUnnamed ? say('someNames', names.length, edgesInWords(painting.inSight.length)) : '');
  byId('labels').setAttribute('viewBox', `0 0 ${camera.width} ${camera.height}`);
  byId('labels').replaceChildren(...axis, ...crewNames(set), ...names);
}
