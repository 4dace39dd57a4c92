// The one thing that is marked. Each new mark replaces the last, and comes into sight.
const LEGIBLE_SPACING = 14;
const evidenceButtons = document.querySelectorAll('[data-evidence]');

const markedPosition = () => state.mark?.node ?? state.mark?.sweep;

function setHovered(thing) {
  if (thing?.node !== passing.hovered?.node || thing?.edge !== passing.hovered?.edge) {
    passing.hovered = thing;
    paintMarks();
  }
}

function showMark() {
  byId('inspector').hidden = !state.mark;
  evidenceButtons.forEach(button => button.setAttribute('aria-pressed', button.dataset.evidence === state.mark?.evidence));
  showTies();
  showQueues();
}

function speakMark() {
  const mark = state.mark;
  if (sweepPosition() >= 0) {
    byId('spoken').textContent = playing ? '' : say('sweep.spoken', nodes.label[mark.sweep]);
  } else {
    byId('spoken').textContent = mark ? say('ties.spoken', ...describe(mark)) : '';
  }
}

// Returns whether the camera had to move.
function bringMarkIntoSight() {
  const {edge, evidence} = state.mark ?? {};
  if (evidence || edge !== undefined && !(isOn(edge) && shape().isInSight(edge))) {
    const list = edgesOf(state.mark);
    list.forEach(marked => pages.on[edges.page[marked]] = true);
    showPages();
    showTies();
    arrange(placeOfCamera());
    frameEdges(list);
    if (isTimeline() && !evidence) {
      centerOnJob(edge);
    } else if (isTimeline() && camera.fitRow < LEGIBLE_ROW) {
      // Zooming would push some of the crews off the stage.
      frame(0, nodeCount - 1, list);
    }
    camera.isFitted = false;
    return true;
  }
  if (markedPosition() !== undefined && !isNodeInSight(markedPosition())) {
    centerOn(markedPosition());
    return true;
  }
  return false;
}

// A mark that the search did not find ends the search.
function setMark(mark, isFound = false) {
  const goesOn = mark?.sweep !== undefined && sweepPosition() >= 0;
  state.mark = mark;
  passing.hovered = null;
  byId('tip').hidden = true;
  if (sweepPosition() < 0) {
    pause();
  }
  if (!isFound) {
    byId('search').value = byId('found').textContent = '';
  }
  showMark();
  speakMark();
  if (!goesOn) {
    byId('inspector').scrollTop = 0;
  }
  const resized = followStage();
  if (bringMarkIntoSight() || resized) {
    paintArcs();
  }
  paintMarks();
  remember();
}

// Where the page scrolls, brings the picture and what is listed for the mark onto the screen.
function reveal() {
  if (state.mark) {
    byId('inspector').scrollIntoView({block: 'nearest'});
    stage.scrollIntoView({block: 'nearest'});
  }
}

// Typing marks the best match. The first Enter goes to it, and each further one to the next.
let hasEntered = false;

function search(isEnter) {
  const text = byId('search').value;
  const matches = [...findJobs(text).map(edge => ({edge})), ...findNodes(text).map(node => ({node}))];
  const isMarked = ({node, edge}) => node === state.mark?.node && edge === state.mark?.edge;
  const index = isEnter && hasEntered ? (matches.findIndex(isMarked) + 1) % matches.length : 0;
  const match = matches[index];
  hasEntered = isEnter;
  setMark(match ?? null, true);
  if (!match) {
    byId('found').textContent = text.trim() ? say('find.none') : '';
    return;
  }
  const [name] = describe(match);
  byId('found').textContent = matches.length > 1 ? say(isEnter ? 'find.entered' : 'find.match', name, index + 1, matches.length) : name;
  if (isEnter) {
    if (isTimeline() && match.edge !== undefined) {
      centerOnJob(match.edge);
    } else {
      const node = match.node ?? edges.left[match.edge];
      zoomCamera(Math.max(1, LEGIBLE_SPACING / camera.spacing), alongOf(node), labelLine());
      centerOn(node);
    }
    repaint();
    reveal();
  }
}

byId('search').oninput = () => search(false);
byId('search').onkeydown = event => {
  if (event.key === 'Enter' && !event.isComposing) {
    search(true);
  }
};
byId('unmark').onclick = () => {
  setMark(null);
  stage.focus({preventScroll: true});
};
evidenceButtons.forEach(button => button.onclick = () => {
  const evidence = button.dataset.evidence;
  setMark(state.mark?.evidence === evidence ? null : {evidence});
  button.scrollIntoView({block: 'nearest'});
  reveal();
});
document.addEventListener('keydown', event => {
  if (event.key === 'Escape') {
    if (byId('inspector').contains(document.activeElement)) {
      stage.focus({preventScroll: true});
    }
    setMark(null);
  }
});
