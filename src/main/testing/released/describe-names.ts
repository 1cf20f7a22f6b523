// Lists what a script can rely on: `offers` may only grow, and `demands` may only shrink.

import { Command } from 'commander';
import { toJSONSchema } from 'zod';

function describeCommand(command) {
  const { options, registeredArguments: operands } = command;
  const offers = options.flatMap(({ short, long, required, argChoices = [], defaultValue }) => [
    required ? `${long} VALUE` : long,
    ...(short ? [`${short} is ${long}`] : []),
    ...argChoices.map((choice) => `${long} ${choice}`),
    ...(argChoices.length > 0 && defaultValue ? [`${long} is ${defaultValue} by default`] : []),
  ]);
  operands.forEach(({ variadic }, k) => offers.push(`operand ${k}`, ...(variadic ? ['more'] : [])));
  const demands = [
    ...options.filter(({ mandatory }) => mandatory).map(({ long }) => long),
    ...operands.flatMap(({ required }, k) => (required ? [`operand ${k}`] : [])),
  ];
  return { offers, demands };
}

export async function describeCommands(table) {
  const described = {};
  const add = (name, command) => {
    described[name] = describeCommand(command);
    for (const inner of command.commands) add(`${name} ${inner.name()}`, inner);
  };
  for (const [name, load] of Object.entries(table)) {
    const command = new Command(name);
    (await load()).define(command);
    add(name, command);
  }
  return described;
}

function offersOf(schema, path) {
  const { properties = {}, items, anyOf = [], oneOf = [], enum: choices = [] } = schema;
  return [
    ...('const' in schema ? [schema.const] : choices).map((choice) => `${path}=${choice}`),
    ...[...anyOf, ...oneOf].flatMap((variant) => offersOf(variant, path)),
    ...(items ? offersOf(items, `${path}[]`) : []),
    ...Object.entries(properties).flatMap(([key, inner]) => [
      `${path}.${key}`,
      ...offersOf(inner, `${path}.${key}`),
    ]),
  ];
}

function demandsOf({ required = [], properties, items }, path) {
  const keys = required.flatMap((key) => [
    `${path}.${key}`,
    ...demandsOf(properties?.[key] ?? {}, `${path}.${key}`),
  ]);
  return items ? demandsOf(items, `${path}[]`) : keys;
}

export function describeRequests(table) {
  const described = Object.entries(table).map(([name, { schema }]) => {
    const input = toJSONSchema(schema, { io: 'input', unrepresentable: 'any' });
    return [name, { offers: [...new Set(offersOf(input, ''))], demands: demandsOf(input, '') }];
  });
  return Object.fromEntries(described);
}
