import type { NodeAPI } from 'node-red';
import { onPage, type Painter } from '../../lib/actions/command';
import { image } from '../../lib/actions/image';
import { draw, flowNode } from '../runtime/flow-node';
import { inOrder } from '../runtime/in-order';

export = (RED: NodeAPI): void =>
  RED.nodes.registerType(
    'lcd-image',
    flowNode(RED, () =>
      inOrder<Painter>(
        ({ display, settings, msg }) => image(display.stage, settings, msg.payload),
        (input, painter) =>
          draw(
            input,
            onPage(() => painter),
            undefined,
          ),
      ),
    ),
  );
