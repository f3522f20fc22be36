// The nodes that use one display. What a node drew leaves when it is deleted, or comes back with other settings.
import type { Owner } from '../scene/mark';
import type { Stage } from './stage';

export class Users {
  private readonly running = new Set<{ owner: Owner }>();

  constructor(private readonly stage: Stage) {}

  get count(): number {
    return this.running.size;
  }

  /** `fingerprint` stands for the settings that affect what it draws. Returns the function to call when it stops. */
  join(owner: Owner, fingerprint: string): () => void {
    const { fingerprints } = this.stage.scene;
    if ((fingerprints.get(owner) ?? fingerprint) !== fingerprint) this.stage.evict(owner);
    fingerprints.set(owner, fingerprint);
    const user = { owner };
    this.running.add(user);
    return () => void this.running.delete(user);
  }

  /** For the end of a deploy: until then, a node that has stopped may only be restarting. */
  evictStopped(): void {
    const running = new Set(Array.from(this.running, ({ owner }) => owner));
    const gone = [...this.stage.scene.fingerprints.keys()].filter((owner) => !running.has(owner));
    if (gone.length > 0) this.stage.remove(gone);
  }
}
