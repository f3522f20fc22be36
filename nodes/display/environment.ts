// `${NAME}` in settings that come from a form. Node-RED replaces it only in flows that it starts.
import type { Node, NodeAPI, NodeDef } from 'node-red';
import { isObject, type Source } from '../../lib/settings/source';

const readName = (value: unknown): string | undefined =>
  typeof value === 'string' ? /^\$(?:\{(\S+)\}|\((\S+)\))$/.exec(value)?.slice(1).find(Boolean) : undefined;

/** In a request's body, or in the settings that it holds. */
export const namesVariable = (body: unknown): boolean =>
  isObject(body) &&
  Object.values(body)
    .flatMap((value) => (isObject(value) ? Object.values(value) : value))
    .some(readName);

/** A running node that sees the variables of this flow, or else the global ones. One in a group sees more. */
function findWitness(RED: NodeAPI, flow: string | undefined): Node | undefined {
  const candidates: (NodeDef & { g?: string })[] = [];
  RED.nodes.eachNode((node) => void candidates.push(node));
  const findIn = (scope: string): Node | undefined =>
    candidates
      .filter(({ z, g, type }) => (z || '') === scope && !g && type !== 'tab')
      .map(({ id }) => RED.nodes.getNode(id) as Node | null)
      .find((node) => node !== null) ?? undefined;
  return findIn(flow ?? '') ?? findIn('');
}

/** A variable that is not set stays as it is, as in a flow. */
export function fillInVariables(RED: NodeAPI, settings: Source, flow: string | undefined): Source {
  const witness = findWitness(RED, flow) as Node;
  return Object.fromEntries(
    Object.entries(settings).map(([setting, value]) => {
      const name = readName(value);
      return [setting, name === undefined ? value : ((RED.util.getSetting(witness, name) as unknown) ?? value)];
    }),
  );
}
