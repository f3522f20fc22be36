// When the sidebar's tab comes up by itself. A simulated display can be seen nowhere else.
import { isSimulatedWiring } from '../../../lib/links/parse-wiring';
import { findConfigNode, listConfigNodes, orUndefined } from '../saved';

/** Set if the editor was last left with another tab in front. */
const PUT_AWAY = 'lcd-sidebar-put-away';

const listSimulated = (): string[] =>
  listConfigNodes('lcd-display')
    .filter(({ d: isDisabled }) => !isDisabled)
    .filter(({ wiring }) => orUndefined(() => isSimulatedWiring(findConfigNode(wiring) ?? {})))
    .map(({ id }) => id);

/** At the first deploy of each simulated display, and when flows that have one are opened. Returns its own end. */
export function introduceTab(show: () => void, isInFront: () => boolean): () => void {
  let deployed = listSimulated();
  const onLoad = (): void => {
    deployed = listSimulated();
    // Node-RED is about to show its own first tab.
    if (deployed.length > 0 && !localStorage.getItem(PUT_AWAY)) window.setTimeout(show);
  };
  const onDeploy = (): void => {
    const before = deployed;
    deployed = listSimulated();
    if (deployed.some((id) => !before.includes(id))) show();
  };
  const onLeave = (): void => {
    if (isInFront()) localStorage.removeItem(PUT_AWAY);
    else if (deployed.length > 0) localStorage.setItem(PUT_AWAY, 'true');
  };
  RED.events.on('flows:loaded', onLoad);
  RED.events.on('deploy', onDeploy);
  window.addEventListener('pagehide', onLeave);
  return () => {
    RED.events.off('flows:loaded', onLoad);
    RED.events.off('deploy', onDeploy);
    window.removeEventListener('pagehide', onLeave);
  };
}
