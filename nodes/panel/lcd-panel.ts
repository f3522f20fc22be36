import type { NodeAPI } from 'node-red';
import { parseLayout } from '../../lib/layout/parse';
import { LayoutRunner } from '../../lib/runtime/layout-runner';
import { describeError } from '../../lib/settings/errors';
import { flowNode, type Handler, passOn, type Setup } from '../runtime/flow-node';
import { inOrder } from '../runtime/in-order';

/** By node id. */
const runners = new Map<string, LayoutRunner>();

function startPanel({ node, config, display, status }: Setup): Handler {
  if (!display) return () => undefined;
  const runner = new LayoutRunner(display.stage, node.id, (problem) => node.warn(problem));
  runners.set(node.id, runner);
  node.on('close', () => runners.delete(node.id));
  const report = (error: unknown): void => {
    status.refuseSettings();
    node.error(describeError(error));
  };
  try {
    const { layout, problems } = parseLayout(config, display.panel);
    problems.forEach(report);
    Promise.resolve(runner.draw(layout, display.resumes)).catch(report);
  } catch (error) {
    report(error);
    display.stage.evict(node.id);
  }
  return inOrder(({ msg, request }) => runner.feed(msg, request.mark), passOn);
}

export = (RED: NodeAPI): void => {
  RED.nodes.registerType('lcd-panel', flowNode(RED, startPanel));
  RED.httpAdmin.get('/lcd/panel/:id/topics', RED.auth.needsPermission('lcd-panel.read'), (request, response) => {
    const runner = runners.get(String(request.params.id));
    response.json({
      deployed: runner !== undefined,
      topics: runner?.listHeard() ?? [],
      histories: runner?.listHistories(),
    });
  });
};
