// The shape of an edge. Other scripts know only the members of shape(), so a view may bring its own.
const ROUND_ARC_SPACING = 5;
const MOST_STRETCH = 3;
const ROW_HEADING = 16;

const hasRowHeadings = () => !state.vertical && rowHeight() > 3 * ROW_HEADING;
const acrossScale = () => camera.squash * camera.spacing / nodes.spacing;

const roomInRow = () => rowHeight() - (hasRowHeadings() ? ROW_HEADING : 0.12 * rowHeight());

function heightInRow(edge) {
  const {heightOfSpan, reach} = geometry();
  // An arc is as tall as one that looked this long before the zoom.
  const span = Math.min(nodeCount - 1, Math.round(edges.span[edge] * camera.spacing / camera.fitSpacing));
  return roomInRow() * Math.min(1, (heightOfSpan[span] + (edges.lift[edge] ?? 0)) / reach[edges.page[edge]]);
}

// The arcs of a stack must not cross, so all are scaled alike, and lifted or capped only as far as their nesting allows.
function heightOnStack(edge, round, lift) {
  const {heightOfSpan, reach} = geometry();
  const scale = isRows() ? roomInRow() / reach[edges.page[edge]] * camera.spacing / camera.fitSpacing : acrossScale();
  const plain = Math.min(round, heightOfSpan[edges.span[edge]] * scale);
  const height = plain + Math.min(lift * Math.min(1.5, scale), plain * (edges.mostLift[edge] ?? 0));
  return isRows() ? Math.min(height, roomInRow() * edges.shareOfCap[edge]) : height;
}

function heightOf(edge) {
  const lift = edges.lift[edge] ?? 0;
  // The geometry stretches short arcs on a crowded spine; they round off as zooming makes room.
  const round = edges.span[edge] * data.options.arcHeight * Math.max(camera.spacing, ROUND_ARC_SPACING) / 2;
  if (data.options.rule === 'stack' && isOnPage(edge)) {
    return heightOnStack(edge, round, lift);
  }
  if (isRows()) {
    return Math.min(round + lift, heightInRow(edge));
  }
  return lift * Math.min(1.5, acrossScale()) + Math.min(round, geometry().heightOfSpan[edges.span[edge]] * acrossScale());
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
  return {center, radius, height: heightOf(edge), baseline: baselineOf(page), side: geometry().side[page]};
}

// Returns the greatest height of these arcs before the spine, and beyond it.
function tallestOnEachSide(list, height) {
  const tallest = [0, 0];
  for (const edge of list) {
    const side = geometry().side[edges.page[edge]] > 0 ? 1 : 0;
    tallest[side] = Math.max(tallest[side], height(edge));
  }
  return tallest;
}

function drawArrowhead(context, {center, radius, height, baseline, side}, ahead) {
  const [cos, sin] = [Math.cos(0.32 * Math.PI), Math.sin(0.32 * Math.PI)];
  const size = Math.min(radius / 2, 1.2 * context.lineWidth + 2);
  context.save();
  context.translate(center + ahead * radius * cos, baseline + side * height * sin);
  context.rotate(Math.atan2(-side * height * cos, ahead * radius * sin));
  context.beginPath();
  [[1, 0], [-1, 0.75], [-1, -0.75]].forEach(([x, y]) => context.lineTo(size * x, size * y));
  context.fill();
  context.restore();
}

const arcShape = {
  // A taller row would hold only more blank space.
  tallestRow: () => 4 * ROW_HEADING + data.options.arcHeight * nodeCount * camera.fitSpacing / 2,

  reach: list => tallestOnEachSide(list, heightOf),

  squashToFit(list, room) {
    const [above, below] = tallestOnEachSide(list, edge => geometry().heightOfSpan[edges.span[edge]] + (edges.lift[edge] ?? 0));
    return Math.min(MOST_STRETCH, room * nodes.spacing / camera.spacing / (above + below));
  },

  draw(context, edge, extraWidth, withArrow) {
    const arc = arcOf(edge);
    const {thin, thick} = geometry();
    const zoom = clamp(Math.sqrt(camera.spacing / nodes.spacing), 0.7, 1.6) * (isRows() ? clamp(rowHeight() / 50, 0.5, 1) : 1);
    context.lineWidth = zoom * (thin + (thick - thin) * weights.percentWidth[edges.weight[edge]] / 100) + extraWidth;
    context.strokeStyle = context.fillStyle = edgeColor(edge);
    context.beginPath();
    context.ellipse(arc.center, arc.baseline, arc.radius, arc.height, 0, arc.side < 0 ? Math.PI : 0, arc.side > 0 ? Math.PI : 2 * Math.PI);
    context.stroke();
    if (withArrow && arc.side && edges.direction[edge]) {
      drawArrowhead(context, arc, edges.direction[edge] === 1 ? 1 : -1);
    }
  },

  isInSight(edge) {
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
  },

  // Near an arc, the chord between its points straight across and straight along is its tangent.
  distance(edge, along, across) {
    const {center, radius, height, baseline, side} = arcOf(edge);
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
    const share = clamp(((x - x1) * dx + (y - y1) * dy) / (dx * dx + dy * dy) || 0, 0, 1);
    return Math.hypot(x - x1 - share * dx, y - y1 - share * dy);
  },

  // Returns the middle of the edge's text, along and across.
  textPlace(edge) {
    const {center, height, baseline, side} = arcOf(edge);
    return [center, side ? baseline + side * height : baseline - height - 8];
  },
};

const shapes = {spine: arcShape, rows: arcShape};
const shape = () => shapes[state.view];
