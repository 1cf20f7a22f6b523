import fc from 'fast-check';
import { expect, it } from 'vitest';
import { arrangementSchema, panesOf, USUAL_ARRANGEMENT, viewsOf } from './arrangement';
import { bringToFront, frontOf, paneOf, settle, withoutView, withViewMoved } from './rearrange';

const VIEWS = [
  { id: 'ids', home: 'lists' },
  { id: 'parts', home: 'lists' },
  { id: 'plots', home: 'charts' },
  { id: 'records', home: 'records' },
  { id: 'console', home: 'records', startsClosed: true },
];
const usual = settle(USUAL_ARRANGEMENT, VIEWS);

it('sends new views home, and leaves out those that are unknown or not asked for', () => {
  expect(viewsOf(usual.root)).toEqual(['ids', 'parts', 'plots', 'records']);
  const later = [...VIEWS.slice(1), { id: 'series', home: 'lists' }];
  expect(viewsOf(settle(withoutView(usual, 'plots'), later).root)).toEqual([
    'parts',
    'series',
    'records',
  ]);
});

it('is as before once a view that had a pane of its own is back', () => {
  const apart = withViewMoved(usual, 'parts', 'records', 'left');
  expect(viewsOf(apart.root)).toEqual(['ids', 'plots', 'parts', 'records']);
  expect(withViewMoved(apart, 'parts', 'lists', 'tab')).toMatchObject(usual);
});

it('loses no view and stays storable, whatever is moved, closed and opened', () => {
  const action = fc.constantFrom('left', 'right', 'above', 'below', 'tab', 'close', 'open');
  const steps = fc.array(fc.tuple(fc.constantFrom(...VIEWS), action, fc.nat()), { maxLength: 40 });
  fc.assert(
    fc.property(steps, (steps) => {
      let now = usual;
      const open = new Set(viewsOf(now.root));
      for (const [view, action, pick] of steps) {
        const panes = panesOf(now.root);
        if (action === 'close') {
          now = withoutView(now, view.id);
          open.delete(view.id);
          continue;
        }
        now =
          action === 'open' || !open.has(view.id)
            ? bringToFront(now, view)
            : withViewMoved(now, view.id, panes[pick % panes.length].id, action);
        open.add(view.id);
        expect(frontOf(paneOf(now.root, view.id))).toBe(view.id);
      }
      expect(viewsOf(settle(arrangementSchema.parse(now), VIEWS).root).sort()).toEqual(
        [...open].sort(),
      );
    }),
  );
});

it('refuses a view that is there twice', () => {
  const root = { id: 'a', views: ['ids', 'ids'] };
  expect(arrangementSchema.safeParse({ root, closed: [] }).success).toBe(false);
});
