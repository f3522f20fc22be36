// The VFD shows a page either in its character mode or as dots; between the two it is cleared.
import type { CharacterDevice } from '../hd44780/instructions';
import type { Link } from '../../links/link';
import type { Step } from '../steps';
import { characterMode, setLuminance } from './instructions';
import { CharacterPlanner } from '../hd44780/planner';
import { GraphicsPlanner } from './graphics-planner';
import type { Frame } from '../../panel/frame';
import type { Planner } from '../planner';
import { avoidReservedBytes } from './serial-frame';

export class VfdPlanner implements Planner {
  private readonly characters: CharacterPlanner;
  private readonly graphics: GraphicsPlanner;
  private mode: 'characters' | 'dots' = 'characters';
  private hasCharacterFont = false;
  private luminance?: number;
  /** A plan that failed half way may have left the module in the other mode, or with labels that are gone. */
  private lastPlanErased = false;
  private mustClear = false;

  constructor(
    private readonly device: CharacterDevice,
    private readonly link: Link,
  ) {
    this.characters = new CharacterPlanner(device, link);
    this.graphics = new GraphicsPlanner(link);
  }

  start(): void {
    this.characters.start();
    this.graphics.cleared();
  }

  forgetAll(): void {
    this.characters.forgetAll();
    for (const forget of this.graphics.repairSlices()) forget();
    this.mustClear = this.lastPlanErased;
  }

  forgetAddress(): void {
    this.characters.forgetAddress();
  }

  repairSlices(): (() => void)[] {
    const slices = this.characters.repairSlices();
    return this.mode === 'dots' ? [...slices.slice(0, 1), ...this.graphics.repairSlices()] : slices;
  }

  plan(wanted: Frame): Step[] {
    const frame = this.link.bus === 'prefixed' ? avoidReservedBytes(wanted) : wanted;
    const { characters, graphics } = this;
    const luminance = setLuminance(this.link, frame.brightness);
    const steps = characters.planSetUp(frame, luminance);
    if (steps.length > 0) this.hasCharacterFont = false;
    else if (this.luminance !== frame.brightness) steps.push(...luminance);
    this.luminance = frame.brightness;

    const mode = frame.graphics ? 'dots' : 'characters';
    const clears = mode !== this.mode || this.mustClear;
    this.lastPlanErased = clears || graphics.losesLabels(frame.graphics?.labels ?? []);
    if (clears) {
      characters.clear(steps);
      graphics.cleared();
    }
    this.mode = mode;
    this.mustClear = false;

    if (frame.graphics) {
      characters.planPower(steps, frame.power);
      this.hasCharacterFont = false;
      return [...steps, ...graphics.plan(frame.graphics)];
    }
    if (!this.hasCharacterFont) {
      steps.push(...characterMode(this.device));
      characters.forgetAddress(); // setting it is what ends the graphic mode that F2h began
    }
    this.hasCharacterFont = true;
    characters.planContent(steps, frame);
    return steps;
  }
}
