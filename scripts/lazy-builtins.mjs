// A build plugin: these modules of Node's are loaded when they are first used. Loading them all
// would take a short command, which needs none of them, an eighth of its time.

const REQUIRE = /(?<== ?)require\(["'`](node:(?:child_process|crypto|os|tty))["'`]\)/g;

export function lazyBuiltins() {
  return {
    name: 'lazy-builtins',
    renderChunk: (code) =>
      code.replace(REQUIRE, (call) => `new Proxy({}, { get: (_, name) => ${call}[name] })`),
  };
}
