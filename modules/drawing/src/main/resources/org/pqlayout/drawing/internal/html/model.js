// The layout, and what the reader has chosen. Users' text reaches the page only as text nodes.
const byId = id => document.getElementById(id);
const data = JSON.parse(byId('data').textContent);
const {nodes, edges, pages, weights, groups} = data;
const nodeCount = nodes.label.length;
const edgeCount = edges.left.length;
const pageCount = pages.count; // After the pages may come the left-out edges.
const isOnPage = edge => edges.page[edge] > 0 && edges.page[edge] <= pageCount;
const darkScheme = matchMedia('(prefers-color-scheme: dark)');

const state = {
  view: data.options.view,
  vertical: data.options.vertical,
  labels: data.options.labels !== 'none',
  hovered: null, // {node} or {edge}
  found: -1, // the position that the search points at
  evidence: null, // 'inversion' or 'witness'
  sweep: -1, // the position of the sweep
};

const rightOf = edge => edges.left[edge] + edges.span[edge];
const isOn = edge => pages.on[edges.page[edge]];
const pageColor = page => (darkScheme.matches ? pages.dark : pages.light)[page];
const formatted = number => number.toLocaleString('en-US');
const counted = (number, noun) => `${formatted(number)} ${noun}${number === 1 ? '' : 's'}`;

const degree = new Int32Array(nodeCount);
for (let edge = 0; edge < edgeCount; edge++) {
  degree[edges.left[edge]]++;
  degree[rightOf(edge)] += edges.span[edge] ? 1 : 0;
}
const positionsByDegree = Array.from(degree.keys()).sort((a, b) => degree[b] - degree[a]);

// Any prefix of a shuffled order is an even sample. The fixed seed keeps the picture steady.
const shuffledEdges = Int32Array.from(edges.left.keys());
for (let i = edgeCount - 1, seed = 1; i > 0; i--) {
  seed = seed * 48271 % 2147483647;
  const j = seed % (i + 1);
  [shuffledEdges[i], shuffledEdges[j]] = [shuffledEdges[j], shuffledEdges[i]];
}

function shownEdges(test) {
  return shuffledEdges.filter(edge => isOn(edge) && test(edge));
}

function edgesAt(position) {
  return shownEdges(edge => edges.left[edge] === position || rightOf(edge) === position);
}

function edgeName(edge) {
  const ends = [nodes.label[edges.left[edge]], nodes.label[rightOf(edge)]];
  if (edges.direction[edge] === 2) {
    ends.reverse();
  }
  // The isolates keep right-to-left labels from swapping the ends.
  const both = ends.map(end => `\u2068${end}\u2069`).join(edges.direction[edge] ? ' \u2192 ' : ' \u2013 ');
  return edges.name[edge] ? `${edges.name[edge]} (${both})` : both;
}

// Returns the positions whose label holds the text or whose id is it: whole matches first, then by degree.
function findNodes(text) {
  const plain = label => label.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
  const wanted = plain(text.trim());
  const isWhole = position => plain(nodes.label[position]) === wanted || plain(nodes.id[position] ?? '') === wanted;
  const matches = wanted ? positionsByDegree.filter(p => isWhole(p) || plain(nodes.label[p]).includes(wanted)) : [];
  return [...matches.filter(isWhole), ...matches.filter(position => !isWhole(position))];
}

function element(tag, className, text = '') {
  return Object.assign(document.createElement(tag), {className, textContent: text});
}
