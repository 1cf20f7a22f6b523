// The rules of docs/architecture.md for imports, as functions of a map from each file to those it imports.

/** The folders of a layer, lowest first. A file directly in the layer stands above them all. */
const FLOORS = {
  'src/main': ['engine', 'features', 'hosts'],
  'src/renderer': ['kit', 'features', 'app'],
};

const LOWEST_LAYER = 'src/shared';
/** Its floors, lowest first. Files directly in it stand below them all, and `*` is any other folder. */
const SHARED_FLOORS = [
  ['binlog', 'framing', 'can', 'pip'],
  ['fields'],
  ['formats'],
  ['profiles'],
  ['expressions'],
  ['*'],
  ['api'],
  ['workspace'],
];

function sharedHeight(entry) {
  const name = entry.slice(LOWEST_LAYER.length + 1);
  if (name.includes('.')) return -1;
  const floorOf = (folder) => SHARED_FLOORS.findIndex((names) => names.includes(folder));
  return floorOf(SHARED_FLOORS.flat().includes(name) ? name : '*');
}

/** The two entries of one folder that hold `from` and `to`, and that folder. */
function partingOf(from, to) {
  const [a, b] = [from.split('/'), to.split('/')];
  const depth = a.findIndex((name, k) => name !== b[k]);
  const upTo = (names, end) => names.slice(0, end).join('/');
  return { folder: upTo(a, depth), from: upTo(a, depth + 1), to: upTo(b, depth + 1) };
}

function goesUp({ folder, from, to }) {
  if (folder === 'src') return to !== LOWEST_LAYER;
  if (folder === LOWEST_LAYER) return sharedHeight(to) > sharedHeight(from);
  const floors = FLOORS[folder]?.map((name) => `${folder}/${name}`);
  const height = (entry) => (floors.includes(entry) ? floors.indexOf(entry) : floors.length);
  return floors !== undefined && height(to) > height(from);
}

function offTheFloors(file) {
  return Object.entries(FLOORS).flatMap(([layer, floors]) => {
    const [folder, ...rest] = file.slice(layer.length + 1).split('/');
    const isOff = file.startsWith(`${layer}/`) && rest.length > 0 && !floors.includes(folder);
    return isOff ? [`${file} is on none of the floors of ${layer}: ${floors.join(', ')}`] : [];
  });
}

/** `uses` has, for each file or folder, its siblings that it uses and one import that shows it. */
function circlesIn(uses) {
  const circles = [];
  const finished = new Set();
  const visit = (entry, path) => {
    if (finished.has(entry)) return;
    const start = path.indexOf(entry);
    if (start >= 0) {
      const circle = [...path.slice(start), entry];
      const steps = circle.slice(1).map((next, k) => `\n  ${uses.get(circle[k]).get(next)}`);
      return void circles.push(`A circle: ${circle.join(' → ')}${steps.join('')}`);
    }
    for (const next of uses.get(entry)?.keys() ?? []) visit(next, [...path, entry]);
    finished.add(entry);
  };
  for (const entry of uses.keys()) visit(entry, []);
  return circles;
}

/** A sentence for each import that goes up, and for each circle of files or folders at any depth. */
export function faultsOf(imports) {
  const faults = [...imports.keys()].flatMap(offTheFloors);
  const uses = new Map();
  for (const [file, targets] of imports) {
    for (const target of targets.filter((target) => target !== file)) {
      const parting = partingOf(file, target);
      const { from, to } = parting;
      if (goesUp(parting)) faults.push(`${file} imports ${target}, which stands above it`);
      else uses.set(from, (uses.get(from) ?? new Map()).set(to, `${file} imports ${target}`));
    }
  }
  return [...faults, ...circlesIn(uses)];
}
