// The mouse, fingers and keys on the stage. One finger that moves up or down is left to scroll the page.
const ZOOM_STEP = 1.5;
const PAN_STEP = 80;
const MOUSE_TOLERANCE = 5;
const FINGER_TOLERANCE = 14;
const pressed = new Map(); // each pointer's last place
let tapPlace = null; // where the press began, while it may still be a click or a tap

function pointerPlace(event) {
  const box = stage.getBoundingClientRect();
  return [event.clientX - box.left, event.clientY - box.top];
}

const toleranceOf = event => event.pointerType === 'mouse' ? MOUSE_TOLERANCE : FINGER_TOLERANCE;
const thingUnder = event => thingAt(...fromScreen(...pointerPlace(event)), toleranceOf(event));
const apart = (one, other) => Math.hypot(one[0] - other[0], one[1] - other[1]);

function showTip(thing, place) {
  const tip = byId('tip');
  tip.hidden = !thing;
  if (thing) {
    const [name, facts] = describe(thing);
    tip.replaceChildren(element('strong', '', name), facts);
    tip.style.left = `${Math.max(0, Math.min(place[0] + 14, stage.clientWidth - tip.offsetWidth))}px`;
    tip.style.top = `${Math.max(0, place[1] - tip.offsetHeight - 14)}px`;
  }
}

function hover(thing, place) {
  showTip(thing, place);
  setHovered(thing);
}

function shift(dx, dy) {
  const [start, spine] = [camera.start, camera.spine];
  moveCamera(...state.vertical ? [dy, -dx] : [dx, dy]);
  camera.isFitted &&= Math.hypot(camera.start - start, camera.spine - spine) < 0.01;
}

function moved() {
  passing.hovered = null;
  showTip(null);
  repaint();
  remember();
}

function pan(dx, dy) {
  shift(dx, dy);
  moved();
}

// The buttons and keys zoom on the mark, if it is in sight.
function zoom(factor) {
  const edge = state.mark?.edge;
  const position = edge === undefined ? markedPosition() : edges.left[edge] + edges.span[edge] / 2;
  const along = position !== undefined && isNodeInSight(position) ? alongOf(position) : camera.length / 2;
  zoomCamera(factor, along, edge === undefined ? labelLine() : shape().textPlace(edge)[1]);
  moved();
}

function fit() {
  fitCamera();
  moved();
}

function pinch(before, now, other) {
  const middle = now.map((value, axis) => (value + other[axis]) / 2);
  zoomCamera(Math.max(1, apart(now, other)) / Math.max(1, apart(before, other)), ...fromScreen(...middle));
  pan((now[0] - before[0]) / 2, (now[1] - before[1]) / 2);
}

stage.onpointerdown = event => {
  if (event.button === 0) {
    stage.setPointerCapture(event.pointerId);
    pressed.set(event.pointerId, pointerPlace(event));
    tapPlace = pressed.size === 1 ? pointerPlace(event) : null;
  }
};
stage.onpointermove = event => {
  const [before, now] = [pressed.get(event.pointerId), pointerPlace(event)];
  if (!before) {
    hover(thingUnder(event), now);
  } else if (!tapPlace || apart(tapPlace, now) > toleranceOf(event)) {
    tapPlace = null;
    pressed.delete(event.pointerId);
    const [other] = pressed.values();
    pressed.set(event.pointerId, now);
    if (other) {
      pinch(before, now, other);
    } else {
      pan(now[0] - before[0], event.pointerType === 'touch' ? 0 : now[1] - before[1]);
    }
  }
};
stage.onpointerup = stage.onpointercancel = event => pressed.delete(event.pointerId);
stage.onpointerleave = () => hover(null);
stage.onclick = event => {
  if (tapPlace) {
    const thing = thingUnder(event);
    tapPlace = null;
    setMark(thing);
    reveal();
  }
};
// Two fingers belong to the picture, wherever they move.
stage.addEventListener('touchmove', event => {
  if (event.touches.length > 1 && event.cancelable) {
    event.preventDefault();
  }
}, {passive: false});
stage.addEventListener('wheel', event => {
  event.preventDefault();
  const pixels = event.deltaY * (event.deltaMode ? 30 : 1);
  zoomCamera(ZOOM_STEP ** (-pixels / 200), ...fromScreen(...pointerPlace(event)));
  moved();
}, {passive: false});

function markNode(position) {
  setMark(nodeCount ? {node: clamp(position, 0, nodeCount - 1)} : null);
  reveal();
}

const keys = {
  ArrowLeft: () => pan(PAN_STEP, 0), ArrowRight: () => pan(-PAN_STEP, 0),
  ArrowUp: () => pan(0, PAN_STEP), ArrowDown: () => pan(0, -PAN_STEP),
  '+': () => zoom(ZOOM_STEP), '=': () => zoom(ZOOM_STEP), '-': () => zoom(1 / ZOOM_STEP), '0': fit,
  n: () => markNode((markedPosition() ?? Math.ceil(positionAt(roomBefore() - 1)) - 1) + 1),
  p: () => markNode((markedPosition() ?? Math.floor(positionAt(camera.length - MARGIN + 1)) + 1) - 1),
  Home: () => markNode(0), End: () => markNode(nodeCount - 1),
};
stage.onkeydown = event => {
  const action = keys[event.key] ?? keys[event.key.toLowerCase()];
  if (action && !event.ctrlKey && !event.metaKey && !event.altKey) {
    event.preventDefault();
    action();
  }
};
byId('zoom-in').onclick = keys['+'];
byId('zoom-out').onclick = keys['-'];
byId('fit').onclick = fit;
