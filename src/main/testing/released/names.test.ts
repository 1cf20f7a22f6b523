import { expect, it } from 'vitest';
import { REQUESTS } from '../../../shared/api';
import { stateRequests } from '../../../shared/api/state-changes';
import { COMMANDS } from '../../hosts/cli/commands';
import { testEngine } from '../engine';
import { describeCommands, describeRequests } from './describe-names';
import { released } from './unpack';

const beyond = (list, known) => list.filter((item) => !known.includes(item));

const breaks = (was, now) =>
  Object.entries(was).flatMap(([name, { offers, demands }]) => {
    if (!now[name]) return [`${name} is gone`];
    return [
      ...beyond(offers, now[name].offers).map((offer) => `${name} has lost ${offer}`),
      ...beyond(now[name].demands, demands).map((demand) => `${name} now demands ${demand}`),
    ];
  });

it('keeps every command, flag and choice', async () => {
  expect(breaks(released('commands.json'), await describeCommands(COMMANDS))).toEqual([]);
});

it('keeps every request, with the keys and choices of its input', () => {
  const now = describeRequests({ ...REQUESTS, ...stateRequests });
  expect(breaks(released('requests.json'), now)).toEqual([]);
});

it('keeps every slice of the state', async () => {
  const now = Object.keys(await testEngine().state());
  expect(beyond(released('state-names.json'), now)).toEqual([]);
});
