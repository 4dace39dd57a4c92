// The layout, and what the reader has chosen. Users' text reaches the page only as text nodes.
const byId = id => document.getElementById(id);
const data = JSON.parse(byId('data').textContent);
const {nodes, edges, pages, weights, groups, colors, timeline} = data; // Only a schedule has a timeline.
const nodeCount = nodes.label.length;
const edgeCount = edges.left.length;
const pageCount = pages.count; // After the pages may come the left-out edges.
const darkScheme = matchMedia('(prefers-color-scheme: dark)');

const state = {
  view: data.options.view,
  vertical: data.options.vertical,
  labels: data.options.labels !== 'none',
  mark: null, // {node}, {edge}, {evidence} or {sweep}; a node and a sweep are positions
};

// What passes, and so is not remembered.
const passing = {hovered: null, isPrinting: false};

const isTimeline = () => state.view === 'timeline';
const rightOf = edge => edges.left[edge] + edges.span[edge];
const endsOf = edge => [edges.left[edge], rightOf(edge)];
const isOn = edge => pages.on[edges.page[edge]];
const isOnPage = edge => edges.page[edge] > 0 && edges.page[edge] <= pageCount;
const sweepPosition = () => state.mark?.sweep ?? -1;
const scheme = () => darkScheme.matches && !passing.isPrinting ? 'dark' : 'light';
const colorOf = index => colors[scheme()][index];
const pageColor = page => colorOf((isTimeline() ? colors.row : colors.page)[page]);
const edgeColor = edge => isTimeline() || !colors.edge.length ? pageColor(edges.page[edge]) : colorOf(colors.edge[edge]);
const isBetweenGroups = edge => colors.edge[edge] === colors.betweenGroups;
const heavinessOf = edge => (data.options.isHeaviestFirst ? -1 : 1) * edges.weight[edge];
const weightOf = edge => timeline ? timeline.priority[edge] : data.options.showsWeights ? weights.text[edges.weight[edge]] : '';
const clamp = (value, one, other) => Math.max(Math.min(one, other), Math.min(value, Math.max(one, other)));

const formatted = value => typeof value === 'number' ? value.toLocaleString('en-US') : value;
const twinOf = key => data.texts[`${timeline ? 'plan' : data.options.rule}.${key}`];
const sentence = key => timeline && data.texts[`plan.${key}`] || data.texts[`${data.options.rule}.${key}`] || data.texts[key];
const say = (key, ...values) => sentence(key).replace(/\{(\d)\}/g, (_, index) => formatted(values[index]));
const edgesInWords = count => say(count === 1 ? 'edge.one' : 'edge.many', count);
// The isolates keep a right-to-left label from swapping places with its neighbours.
const isolated = text => `\u2068${text}\u2069`;

// Any prefix of a shuffled order is an even sample. The fixed seed keeps the picture steady.
const shuffledEdges = Int32Array.from(edges.left.keys());
for (let i = edgeCount - 1, seed = 1; i > 0; i--) {
  seed = seed * 48271 % 2147483647;
  const j = seed % (i + 1);
  [shuffledEdges[i], shuffledEdges[j]] = [shuffledEdges[j], shuffledEdges[i]];
}

function shownEdges(test = () => true) {
  return shuffledEdges.filter(edge => isOn(edge) && test(edge));
}

function degreesIn(list) {
  const degrees = new Int32Array(nodeCount);
  for (const edge of list) {
    degrees[edges.left[edge]]++;
    degrees[rightOf(edge)] += edges.span[edge] ? 1 : 0;
  }
  return degrees;
}

const degree = degreesIn(shuffledEdges);
const positionsByDegree = Array.from(degree.keys()).sort((a, b) => degree[b] - degree[a]);

function isQueuedAt(edge, position) {
  return isOnPage(edge) && edges.left[edge] <= position && position <= rightOf(edge);
}

// Returns the edges of a mark, also those on pages that are switched off.
function edgesOf({node, edge, evidence, sweep}) {
  if (node !== undefined) {
    return shuffledEdges.filter(other => edges.left[other] === node || rightOf(other) === node);
  }
  if (sweep !== undefined) {
    return shuffledEdges.filter(other => isQueuedAt(other, sweep));
  }
  return Int32Array.from(evidence ? data[evidence] : [edge]);
}

function edgeName(edge) {
  if (timeline) {
    return timeline.name[edge];
  }
  const ends = endsOf(edge).map(position => isolated(nodes.label[position]));
  if (edges.direction[edge] === 2) {
    ends.reverse();
  }
  const both = ends.join(edges.direction[edge] ? ' \u2192 ' : ' \u2013 ');
  return edges.name[edge] ? `${edges.name[edge]} (${both})` : both;
}

// Returns the name of a node, an edge or a piece of evidence, and a line of facts.
function describe({node, edge, evidence}) {
  if (evidence) {
    return [say(`evidence.${evidence}`), edgesInWords(data[evidence].length)];
  }
  if (edge === undefined) {
    return [nodes.label[node], say('node.facts', node + 1, edgesInWords(degree[node]))];
  }
  if (timeline) {
    const facts = [timeline.start[edge], timeline.end[edge], pages.name[edges.page[edge]].toLowerCase(), weightOf(edge)];
    return [edgeName(edge), say(weightOf(edge) ? 'job.facts' : 'job.plainFacts', ...facts)];
  }
  const page = edges.page[edge] ? pages.name[edges.page[edge]].toLowerCase() : say('edge.loop');
  return [edgeName(edge), say(weightOf(edge) ? 'edge.facts' : 'edge.plainFacts', weightOf(edge), page)];
}

// The same as Labels.fold in Java, and a test holds it to that.
const fold = text => text.normalize('NFKD').replace(/[\u0300-\u036f]/g, '').toUpperCase().trim();
let foldedLabels;

// Returns the positions whose label is the text, then whose id is, then whose label holds it; each by degree.
function findNodes(text) {
  const wanted = fold(text);
  foldedLabels ??= nodes.label.map(fold);
  const tests = [
    position => foldedLabels[position] === wanted,
    position => fold(nodes.id[position] ?? '') === wanted,
    position => foldedLabels[position].includes(wanted),
  ];
  return wanted ? [...new Set(tests.flatMap(test => positionsByDegree.filter(test)))] : [];
}

let foldedJobs;

// Returns the jobs whose name is the text, then those whose name holds it; each by its start.
function findJobs(text) {
  const wanted = fold(text);
  foldedJobs ??= timeline?.name.map(fold) ?? [];
  return Array.from(foldedJobs.keys()).filter(edge => wanted && foldedJobs[edge].includes(wanted))
    .sort((a, b) => (foldedJobs[b] === wanted) - (foldedJobs[a] === wanted) || edges.left[a] - edges.left[b]);
}

function element(tag, className, text = '') {
  return Object.assign(document.createElement(tag), {className, textContent: text});
}
