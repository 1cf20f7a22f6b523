// These run in the page, each on its own, so they can share no code. Each ends its time after the
// frame that shows the result has been drawn.
/* global document, window, requestAnimationFrame, WheelEvent */

export async function timeFirstRows(file) {
  const start = performance.now();
  window.logdeck.send('log.open', { paths: [file] });
  do await new Promise(requestAnimationFrame);
  while (!document.querySelector('.record-row[aria-selected]'));
  await new Promise((drawn) => setTimeout(drawn));
  return performance.now() - start;
}

export async function timeSeeks({ records, samples }) {
  const times = [];
  for (let k = 1; k <= samples; k++) {
    const record = Math.floor(((k * 0.618034) % 1) * records);
    const shown = () => document.querySelector('.record-row[aria-selected=true] > *')?.textContent;
    const start = performance.now();
    window.logdeck.send('player.seek', { record });
    do await new Promise(requestAnimationFrame);
    while (shown() !== record.toLocaleString('en-US'));
    await new Promise((drawn) => setTimeout(drawn));
    times.push(performance.now() - start);
    await new Promise((rested) => setTimeout(rested, 100));
  }
  return times;
}

/** Turns the wheel in from the whole log to about a ten-thousandth of it, and out again, at changing places. */
export async function timeZooms(samples) {
  const plots = document.querySelector('.plots');
  const times = [];
  for (let k = 0; k < samples; k++) {
    const area = plots.querySelector('.plot-area');
    const { left, width } = area.getBoundingClientRect();
    const clientX = left + width * (0.2 + 0.3 * Math.floor(k / 20));
    const start = performance.now();
    area.dispatchEvent(new WheelEvent('wheel', { deltaY: k % 20 < 10 ? -360 : 360, clientX }));
    do await new Promise(requestAnimationFrame);
    while (plots.getAttribute('aria-busy') === 'true');
    await new Promise((drawn) => setTimeout(drawn));
    times.push(performance.now() - start);
    await new Promise((rested) => setTimeout(rested, 100));
  }
  return times;
}

/** The browser reports only tasks of 50 ms and more. */
export async function watchFrames(seconds) {
  let longestTask = 0;
  const observer = new PerformanceObserver((tasks) => {
    longestTask = Math.max(longestTask, ...tasks.getEntries().map(({ duration }) => duration));
  });
  observer.observe({ type: 'longtask' });
  const frames = [];
  const start = await new Promise(requestAnimationFrame);
  for (let last = start; last - start < 1000 * seconds; last += frames.at(-1)) {
    frames.push((await new Promise(requestAnimationFrame)) - last);
  }
  observer.disconnect();
  return { frames, longestTask };
}
