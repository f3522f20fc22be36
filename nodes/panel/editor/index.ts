import { flowForm } from '../../editor/flow-fields';

export const panel = flowForm('lcd-panel', [], (context) => context.t('palette'));
