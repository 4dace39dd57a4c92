// Lists the edges of the mark with their weights and pages, for eyes and screen readers alike.
const TIES_AT_A_TIME = 200;

// Returns how an edge reads from one of its ends.
function tieName(edge, node) {
  if (timeline) {
    return say(edges.left[edge] === node ? 'job.starts' : 'job.ends', timeline.name[edge]);
  }
  const [left, right] = endsOf(edge);
  const other = left === right ? say('ties.self') : isolated(nodes.label[left === node ? right : left]);
  const leaves = (edges.direction[edge] === 1) === (left === node);
  const tie = edges.direction[edge] ? say(leaves ? 'ties.to' : 'ties.from', other) : other;
  return edges.name[edge] ? `${edges.name[edge]} (${tie})` : tie;
}

// The name leads on to the other end of a node's tie, and otherwise to the edge itself.
function tieRow(edge, node) {
  const page = edges.page[edge];
  const pageName = isOnPage(edge) ? String(page) : pages.name[page];
  const name = element('button', '', node === undefined ? edgeName(edge) : tieName(edge, node));
  const row = element('tr', '');
  name.onclick = () => {
    setMark(node === undefined || timeline ? {edge} : {node: edges.left[edge] + rightOf(edge) - node});
    byId('ties-title').focus({preventScroll: true});
  };
  row.onmouseenter = name.onfocus = () => setHovered({edge});
  row.onmouseleave = name.onblur = () => setHovered(null);
  row.style.setProperty('--page', edgeColor(edge));
  row.append(element('td', ''), element('td', '', weightOf(edge)), element('td', '', isOn(edge) ? pageName : say('ties.hidden', pageName)));
  row.firstChild.append(name);
  return row;
}

function showTies() {
  const mark = state.mark;
  byId('ties').hidden = !mark || sweepPosition() >= 0;
  byId('ties-rows').replaceChildren();
  if (byId('ties').hidden) {
    return;
  }
  [byId('ties-title').textContent, byId('ties-facts').textContent] = describe(mark);
  byId('ties-subject').textContent = say(mark.node === undefined ? 'ties.edge' : 'ties.node');
  const rest = Array.from(edgesOf(mark))
    .sort((a, b) => !edges.page[a] - !edges.page[b] || heavinessOf(b) - heavinessOf(a) || edges.page[a] - edges.page[b] || a - b);
  byId('ties-table').hidden = !rest.length;
  const listMore = () => {
    const rows = rest.splice(0, TIES_AT_A_TIME).map(edge => tieRow(edge, mark.node));
    byId('ties-rows').append(...rows);
    byId('more-ties').hidden = !rest.length;
    byId('more-ties').textContent = say('ties.more', Math.min(rest.length, TIES_AT_A_TIME));
    return rows;
  };
  byId('more-ties').onclick = () => listMore()[0].querySelector('button').focus();
  listMore();
}
