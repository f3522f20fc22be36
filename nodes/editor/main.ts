// The editor's bundle. Each node's HTML file registers its type with a definition from here.
import { brightness } from '../brightness/editor';
import { clear } from '../clear/editor';
import { cursor } from '../cursor/editor';
import { customChar } from '../custom-char/editor';
import { display } from '../display/editor';
import { drawArea } from '../draw-area/editor';
import { homeAssistant } from '../home-assistant/editor';
import { image } from '../image/editor';
import { keys } from '../keys/editor';
import keyStyle from '../keys/editor/keys.css';
import { menu } from '../menu/editor';
import { page } from '../page/editor';
import { panel } from '../panel/editor';
import { port } from '../port/editor';
import { print } from '../print/editor';
import { read } from '../read/editor';
import { shift } from '../shift/editor';
import { widget } from '../widget/editor';
import { wiring } from '../wiring/editor';
import { defineNode } from './form/definition';
import formStyle from './styles/forms.css';
import pictureStyle from './styles/pictures.css';
import sidebarStyle from './styles/sidebar.css';

const FORMS = [
  wiring,
  display,
  panel,
  print,
  clear,
  cursor,
  shift,
  brightness,
  customChar,
  drawArea,
  image,
  widget,
  page,
  menu,
  keys,
  homeAssistant,
  read,
  port,
];

$('<style>')
  .text(formStyle + pictureStyle + keyStyle + sidebarStyle)
  .appendTo(document.head);

export function definitionFor(type: string): object {
  const form = FORMS.find((candidate) => candidate.type === type);
  if (!form) throw new Error(`${type} has no form`);
  return defineNode(form);
}
